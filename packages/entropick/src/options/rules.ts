import { InputError } from '@entropick/core';
import { joined, mention, say } from '@entropick/core/internal';
import { OPTIONS } from './option-table.js';

/** Refuses an option that lacks another that it `needs`, or that comes with one that it `conflicts` with. */
export function checkRules(options: Readonly<Record<string, unknown>>): void {
  const isGiven = (key: string): boolean => options[key] !== undefined && options[key] !== false;
  for (const { key, needs = [], cure, conflicts = {} } of OPTIONS.filter((entry) => isGiven(entry.key))) {
    const lacking = needs.find((anyOf) => !anyOf.some(isGiven));
    if (lacking)
      throw new InputError(
        say`${mention(key)} needs ${joined(
          lacking.map((other) => mention(other)),
          ' or ',
        )}. ${cure ?? 'Add that, or leave it out.'}`,
        key,
      );
    const rival = Object.keys(conflicts).find(isGiven);
    if (rival)
      throw new InputError(
        say`${mention(key)} cannot be combined with ${mention(rival)}: ${conflicts[rival]}. Leave one out.`,
        rival,
      );
  }
}
