// What a result means, for a reader with no statistics.
import { brief, listed, percent, type Result, type SiteReport } from '@entropick/core';
import { nounOf, withSettings } from '../words.js';

/** The sites that are not measured, the least well known first; the targets alone, where there are any. */
export function leastKnown({ explanation }: Result): SiteReport[] {
  const left = (explanation?.sites ?? []).filter(
    ({ role, unexplained }) => unexplained !== undefined && role !== 'chosen' && role !== 'included',
  );
  const targets = left.filter(({ role }) => role === 'target');
  return (targets.length > 0 ? targets : left).sort((a, b) => b.unexplained! - a.unexplained!);
}

/** An estimated trend, or a poor estimate, can leave more variance than there was. */
const explains = (left: number): string =>
  left <= 1 ? `explains ${percent(1 - left)}` : `leaves ${percent(left)}`;
const beside = (left?: number): string => (left === undefined ? '' : ` A typical random choice ${explains(left)}.`);

export function plainSentences(result: Result): string[] {
  const { details, explanation, objective } = result;
  const { unexplained, unexplainedAtRandom, testLeft, testLeftAtRandom, greedy } = details;
  const benefits = explanation?.benefits;
  const left = leastKnown(result);
  const others = left[0]?.role === 'target' ? 'the targets' : `the other ${nounOf(details)}s`;
  const sentences = [
    unexplained !== undefined &&
      `Measuring these ${explains(unexplained)} of the variance at ${others}.${beside(unexplainedAtRandom)}`,
    testLeft !== undefined &&
      `On the withheld readings, this choice ${explains(testLeft)} of all the variance.${beside(testLeftAtRandom)}`,
    benefits?.greedy
      ? `Against picking the best one at a time (greedy), it gives ${benefits.greedy}.`
      : greedy !== undefined &&
        objective! - greedy <= 1e-9 &&
        'Picking the best one at a time (greedy) does as well here.',
    benefits?.random && `Against a typical random choice, it gives ${benefits.random}.`,
    left.length > 3 &&
      `The most variance is left at ${left
        .slice(0, 3)
        .map(({ name, unexplained: share }) => `${name} (${percent(share!)})`)
        .join(', ')}.`,
  ];
  return sentences.filter((sentence) => typeof sentence === 'string');
}

/** Why each member is there, and what to do without it. The first cell is its name. */
export function memberRows({ members = [], explanation, details }: Result): {
  columns: string[];
  rows: string[][];
} {
  const sites = explanation?.sites ?? [];
  const unique = new Map(
    sites.flatMap(({ name, unique: share }) => (share === undefined ? [] : [[name, share] as const])),
  );
  const followers = new Map<string | undefined, SiteReport[]>();
  for (const site of sites)
    (followers.get(site.closest) ?? followers.set(site.closest, []).get(site.closest)!).push(site);
  const reasons = (name: string): string[] => [
    percent(unique.get(name) ?? 0),
    listed(
      (followers.get(name) ?? []).sort((a, b) => a.unexplained! - b.unexplained!).map((site) => site.name),
      3,
    ) || 'itself alone',
  ];
  return {
    columns: ['chosen', ...(unique.size > 0 ? ['unique', 'stands for'] : []), 'substitute', 'edge over it'],
    rows: members.map(({ name, substitute, loss }, i) => [
      name,
      ...(unique.size > 0 ? reasons(name) : []),
      substitute === null ? 'none' : withSettings(substitute, details),
      loss === null
        ? '–'
        : (explanation?.benefits?.members[i] ?? (loss < 1e-9 ? 'nothing' : `a score ${brief(loss)} higher`)),
    ]),
  };
}
