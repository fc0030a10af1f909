import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { isMissing } from './cells.js';
import type { Series } from './columns/column.js';
import { numbersOf } from './columns/series.js';
import type { Line } from './grid.js';
import { quoted } from './numbers.js';
import { typeOfCell } from './pattern.js';
import { type Layout, leavingOut, type RowRole } from './role.js';
import { isStatisticOf, printingError, type Statistic, statisticNamed, variances } from './statistic.js';
import type { Table } from './table.js';

/** How many rows at the end are looked at. */
export const TAIL = 12;
const UNLABELLED: readonly Statistic[] = ['sum', 'mean', 'deviation', 'minimum', 'maximum', 'median'];

class Tail {
  private readonly bodies = new Map<string, number[]>();
  private readonly numeric: number[];
  readonly first: number;

  constructor(
    readonly table: Table,
    readonly lines: readonly Line[],
    private readonly series: readonly Series[],
  ) {
    this.first = series[0].rows - lines.length;
    this.numeric = [...series.keys()].filter((j) => table.types[j] === 'number');
  }

  label(i: number): string | undefined {
    return this.lines[i].cells.find((cell) => ['text', 'time'].includes(typeOfCell(cell, this.table)));
  }

  /** The row's numbers, each with those of its column above the block that starts at `start`. */
  *numbers(i: number, start: number): Generator<[value: number, above: number[]]> {
    for (const j of this.numeric) {
      const [value, key] = [this.series[j].at(this.first + i), `${j} ${start}`];
      if (Number.isNaN(value)) continue;
      yield [
        value,
        this.bodies.get(key) ?? this.bodies.set(key, numbersOf(this.series[j], this.first + start)).get(key)!,
      ];
    }
  }

  /** The chance that a row of data would equal the statistic as well as this one does; 1 if it does not. */
  chance(i: number, start: number, statistic: Statistic): number {
    let chance = 1;
    for (const [value, above] of this.numbers(i, start)) {
      if (!isStatisticOf(value, above, statistic)) return 1;
      const spread = Math.max(Math.sqrt(variances(above)[0]) || 0, statistic === 'sum' ? Math.abs(value) / 2 : 0);
      chance *= Math.min(1, (2 * printingError(value, above.length, statistic)) / spread);
    }
    return chance;
  }

  liesOutside(i: number, start: number): boolean {
    return this.numeric.some((j) => {
      const { at } = this.series[j];
      const size = Math.abs(at(this.first + i));
      for (let row = 0; row < this.first + start; row++) if (size <= 1.5 * Math.abs(at(row))) return false;
      return !Number.isNaN(size);
    });
  }

  /** Whether it lacks a cell that the rows above the block all have. */
  hasHoles(i: number, start: number): boolean {
    const above = this.lines.slice(0, start);
    return this.lines[i].cells.some(
      (cell, j) => isMissing(cell) && above.length > 0 && above.every(({ cells }) => !isMissing(cells[j])),
    );
  }
}

/** A row is a summary if `sure`; if `doubtful`, beside any other; and if `likely`, beside one of those two. */
type Finding = 'sure' | 'doubtful' | 'likely';

/** For a row whose label names a statistic, either `exact`ly or among other words. */
function judgeNamed(
  tail: Tail,
  i: number,
  start: number,
  label: string,
  { rowsAreItems }: RowRole,
): Finding | undefined {
  const statistic = statisticNamed(label, true)!;
  const exact = statisticNamed(label) !== undefined;
  const chance = tail.chance(i, start, statistic);
  const numbers = [...tail.numbers(i, start)];
  const matches =
    chance < 1 ||
    numbers.some(
      ([value, above]) => above.length > 1 && value !== above[0] && isStatisticOf(value, above, statistic),
    );
  const hasHoles = exact && tail.hasHoles(i, start);
  if (chance < 1e-3 || (matches && hasHoles)) return 'sure';
  // Among small whole numbers, a run or a site that is named "sd" can equal the deviation by chance.
  const coarse = rowsAreItems && statistic !== 'sum' && numbers.every(([value]) => Number.isInteger(value));
  if (exact && matches && ['sum', 'mean', 'deviation', 'variance'].includes(statistic))
    return coarse ? 'doubtful' : 'sure';
  if (statistic === 'sum' && (hasHoles || tail.liesOutside(i, start))) return 'sure';
  return exact ? 'likely' : undefined;
}

