import { brief, listed, type Result, type SweepResult } from '@entropick/core';
import { sweepTable, type Table } from '../tables.js';
import { plainlyProven, reservation } from '../words.js';
import { Builder } from './builder.js';
import { sweepChart, type SweepPoint } from './charts.js';

const inPercent = (share?: number): number | undefined => share && 100 * share;
const hasTargets = ({ explanation }: Result): boolean =>
  explanation?.sites.some(({ role }) => role === 'target') ?? false;

/** What to draw: the first that every answer has. Each has one base at all sizes, but for the results of earlier releases. */
const MEASURES: { label: string; unit: string; inTable?: boolean; of(result: Result): number | undefined }[] = [
  {
    label: 'variance left at the targets',
    unit: '%',
    of: (result) => (hasTargets(result) ? inPercent(result.details.unexplained) : undefined),
  },
  {
    label: 'variance left on the withheld readings',
    unit: '%',
    inTable: true,
    of: ({ details }) => inPercent(details.testLeft),
  },
  { label: 'variance left', unit: '%', inTable: true, of: ({ details }) => inPercent(details.varianceLeft) },
  { label: 'variance left at the other sites', unit: '%', of: ({ details }) => inPercent(details.unexplained) },
  { label: 'mean variance of a prediction', unit: '', of: ({ details }) => details.iValue },
  { label: 'score', unit: '', inTable: true, of: ({ objective }) => objective! },
];

function trend(points: readonly SweepPoint[], label: string, unit: string): string | undefined {
  const [first, last] = [points[0], points.at(-1)!];
  if (points.length < 2 || first.value === last.value) return undefined;
  const sizeAt = (share: number): number =>
    points.find(({ value }) => (value - first.value) / (last.value - first.value) >= share)!.size;
  return (
    `From ${first.size} to ${last.size}, the ${label} ${last.value < first.value ? 'falls' : 'rises'} from ${brief(first.value)}${unit} to ${brief(last.value)}${unit}.` +
    (points.length > 3 ? ` Half of that comes by ${sizeAt(0.5)}, and nine tenths by ${sizeAt(0.9)}.` : '')
  );
}

/** The chart's own values, after the size. */
const withMeasure = ({ title, columns, rows }: Table, label: string, values: readonly string[]): Table => ({
  title,
  columns: columns.toSpliced(1, 0, label),
  rows: rows.map((row, i) => row.toSpliced(1, 0, values[i])),
});

/** All sizes at a glance. `actions` stands under the statement of certainty. */
export function sweepView(document: Document, sweep: SweepResult, heading = 'h1', actions?: Node): HTMLElement {
  const build = new Builder(document, Number(heading[1]) + 1);
  const { sizes, results } = sweep;
  const answered = results.flatMap((result, i) => (result.selected ? { result, size: sizes[i] } : []));
  const { label, unit, of, inTable } = MEASURES.find((measure) =>
    answered.every(({ result }) => Number.isFinite(measure.of(result))),
  )!;
  const points = answered.map(({ result, size }) => ({ size, value: of(result)!, proven: plainlyProven(result) }));
  const ruledOut = sizes.filter((_, i) => results[i].status === 'infeasible');
  const open = results.filter((result) => !plainlyProven(result)).length - ruledOut.length;
  const stateOfProofs =
    open === 0
      ? `Proven best at every size${ruledOut.length > 0 ? ' that the limits allow' : ''}.`
      : `${open} of ${sizes.length} sizes have no fully proven answer: see the table.`;
  const doubt = reservation(results);
  const sentence = trend(points, label, unit);
  const draw = (width: number): Element =>
    sweepChart(document, points, unit ? `${label} (${unit})` : label, label !== 'score', width);
  return build.make(
    'article',
    build.make(heading, `The best choice at each size from ${sizes[0]} to ${sizes.at(-1)}`),
    build.make(open === 0 && doubt === '' ? 'p.certainty.proven' : 'p.certainty', stateOfProofs + doubt),
    ruledOut.length > 0
      ? build.make(
          'p',
          `The budget or the constraints rule out the size${ruledOut.length > 1 ? 's' : ''} ${listed(ruledOut.map(String))}.`,
        )
      : undefined,
    actions,
    build.figure(
      'How many are enough?',
      points.length > 0 ? [sentence && build.make('p', sentence), ...build.atBothWidths(draw)] : undefined,
      `Where the line flattens, one more buys little.${open > 0 ? ' A hollow dot is not proven.' : ''}`,
    ),
    build.table(
      inTable
        ? sweepTable(sweep)
        : withMeasure(
            sweepTable(sweep),
            label,
            results.map((result) => (result.selected ? `${brief(of(result)!)}${unit}` : '–')),
          ),
    ),
  );
}
