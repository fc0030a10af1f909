import { InputError, listed } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { quoted } from './numbers.js';

/** Apart from its Unicode form, its spaces and a stray full stop. */
function plainForm(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '')
    .replace(/(?<=[^.])\.$/, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/’/g, "'");
}

const withoutPadding = (text: string): string =>
  text.replace(/(?<![\d.,])0+(?=\d)/g, '').replace(/^(\d+)\.0+$/, '$1');

/** Apart from letter case and leading zeros too. */
export const looseForm = (text: string): string => withoutPadding(plainForm(text)).toLowerCase();

/** Apart from what R does to a heading: "Well 7" becomes Well.7, and 101 becomes X101. */
const bareForm = (text: string): string =>
  looseForm(text.replace(/^X(?=\d)/, '')).replace(/(?<!\d)[-._']|[-._'](?!\d)/g, '');

export interface SpellingContext {
  /** The file and the column. */
  readonly place: string;
  isKept(spelling: string): boolean;
  /** Whether the table uses the two as different things, such as sites that are read at the same time. */
  sideBySide?(first: string, second: string): boolean;
}

/** Such as "Aa", "AaBb" or "A/a". */
export const isAlleles = (text: string): boolean =>
  /^((\p{L})\2+\/?)+$|^(\p{L})\/\3$/u.test(text.slice(0, 40).toLowerCase());

/** In alleles, symbols and short codes, case can be the whole difference: AA, Aa and aa; Co and CO. */
function caseVerdict(
  spellings: readonly string[],
  counts: ReadonlyMap<string, number>,
): 'same' | 'different' | 'unsure' {
  const cased = new Set(spellings.map((spelling) => withoutPadding(plainForm(spelling))));
  if (cased.size === 1) return 'same';
  if (isAlleles(spellings[0])) return 'different';
  if (!/^\p{L}{1,2}$/u.test(spellings[0])) return 'same';
  const sizes = spellings.map((spelling) => counts.get(spelling)!);
  return Math.min(...sizes) === Math.max(...sizes) && sizes[0] > 1 ? 'different' : 'unsure';
}

export function noteRespellings(notebook: Notebook, place: string, standard: ReadonlyMap<string, string>): void {
  if (standard.size > 0)
    notebook.note(
      'spelling',
      say`${place}: read ${listed([...standard].map(([other, usual]) => `${quoted(other)} as ${quoted(usual)}`))}. To tell a spelling apart, name it with ${mention('keep')}.`,
      'keep',
    );
}

/** For each spelling that stands for another, the commonest of them. Says what it took as one. */
export function unifySpellings(
  counts: ReadonlyMap<string, number>,
  { place, isKept, sideBySide }: SpellingContext,
  notebook: Notebook,
): Map<string, string> {
  const groups = new Map<string, string[]>();
  for (const spelling of counts.keys()) {
    if (isKept(spelling)) continue;
    const key = looseForm(spelling);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(spelling);
  }
  const standard = new Map<string, string>();
  const apart: string[] = [];
  for (const group of groups.values()) {
    if (group.length === 1) continue;
    const [usual, ...others] = group.sort((a, b) => counts.get(b)! - counts.get(a)!);
    const verdict = caseVerdict(group, counts);
    for (const other of others) {
      const pair = `${quoted(usual)} and ${quoted(other)}`;
      const twin = group.find((spelling) => plainForm(spelling) === plainForm(other))!;
      if (sideBySide?.(usual, other)) apart.push(pair);
      else if (verdict === 'same' || twin !== other) standard.set(other, verdict === 'same' ? usual : twin);
      else if (verdict === 'different') apart.push(pair);
      else
        throw new InputError(
          say`${place}: ${pair} differ only in letter case. If they are one, spell them alike; if they are two, add ${propose('keep', [other], quoted(other))}.`,
          'keep',
          'ambiguous',
        );
    }
  }
  noteRespellings(notebook, place, standard);
  if (apart.length > 0)
    notebook.note('spelling', `${place}: ${listed(apart, 4)} are spelled nearly alike, and count as different.`);
  return standard;
}

export function countSpellings(cells: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return counts;
}

/** For each given name, the index of the known one that it is, or −1. A looser match counts only where it is the only one on both sides. */
export function joinNames(known: readonly string[], given: readonly string[]): number[] {
  const matches = given.map(() => -1);
  const taken = new Set<number>();
  for (const form of [(text: string) => text.normalize(), plainForm, looseForm, bareForm]) {
    if (taken.size === known.length || !matches.includes(-1)) break;
    const open = new Map<string, number>();
    known.forEach((name, j) => {
      if (!taken.has(j)) open.set(form(name), open.has(form(name)) ? -1 : j);
    });
    const keys = given.map((name, i) => (matches[i] < 0 ? form(name) : undefined));
    const spellings = new Map<string, Set<string>>();
    keys.forEach(
      (key, i) =>
        key !== undefined && spellings.set(key, (spellings.get(key) ?? new Set()).add(given[i].normalize())),
    );
    keys.forEach((key, i) => {
      if (key !== undefined && spellings.get(key)!.size === 1 && (matches[i] = open.get(key) ?? -1) >= 0)
        taken.add(matches[i]);
    });
  }
  return matches;
}

/** Says which names were joined in spite of their spelling. */
export function noteLooseJoins(
  notebook: Notebook,
  place: string,
  known: readonly string[],
  given: readonly string[],
  matches: readonly number[],
): void {
  const loose = given.flatMap((name, i) =>
    matches[i] >= 0 && known[matches[i]].normalize() !== name.normalize()
      ? [`${quoted(name)} as ${quoted(known[matches[i]])}`]
      : [],
  );
  if (loose.length > 0) notebook.note('spelling', `${place}: read ${listed(loose, 3)}.`);
}
