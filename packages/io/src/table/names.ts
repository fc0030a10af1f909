import { InputError, range, suggestion } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { textGrid } from '../formats/text-grid.js';
import { type NameList, type Position, splitList } from '../source/read-options.js';
import { quoted } from './numbers.js';
import type { Reader } from '../source/reader.js';

export const numbered = (count: number): string[] => range(count).map((j) => String(j + 1));

/** The candidates' names, which must be distinct. */
export class Names {
  private readonly indices = new Map<string, number>();

  private inputRows?: readonly number[];

  /** The candidates are found by their `numbers` too, where an earlier release called them so. */
  constructor(
    readonly list: readonly string[],
    place: string,
    numbers: readonly string[] = [],
  ) {
    list.forEach((name, j) => {
      if (name === '') throw new InputError(`${place}: candidate ${j + 1} has no name. Name all of them, or none.`);
      if (this.indices.has(name.normalize()))
        throw new InputError(
          `${place}: the name ${quoted(name)} is repeated, at positions ${this.find(name)! + 1} and ${j + 1}. Rename one.`,
          undefined,
          'repeated',
        );
      this.indices.set(name.normalize(), j);
    });
    numbers.forEach((number, j) => this.indices.has(number) || this.indices.set(number, j));
  }

  /** The same names for looking up, but with another list to show. */
  shownAs(list: readonly string[]): Names {
    const resolve: Names['resolve'] = (...parts) => this.resolve(...parts);
    return Object.assign(Object.create(this), { list, resolve });
  }

  /** Says where in the user's table each candidate stands, if that is not its index. */
  placeAt(inputRows: readonly number[] | undefined): void {
    this.inputRows = inputRows;
  }

  /** An accent matches whether it is one code point or two. */
  find(name: string): number | undefined {
    return this.indices.get(name.normalize());
  }

  require(name: string, place: Text, option?: string): number {
    const index = this.find(name);
    if (index !== undefined) return index;
    const hint =
      suggestion(name, this.list) || ` The names run from ${quoted(this.list[0])} to ${quoted(this.list.at(-1)!)}.`;
    throw new InputError(say`${place}: unknown name ${quoted(name)}.${hint}`, option, 'unknown-name');
  }

  /** The indices in the order given. No name may come more than `most` times. */
  async resolve(reader: Reader, wanted: NameList | undefined, option: string, most = 1): Promise<number[]> {
    const place = mention(option);
    const counts = new Map<number, number>();
    const indices: number[] = [];
    for (const item of await this.items(reader, wanted ?? [], place)) {
      for (const index of typeof item === 'string'
        ? this.expand(item, place, option)
        : [this.atRow(item, place, option)]) {
        counts.set(index, (counts.get(index) ?? 0) + 1);
        if (counts.get(index)! > most)
          throw new InputError(
            say`${place}: the name ${quoted(this.list[index])} is repeated${most > 1 ? ` more than ${most} times` : ''}. List it ${most > 1 ? 'less often' : 'once'}.`,
            option,
          );
        indices.push(index);
      }
    }
    return indices;
  }

  private async items(reader: Reader, wanted: NameList, place: Text): Promise<(string | Position)[]> {
    if (typeof wanted === 'object') return wanted.map((item) => (typeof item === 'object' ? item : String(item)));
    const text = String(wanted);
    if (this.indices.has(text)) return [text];
    const content = text.startsWith('@') ? await reader.text(text.slice(1)) : text;
    if (
      text.startsWith('@') &&
      content.split(/\r\n?|\n/).every((line) => line.trim() === '' || this.indices.has(line.trim()))
    ) {
      return content
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
        .filter((line) => line !== '');
    }
    // The leading comma keeps a name that starts with # from being a comment.
    const grid = textGrid(
      text.startsWith('@') ? content : `,${content}`,
      String(place),
      { delimiter: 'comma', decimal: 'point' },
      reader.limits,
    );
    return [...grid.lines()].flatMap(({ cells }) => cells.filter((cell) => cell !== ''));
  }

  private atRow({ inputRow, shown = inputRow }: Position, place: Text, option: string): number {
    const index = this.inputRows?.indexOf(inputRow) ?? inputRow;
    if (index >= 0 && index < this.list.length) return index;
    throw new InputError(say`${place}: no candidate is at position ${shown}.`, option, 'unknown-name');
  }

  private expand(item: string, place: Text, option: string): number[] {
    if (this.indices.has(item) || !item.includes('..')) return [this.require(item, place, option)];
    const splits = range(item.length).filter((at) => item.startsWith('..', at));
    const at =
      splits.find((split) => this.indices.has(item.slice(0, split)) && this.indices.has(item.slice(split + 2))) ??
      splits[0];
    const [first, last] = [item.slice(0, at), item.slice(at + 2)].map((name) =>
      this.require(name.trim(), place, option),
    );
    if (first > last)
      throw new InputError(
        say`${place}: the run ${quoted(item)} goes backwards in the file's order. Swap its ends.`,
        option,
      );
    return range(last - first + 1).map((i) => first + i);
  }
}

/** The names under --ignore, which may come in any letter case. */
export async function ignoredNames(
  reader: Reader,
  headings: readonly string[],
  ignore: NameList | undefined,
): Promise<Set<string>> {
  const known = [...new Set(headings)].filter((name) => name !== '');
  const recased = (item: string): string =>
    known.includes(item) ? item : (known.find((name) => name.toLowerCase() === item.toLowerCase()) ?? item);
  const wanted =
    typeof ignore === 'string' && !/["@]/.test(ignore) && !known.includes(ignore) ? splitList(ignore) : ignore;
  const indices = await new Names(known, '').resolve(
    reader,
    typeof wanted === 'object' ? wanted.map(String).map(recased) : wanted,
    'ignore',
    Infinity,
  );
  return new Set(indices.map((j) => known[j]));
}
