// What a criterion tells people: its options, from which flags, the schema and the page's form derive, and its words.
import type { Part } from './message.js';
import type { Details } from './result.js';

export interface CriterionOption {
  /** `names` is a list of candidates, which the criterion gets as indices. A `table` is a file, which it gets as a `GivenTable`. */
  readonly kind: 'number' | 'whole' | 'text' | 'choice' | 'switch' | 'names' | 'table';
  readonly description: string;
  /** The value's placeholder in `--help`. */
  readonly placeholder?: string;
  /** The limits of a number, and the choices of a choice. */
  readonly least?: number;
  readonly most?: number;
  readonly choices?: readonly string[];
  readonly default?: number | string | boolean;
  /** Giving it selects this criterion, unless another is named. */
  readonly implies?: boolean;
}

/** A user's file of any format that Entropick reads, without its title, comments and blank lines. */
export interface GivenTable {
  /** The file's name, for messages. */
  readonly name: string;
  /** "1", "2", … where the file has no header. */
  readonly columns: readonly string[];
  readonly cells: readonly (readonly string[])[];
  /** The same cells, read with the file's decimal mark. One that is no number is NaN. */
  readonly numbers: readonly (readonly number[])[];
}

export type OptionValue = number | string | boolean | readonly number[] | GivenTable;
export type Fact = readonly [label: string, value: string];

/** The answer that a difference between two scores is about. */
export interface Comparison {
  /** The better score. */
  readonly objective: number;
  /** How many were chosen, beside those included. */
  readonly picks: number;
  readonly targets: number;
  /** Of a design's model. */
  readonly terms: number;
  readonly options: Readonly<Record<string, OptionValue>>;
}

/** Each is given a result's `details`, or a difference between two scores. */
export interface Words {
  facts?(details: Details): readonly Fact[];
  /** What a gain means, such as "a determinant 5% larger". */
  gain?(difference: number): string | undefined;
  /** The same for a reader with no statistics, to follow "it gives": such as "3% less variance left". */
  benefit?(difference: number, comparison: Comparison): string | undefined;
  /** What a gap rules out, such as "no choice has a mean variance more than 11% lower". */
  gap?(difference: number): string;
  /** Whole sentences, where the answer may not be what the user is after. */
  advice?(details: Details): string | undefined;
  /** The same as data, where it names options. */
  adviceParts?(details: Details): readonly Part[] | undefined;
}

const PLAIN_KINDS = ['number', 'whole', 'text', 'choice', 'switch'];

/** A plugin of an earlier release may have a field `options` for its own use. Only entries with a `kind` count. */
export function declaredOptions({ options }: { readonly options?: unknown }): [string, CriterionOption][] {
  return Object.entries(options ?? {}).filter(([, option]) => option?.kind !== undefined);
}

/** What is wrong with a plugin's options, if anything. */
export function optionsFault(plugin: { readonly kind?: unknown; readonly options?: unknown }): string | undefined {
  const kinds = plugin.kind === 'criterion' ? [...PLAIN_KINDS, 'names', 'table'] : PLAIN_KINDS;
  for (const [key, option] of declaredOptions(plugin)) {
    if (!/^[a-z][a-zA-Z\d]*$/.test(key)) return `the option "${key}" must be named in camelCase`;
    if (!kinds.includes(option.kind) || typeof option.description !== 'string')
      return `the option "${key}" needs a "description", and a "kind" of ${kinds.join(', ')}`;
    if (option.kind === 'choice' && !option.choices?.length) return `the option "${key}" needs "choices"`;
  }
  return undefined;
}
