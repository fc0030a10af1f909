// How the results of `bound` and `compare` are shown.
import { decimal, type Table, toCsv } from '@entropick/report';
import type { Sheet } from '@entropick/report/figures';
import type { BoundResult, BoundSweepResult, CompareResult } from 'entropick';
import { fromSheet, fromTable, type Presentation } from './presentations.js';

type Chart = NonNullable<Sheet['chart']>;
type Run = CompareResult['runs'][number];

export function presentBounds(result: BoundResult): Presentation {
  const raw = Object.entries(result.bounds).map(([name, bound]) => [name, bound, result.seconds[name]] as const);
  const rows = raw.map(([name, bound, seconds]) => [name, decimal(bound), seconds.toFixed(3)]);
  const table = { title: 'No subset scores above', columns: ['provider', 'bound', 'seconds'], rows };
  return fromTable(result, result.remarks, table, raw);
}

export function presentBoundSweep(sweep: BoundSweepResult): Presentation {
  const { results, remarks } = sweep;
  const providers = Object.keys(results[0]?.bounds ?? {});
  const allProven = results.every(({ proven }) => proven);
  const base = allProven ? 'the optimum' : 'the best score found';
  const byProvider = (title: string, cell: (at: (typeof results)[number], name: string) => string): Table => ({
    title,
    columns: ['size', 'best score', 'proven', ...providers],
    rows: results.map((at) => [
      at.size,
      decimal(at.objective),
      at.proven ? 'yes' : 'no',
      ...providers.map((name) => cell(at, name)),
    ]),
  });
  const chart: Chart = {
    title: 'The root gap at each size',
    caption: `Each provider's converged bound, less ${base}.${allProven ? '' : ' That may be below the optimum, which would make the true gap smaller.'}`,
    file: 'root-gaps',
    xLabel: 'Subset size s',
    yLabel: allProven ? 'Root bound − optimum' : 'Root bound − best score found',
    lines: providers.map((name) => ({
      name,
      points: results.flatMap(({ size, gaps }) => (gaps[name] === null ? [] : { x: size, y: gaps[name] })),
    })),
  };
  const tables = [
    byProvider(`Each bound, less ${base}`, ({ gaps }, name) => decimal(gaps[name], 4)),
    byProvider('The bounds', ({ bounds }, name) => decimal(bounds[name], 4)),
    byProvider('Their seconds', ({ seconds }, name) => seconds[name].toFixed(3)),
  ].map((table, i) => (i === 0 ? table : withoutColumns(table, ['best score', 'proven'])));
  const csv = (): string =>
    toCsv(
      ['size', 'provider', 'bound', 'gap', 'seconds', 'best score', 'proven'],
      results.flatMap(({ size, bounds, gaps, seconds, objective, proven }) =>
        providers.map((name) => [size, name, bounds[name], gaps[name], seconds[name], objective, proven]),
      ),
    );
  return fromSheet(sweep, remarks, { title: `Bounds on ${sweep.criterion}`, sentences: [], tables, chart }, csv);
}

function withoutColumns({ title, columns, rows }: Table, dropped: readonly string[]): Table {
  const kept = <T>(cells: readonly T[]): T[] => cells.filter((_, j) => !dropped.includes(columns[j]));
  return { title, columns: kept(columns), rows: rows.map(kept) };
}

const CHOICES = ['provider', 'search', 'branch', 'method'] as const;
const varies = (runs: readonly Run[], key: keyof Run): boolean => runs.some((run) => run[key] !== runs[0][key]);
const hasEnded = ({ status }: Run): boolean => ['optimal', 'gap-limit', 'infeasible'].includes(status);
/** The clock's resolution. */
const LEAST_SECONDS = 0.001;

