import type { AnyCriterion } from './plugins.js';
import { InputError } from './errors.js';
import { joined, mention, say, type Text } from './message.js';
import type { CriterionOption } from './presentation.js';

/** An option, declared once. Refusals, help, the schema and the page's form all come from this. */
export interface OptionSpec extends Omit<CriterionOption, 'kind'> {
  /**
   * Beside a criterion's kinds: a `table` is a file or its content, `texts` and `modules` may be repeated, `labels`
   * are texts with commas between, and a `toggle` is on or off. A number may have `choices` too, such as auto.
   */
  readonly kind: CriterionOption['kind'] | 'table' | 'path' | 'texts' | 'labels' | 'toggle' | 'modules';
  /** Its field's name on the page. */
  readonly label: string;
  /** A limit that a number may not reach. */
  readonly above?: number;
  /** By choice: what the page calls it. */
  readonly titles?: Readonly<Record<string, string>>;
  /** Each entry lists options of which one must be given too. `cure` is what to advise where none is. */
  readonly needs?: readonly (readonly string[])[];
  readonly cure?: Text;
  /** The options that it cannot go with, each with the reason. */
  readonly conflicts?: Readonly<Record<string, Text>>;
  /** Options that say the same thing in another way. Only one may be given, and a flag replaces a problem file's. */
  readonly replaces?: readonly string[];
  /** The commands that refuse it. */
  readonly notFor?: readonly ('sweep' | 'compare')[];
  /** A criterion's option that it stands for, when the criterion is chosen. */
  readonly countsAs?: string;
  /** Why a criterion does not take it, as the end of a sentence. */
  unsuited?(criterion: AnyCriterion): Text | undefined;
  /** For an option of the search: a checkpoint holds only under the same value. That is so for all data and questions. */
  readonly changesProblem?: boolean;
  /** Of an option that can be the main input: what it holds, and what the criteria get from it. */
  readonly input?: { readonly holds: string; readonly gives: 'covariance' | 'design' };
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

export const isGiven = (options: object, key: string): boolean =>
  ![undefined, false].includes((options as Record<string, undefined>)[key]);

/** Refuses an option that lacks another that it `needs`, or that comes with one that it `conflicts` with. */
export function checkRules(options: object, specs: OptionSpecs): void {
  const has = (key: string): boolean => isGiven(options, key);
  const given = Object.entries(specs).filter(([key]) => has(key));
  for (const [key, { needs = [], cure = 'Add that, or leave it out.' }] of given) {
    const lacking = needs.find((anyOf) => !anyOf.some(has))?.map((other) => mention(other));
    if (lacking) throw new InputError(say`${mention(key)} needs ${joined(lacking, ' or ')}. ${cure}`, key);
  }
  for (const [key, { conflicts = {} }] of given) {
    const rival = Object.keys(conflicts).find(has);
    if (rival === undefined) continue;
    const relation = specs[rival]?.input ? 'does not apply to' : 'cannot be combined with';
    throw new InputError(say`${mention(key)} ${relation} ${mention(rival)}: ${conflicts[rival]}.`, key);
  }
}