/** For a row without such a label. It is `marked` where a hole or a misplaced word sets it apart. */
function isUnnamedSummary(
  tail: Tail,
  i: number,
  start: number,
  marked: boolean,
  { rowsAreItems }: RowRole,
): boolean {
  const matchesAny = (kinds: typeof UNLABELLED, limit: number): boolean =>
    kinds.some((kind) => tail.chance(i, start, kind) < limit);
  if (marked) return matchesAny(UNLABELLED, 0.01);
  if (!rowsAreItems) return matchesAny(i > start ? UNLABELLED : UNLABELLED.slice(0, 2), 1e-4);
  // A design's centre point is the mean of the other runs, and a grid's far corner may be their sum.
  return tail.first + start >= 5 && tail.liesOutside(i, start) && matchesAny(UNLABELLED.slice(0, 1), 1e-4);
}

function judge(tail: Tail, i: number, start: number, role: RowRole): Finding | undefined {
  const label = tail.label(i);
  if (label !== undefined && statisticNamed(label, true)) return judgeNamed(tail, i, start, label, role);
  const mislabelled =
    label !== undefined &&
    !role.rowsAreItems &&
    tail.table.types.includes('time') &&
    !tail.lines[i].cells.some((cell) => typeOfCell(cell, tail.table) === 'time');
  if (label !== undefined && !mislabelled) return undefined;
  return isUnnamedSummary(tail, i, start, mislabelled || tail.hasHoles(i, start), role) ? 'sure' : undefined;
}

function mayBeSummary(table: Table, { number }: Line, label: string, standsFor: string): InputError {
  return new InputError(
    say`${table.name}, line ${number}: the last row has ${quoted(label)} for ${standsFor}, and may be a summary. If it is, ${leavingOut(table, number)}; if not, add ${propose('keep', [label], quoted(label))}.`,
    'skipLines',
    'ambiguous',
  );
}

/** How many of the last `lines` sum up the rows above them. The series hold every row's numbers. */
export function trailingSummaries(
  table: Table,
  lines: readonly Line[],
  series: readonly Series[],
  role: RowRole,
  { isKept }: Layout,
): number {
  if (role.summaries === 'none' || series.length === 0) return 0;
  const tail = new Tail(table, lines, series);
  const labels = lines.map((_, i) => tail.label(i));
  // A label that comes twice is a level.
  const isData = (i: number): boolean =>
    labels[i] !== undefined && (isKept(labels[i]) || labels.indexOf(labels[i]) !== labels.lastIndexOf(labels[i]));
  for (let start = Math.max(0, 2 - tail.first); start < lines.length; start++) {
    const verdicts: Finding[] = [];
    for (let i = start, verdict; i < lines.length && !isData(i) && (verdict = judge(tail, i, start, role)); i++)
      verdicts.push(verdict);
    if (start + verdicts.length < lines.length || verdicts.every((verdict) => verdict === 'likely')) continue;
    if (verdicts.join() === 'doubtful') throw mayBeSummary(table, lines[start], labels[start]!, 'its name');
    // A site called "Max" may stand right above the totals.
    if (verdicts[0] !== 'likely' || tail.chance(start, start, statisticNamed(labels[start]!)!) < 1)
      return verdicts.length;
  }
  const last = lines.at(-1);
  const time = table.types.indexOf('time');
  if (
    last &&
    !role.rowsAreItems &&
    time >= 0 &&
    /^\p{L}[^\d]*$/u.test(last.cells[time]) &&
    typeOfCell(last.cells[time], table) === 'text' &&
    !isKept(last.cells[time])
  )
    throw mayBeSummary(table, last, last.cells[time], 'its time');
  return 0;
}