/** Dolan and Moré's: for each choice, the share of the problems that it ends within a factor of the fastest choice's time. */
export function performanceProfile(runs: readonly Run[]): Chart {
  const keys = CHOICES.filter((key) => varies(runs, key));
  const nameOf = (run: Run): string =>
    keys
      .flatMap((key) =>
        key === 'provider' && run.provider === 'auto' && keys.includes('method') ? [] : (run[key] ?? []),
      )
      .join(', ') || run.provider;
  const instanceOf = ({ problem, size }: Run): string => `${size} ${problem}`;
  const timeOf = (run: Run): number => (hasEnded(run) ? Math.max(run.seconds, LEAST_SECONDS) : Infinity);
  const fastest = new Map<string, number>();
  for (const run of runs)
    fastest.set(instanceOf(run), Math.min(timeOf(run), fastest.get(instanceOf(run)) ?? Infinity));
  const ratioOf = (run: Run): number => timeOf(run) / fastest.get(instanceOf(run))!;
  const end = 1.25 * runs.filter(hasEnded).reduce((most, run) => Math.max(most, ratioOf(run)), 1.6);
  const lines = [...new Set(runs.map(nameOf))].map((name) => {
    const ratios = runs.filter((run) => nameOf(run) === name && hasEnded(run)).map(ratioOf);
    const steps = [...new Set([1, ...ratios, end])].sort((a, b) => a - b);
    return {
      name,
      points: steps.map((x) => ({ x, y: ratios.filter((ratio) => ratio <= x).length / fastest.size })),
    };
  });
  return {
    title: 'Performance profile',
    caption: `For each choice, the share of the ${fastest.size} problem${fastest.size === 1 ? '' : 's'} that it solved within a factor of the fastest choice's time. Higher is better. A run that met a limit never counts.`,
    file: 'performance-profile',
    xLabel: 'Time, as a multiple of the fastest',
    yLabel: 'Share of problems solved',
    profile: true,
    lines,
  };
}

/** In the order of the table. Each has its heading, and for a number the decimals to show. */
const COLUMNS: [key: keyof Run, heading: string, decimals?: number][] = [
  ['problem', 'problem'],
  ['size', 'size'],
  ['provider', 'provider'],
  ['search', 'search'],
  ['branch', 'branch'],
  ['method', 'method'],
  ['rootGap', 'root gap', 4],
  ['fixings', 'fixings'],
  ['nodes', 'nodes'],
  ['boundCalls', 'bound calls'],
  ['seconds', 'seconds', 2],
  ['status', 'status'],
  ['objective', 'score', 6],
  ['gap', 'gap left', 4],
];
const SHOWN_WHERE_VARIED: (keyof Run)[] = ['problem', 'size', 'branch', 'method'];
/** Scripts may count on the places of the first release's columns, so in a CSV file these follow them. */
const LAST_IN_CSV: (keyof Run)[] = [...SHOWN_WHERE_VARIED, 'fixings', 'boundCalls'];

function exitCodeOf(runs: readonly Run[]): number {
  if (runs.some(({ objective }) => objective !== null)) return 0;
  return runs.some(({ status }) => status === 'infeasible') ? 3 : 4;
}

export function presentComparison(result: CompareResult): Presentation {
  const { runs, remarks } = result;
  const shown = COLUMNS.filter(([key]) => !SHOWN_WHERE_VARIED.includes(key) || varies(runs, key));
  const table: Table = {
    title:
      varies(runs, 'problem') || varies(runs, 'size')
        ? 'Each problem under each choice'
        : 'One problem under each choice',
    columns: shown.map(([, heading]) => heading),
    rows: runs.map((run) =>
      shown.map(([key, , decimals]) =>
        decimals ? decimal(run[key] as number | null, decimals) : (run[key] ?? '–'),
      ),
    ),
  };
  const saved = COLUMNS.toSorted(([a], [b]) => Number(LAST_IN_CSV.includes(a)) - Number(LAST_IN_CSV.includes(b)));
  const csv = (): string =>
    toCsv(
      saved.map(([, heading]) => heading),
      runs.map((run) => saved.map(([key]) => run[key])),
    );
  const sheet = { title: 'A comparison', sentences: [], tables: [table], chart: performanceProfile(runs) };
  return { ...fromSheet(result, remarks, sheet, csv), exitCode: exitCodeOf(runs) };
}
