import type { SiteReport } from '@entropick/core';
import type { Problem } from '../problem.js';
import { joinNames, splitNames } from './name-lists.js';

export type Forcing = 'in' | 'out' | 'free';

/** The problem with one candidate forced in, out or neither. `sites` spell out lists such as a..b, where they name all. */
export function forced(
  problem: Problem,
  name: string,
  how: Forcing,
  sites: readonly SiteReport[],
  existing: readonly string[],
): Problem {
  const listOf = (key: string, role: SiteReport['role']): string[] => {
    const given = Array.isArray(problem[key]) ? problem[key].map(String) : splitNames(String(problem[key] ?? ''));
    const whole = sites.some((site) => site.role === 'other' || site.role === 'excluded');
    return whole && given.some((item) => item.includes('..'))
      ? sites.filter((site) => site.role === role && !existing.includes(site.name)).map((site) => site.name)
      : given;
  };
  const changed = (list: string[], wanted: boolean): string[] => [
    ...list.filter((other) => other !== name),
    ...(wanted ? [name] : []),
  ];
  const before = listOf('include', 'included');
  const [include, exclude] = [changed(before, how === 'in'), changed(listOf('exclude', 'excluded'), how === 'out')];
  return {
    ...problem,
    include: joinNames(include) || undefined,
    exclude: joinNames(exclude) || undefined,
    // A forced site takes the place of a new pick, so that the total stays.
    ...(typeof problem.add === 'number' && { add: Math.max(0, problem.add + before.length - include.length) }),
  };
}
