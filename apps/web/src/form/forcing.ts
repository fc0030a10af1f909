import type { SiteReport } from '@entropick/core';
import { joinNames, splitNames } from './name-lists.js';

export type Forcing = 'in' | 'out' | 'free';
export interface Forced {
  readonly include?: string;
  readonly exclude?: string;
}

/** The candidates in sight, and which of them were in place. */
export interface Candidates {
  readonly sites: readonly SiteReport[];
  readonly existing: readonly string[];
}

/** The two lists, with one candidate forced in, out or neither. `sites` spell out runs such as a..b, where they name all. */
export function forced(
  lists: Readonly<Record<string, unknown>>,
  name: string,
  how: Forcing,
  { sites, existing }: Candidates,
): Forced {
  const changed = (list: unknown, role: SiteReport['role'], isWanted: boolean): string | undefined => {
    const given = Array.isArray(list) ? list.map(String) : splitNames(String(list ?? ''));
    const isWhole = sites.some((site) => site.role === 'other' || site.role === 'excluded');
    const names =
      isWhole && given.some((item) => item.includes('..'))
        ? sites.filter((site) => site.role === role && !existing.includes(site.name)).map((site) => site.name)
        : given;
    return joinNames([...names.filter((other) => other !== name), ...(isWanted ? [name] : [])]) || undefined;
  };
  return {
    include: changed(lists.include, 'included', how === 'in'),
    exclude: changed(lists.exclude, 'excluded', how === 'out'),
  };
}

/** What each numbered candidate is: its coordinates or its settings. */
export type Identities = Readonly<Record<string, string>>;

/** The list after its candidates were numbered anew, and what to tell the user of that. */
export function renumbered(
  list: string,
  before: Identities,
  now: Identities,
): { list: string; notice: string } | undefined {
  const numbers = new Map(Object.entries(now).map(([name, identity]) => [identity, name]));
  const names = splitNames(list).flatMap((item) => {
    const [, first, last] = /^(\d+)\.\.(\d+)$/.exec(item) ?? [];
    const isWithin = (name: string): boolean => Number(name) >= Number(first) && Number(name) <= Number(last);
    return first ? Object.keys(before).filter(isWithin) : item;
  });
  const hasMoved = (name: string): boolean => Object.hasOwn(before, name) && before[name] !== now[name];
  if (!names.some(hasMoved)) return undefined;
  const sentences = names.filter(hasMoved).map((name) => {
    const number = numbers.get(before[name]);
    return `${name} (${before[name]}) ${number ? `now has the number ${number}` : 'is no candidate now, and has left this list'}.`;
  });
  return {
    list: joinNames(names.flatMap((name) => (hasMoved(name) ? (numbers.get(before[name]) ?? []) : name))),
    notice:
      sentences.slice(0, 5).join(' ') + (sentences.length > 5 ? ` ${sentences.length - 5} more changed too.` : ''),
  };
}
