// Errors and notes as data. The command shows an option in them as a flag, and the page shows it as a field.

/** A value for an option that would settle a message. A list holds names, to add to those that the option has. */
export interface Fix {
  readonly option: string;
  readonly value: string | readonly string[];
}

/** An option that a message names, by its key. With a `value`, it is a fix. */
export interface Mention extends Partial<Fix> {
  readonly option: string;
  /** What follows the flag on a command line: the value, or a placeholder such as FILE. */
  readonly typed?: string;
}

/** The message's own words; something that was filled in, such as a user's value; or an option. */
export type Part = string | { readonly filled: string } | Mention;

/** The file that a message is about, and the option that gave it. */
export interface Place {
  readonly option: string;
  readonly file?: string;
}

export interface Message {
  severity: 'error' | 'warning' | 'note';
  parts: readonly Part[];
  fixes: readonly Fix[];
  place?: Place;
}

/** An option's key, as the command line spells it. */
export const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function asText(part: Part): string {
  if (typeof part === 'string') return part;
  if ('filled' in part) return part.filled;
  return !part.typed ? flagOf(part.option) : `${flagOf(part.option)} ${part.typed}`;
}

/** A message, or a piece of one. As a string, it reads as the command prints it. */
export class Phrase {
  constructor(readonly parts: readonly Part[]) {}

  toString(): string {
    return this.parts.map(asText).join('');
  }
}

export type Text = string | Phrase;

export const partsOf = (text: Text): readonly Part[] => (typeof text === 'object' ? text.parts : [text]);

export const fixesIn = (parts: readonly Part[]): Fix[] =>
  parts.flatMap((part) =>
    typeof part === 'object' && 'option' in part && part.value !== undefined
      ? { option: part.option, value: part.value }
      : [],
  );

/**
 * Writes a phrase. A plain template would turn the options in it into text.
 * @example say`${file}: the header is unclear. Add ${propose('header', 'no')}, or use ${mention('skipLines')}.`
 */
export function say(words: TemplateStringsArray, ...fills: readonly (Text | number | undefined)[]): Phrase {
  const filledIn = (fill: (typeof fills)[number]): readonly Part[] => {
    if (typeof fill === 'object') return fill.parts;
    return fill === '' ? [] : [{ filled: String(fill) }];
  };
  const parts = words.flatMap((own, i) => [own, ...(i < fills.length ? filledIn(fills[i]) : [])]);
  return new Phrase(parts.filter((part) => part !== ''));
}

export const mention = (option: string, placeholder?: string): Phrase =>
  new Phrase([{ option, ...(placeholder !== undefined && { typed: placeholder }) }]);

/** Names an option with a value that would settle the message. `typed` is the value with any quotes that it needs. */
export const propose = (option: string, value: Fix['value'] | number, typed: string = String(value)): Phrase =>
  new Phrase([{ option, value: typeof value === 'number' ? String(value) : value, typed }]);

export const joined = (texts: readonly Text[], separator: string): Phrase =>
  new Phrase(texts.flatMap((text, i) => [...(i > 0 ? [separator] : []), ...partsOf(text)]));
