import { InputError } from '@entropick/core';
import { mention, type Phrase, propose, say } from '@entropick/core/internal';
import { type Dialect, splitRecord } from '../formats/text-grid.js';
import { quoted } from '../table/numbers.js';
import type { Layout } from '../table/role.js';

/** A candidate by its place in the user's table, from zero. An error calls that place `shown`. */
export interface Position {
  readonly inputRow: number;
  readonly shown?: number;
}

/** Comma-separated names, with `a..b` for a run and `@FILE` for a file of names; or a list of them. */
export type NameList = string | number | readonly (string | number | Position)[];

export interface ReadOptions extends Pick<Dialect, 'delimiter' | 'decimal'> {
  readonly header?: 'yes' | 'no';
  readonly widths?: NameList;
  readonly sheet?: string;
  readonly variable?: string;
  readonly keep?: NameList;
  readonly skipLines?: NameList;
  /** The file is not the main input, so no option can state its layout. */
  readonly isSide?: boolean;
}

/** --sheet, --variable and the layout describe the main input; a side table keeps only --decimal and --keep. */
export function sideOptions({ decimal, keep }: ReadOptions): ReadOptions {
  return { decimal, keep, isSide: true };
}

/** The items of a plain list. One that holds a comma goes in quotes. */
export function splitList(list: NameList | undefined): string[] {
  const items =
    typeof list === 'object' ? list.map(String) : (splitRecord(String(list ?? ''), ',', 1e6) ?? [String(list)]);
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

export function layoutOf({ header, keep, isSide }: ReadOptions): Layout {
  const kept = new Set(
    [...splitList(keep), ...(typeof keep === 'string' ? [keep] : [])].map((item) => item.normalize()),
  );
  return { header, isSide, isKept: (text) => kept.size > 0 && kept.has(text.normalize()) };
}

export function widthsIn(list: NameList): number[] {
  const widths = splitList(list).map(Number);
  if (widths.length > 0 && widths.length <= 10_000 && widths.every((width) => Number.isInteger(width) && width > 0))
    return widths;
  throw new InputError(
    say`${mention('widths')} takes each column's number of characters, such as 11,9,10,30.`,
    'widths',
  );
}

export function skippedLines(list: NameList): (line: number) => boolean {
  const spans = splitList(list).map((item) => {
    const [, first, last = first] = /^(\d+)(?:\.\.(\d*))?$/.exec(item) ?? [];
    if (!first || (last !== '' && Number(last) < Number(first)))
      throw new InputError(
        say`${mention('skipLines')} takes line numbers such as 1..3,16 or 200.., not ${quoted(item)}.`,
        'skipLines',
      );
    return [Number(first), Number(last || Infinity)];
  });
  return (line) => spans.some(([first, last]) => line >= first && line <= last);
}

/** As a shell takes it for one word. */
export const shellWord = (text: string): string =>
  /^[\w,.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** Proposes to add these names to an option's list. */
export function proposeNames(option: string, names: readonly string[]): Phrase {
  const items = names.map((name) => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));
  return propose(option, names, shellWord(items.join()));
}
