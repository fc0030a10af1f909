import { closest, distance } from 'fastest-levenshtein';
import { type Fix, fixesIn, type Message, type Part, partsOf, Phrase, type Place, type Text } from './message.js';

/** The kind of fault, for programs. `bad-option` and `bad-input` stand for whatever has no kind of its own. */
export type ErrorCode =
  | 'above-rank'
  | 'ambiguous'
  | 'bad-input'
  | 'bad-option'
  | 'missing-value'
  | 'no-coordinates'
  | 'no-shared-times'
  | 'not-a-covariance'
  | 'not-a-number'
  | 'not-square'
  | 'past-limit'
  | 'ragged'
  | 'repeated'
  | 'unknown-name'
  | 'unreadable-file'
  | 'wrong-role';

/** Bad input or usage. The message gives the place, the cause and the cure. */
export class InputError extends Error implements Message {
  override readonly name = 'InputError';
  readonly severity = 'error';
  readonly parts: readonly Part[];
  readonly fixes: readonly Fix[];
  place?: Place;
  /** The option that is at fault or would settle it, in camelCase, where there is one. */
  option?: string;
  code?: ErrorCode;

  constructor(message: Text, option?: string, code: ErrorCode = option ? 'bad-option' : 'bad-input') {
    super(String(message));
    this.parts = partsOf(message);
    this.fixes = fixesIn(this.parts);
    this.option = option;
    this.code = code;
  }
}

/** Unlike `instanceof`, this also knows an error from another thread or another copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return (error as Error | undefined)?.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A sentence that offers the nearest known name, or nothing where none is near. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0 || name.length > 200) return '';
  const nearest = known.find((other) => other.toLowerCase() === name.toLowerCase()) ?? closest(name, known);
  const near = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(1, name.length / 2);
  return near ? ` Did you mean "${nearest}"?` : '';
}

/** A list for a message, cut short past `most` items. */
export function listed(items: readonly string[], most = 8): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}

/** An error's message, to build a longer one on. One from an earlier release's plugin has no parts. */
export const phraseOf = ({ message, parts }: { message: string; parts?: readonly Part[] }): Phrase =>
  new Phrase(parts ?? [message]);
