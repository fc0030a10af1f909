import { fromBase64 } from '@entropick/platform';
import type { PluginListing } from 'entropick';
import type { OptionListing } from 'entropick/host';
import { type Problem, Refusal } from './problem.js';

export interface Listings {
  readonly plugins: readonly PluginListing[];
  readonly options: readonly OptionListing[];
}

function toFile(key: string, value: unknown): File {
  if (value instanceof File) return value;
  if (typeof value === 'string')
    throw new Refusal(
      `The problem names the file "${value}", and a page cannot open a path. Choose the files here instead.`,
    );
  if (Array.isArray(value)) return new File([JSON.stringify(value)], `${key}.json`);
  const { name = `${key}.csv`, text, base64 = '' } = value as { name?: string; text?: string; base64?: string };
  return new File([text ?? fromBase64(base64)], name);
}

/** What the solver offers. The page's form is made from it. */
export class Catalogue {
  readonly criteria: readonly PluginListing[];
  readonly options: readonly OptionListing[];
  /** The options that can hold the main input. Of two that are given, the earlier does. */
  readonly sources: readonly OptionListing[];

  constructor({ plugins, options }: Listings) {
    this.criteria = plugins.filter(({ kind }) => kind === 'criterion');
    this.options = options;
    this.sources = options.filter(({ input }) => input);
  }

  find(key: string | null | undefined): OptionListing | undefined {
    return this.options.find((option) => option.key === key);
  }

  sourceOf(problem: Problem): string | undefined {
    return this.sources.find(({ key }) => problem[key] !== undefined)?.key;
  }

  /** From a problem file, or a request, whose data is inline. */
  fromStored({ formatVersion, $schema, ...stored }: Problem): Problem {
    if ((formatVersion ?? 1) !== 1)
      throw new Refusal(`The problem has formatVersion ${formatVersion}, and this release reads version 1.`);
    return Object.fromEntries(
      Object.entries(stored)
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([key, value]) => [key, this.find(key)?.kind === 'table' ? toFile(key, value) : value]),
    );
  }
}
