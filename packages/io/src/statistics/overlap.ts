import { InputError, listed, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Session } from '../source/session.js';
import { quoted } from '../table/numbers.js';
import type { Readings } from './readings.js';

/** Below this many shared times, even a correlation of 0.6 may be chance. */
const ENOUGH = 10;

/** For each site, a bit for each time at which it was read. */
function timetables({ data: { rows, columns: n, values } }: Readings): Uint32Array[] {
  const bits = range(n).map(() => new Uint32Array(Math.ceil(rows / 32)));
  for (let t = 0; t < rows; t++)
    for (let j = 0; j < n; j++) if (!Number.isNaN(values[t * n + j])) bits[j][t >> 5] |= 1 << (t & 31);
  return bits;
}

/** Counted only until there are enough. */
function sharedCount(a: Uint32Array, b: Uint32Array): number {
  let count = 0;
  for (let word = 0; word < a.length && count < ENOUGH; word++)
    for (let both = a[word] & b[word]; both !== 0; both &= both - 1) count++;
  return count;
}

/** Warns of pairs that were seldom read together. Refuses groups that no shared time links, which would pass for independent. */
export async function checkOverlap(
  readings: Readings,
  counts: readonly number[],
  place: string,
  session: Session,
): Promise<void> {
  const { names, data } = readings;
  if (2 * Math.min(...counts) - data.rows >= ENOUGH) return;
  const bits = timetables(readings);
  const group = range(names.length);
  const groupOf = (j: number): number => (group[j] === j ? j : (group[j] = groupOf(group[j])));
  let [pairs, worst] = [0, { shared: Infinity, i: 0, j: 0 }];
  for (let i = 0; i < names.length; i++) {
    for (let j = 0; j < i; j++) {
      const shared = sharedCount(bits[i], bits[j]);
      if (shared > 0) group[groupOf(i)] = groupOf(j);
      // In a short table, few shared times are all that there can be.
      if (shared >= ENOUGH || (shared >= 3 && 2 * shared >= Math.max(counts[i], counts[j]))) continue;
      pairs++;
      if (shared < worst.shared) worst = { shared, i, j };
    }
    if (session.pace.spend((i * bits[i].length) / 10)) await session.pace.pause();
  }
  const cure = say`Pool the readings with a ${mention('period')} such as day, month or quarter`;
  const linked = names.filter((_, j) => groupOf(j) === groupOf(counts.indexOf(Math.max(...counts))));
  if (linked.length < names.length) {
    const apart = names.filter((name) => !linked.includes(name));
    throw new InputError(
      say`${place}: ${listed(apart.map(quoted), 4)} ${apart.length > 1 ? 'share' : 'shares'} no time with ${listed(linked.map(quoted), 4)}, so nothing shows how alike they are. ${cure}, or ${mention('ignore')} some sites.`,
      'period',
      'no-shared-times',
    );
  }
  if (pairs > 0)
    session.warn(
      'few-shared-times',
      say`${place}: ${pairs} pair${pairs > 1 ? 's of sites share' : ' of sites shares'} too few times to show how alike they are: ${quoted(names[worst.j])} and ${quoted(names[worst.i])} share ${worst.shared}. The answer may take near twins for unrelated. ${cure}.`,
      'period',
    );
}
