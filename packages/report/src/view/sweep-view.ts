import { brief, type Result, type SweepResult } from '@entropick/core';
import { sweepTable, type Table } from '../tables.js';
import { plainlyProven } from '../words.js';
import { Builder } from './builder.js';
import { sweepChart, type SweepPoint } from './charts.js';

/** What to draw: the first that every answer has. */
const MEASURES: { label: string; unit: string; of(result: Result): number | undefined }[] = [
  { label: 'variance left', unit: '%', of: ({ details: { unexplained } }) => unexplained && 100 * unexplained },
  { label: 'mean variance of a prediction', unit: '', of: ({ details }) => details.iValue },
  { label: 'score', unit: '', of: ({ objective }) => objective! },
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
  const { label, unit, of } = MEASURES.find((measure) =>
    answered.every(({ result }) => Number.isFinite(measure.of(result))),
  )!;
  const points = answered.map(({ result, size }) => ({ size, value: of(result)!, proven: plainlyProven(result) }));
  const open = results.filter((result) => !plainlyProven(result)).length;
  const sentence = trend(points, label, unit);
  const draw = (width: number): Element =>
    sweepChart(document, points, unit ? `${label} (${unit})` : label, label !== 'score', width);
  return build.make(
    'article',
    build.make(heading, `The best choice at each size from ${sizes[0]} to ${sizes.at(-1)}`),
    open === 0
      ? build.make('p.certainty.proven', 'Proven best at every size.')
      : build.make('p.certainty', `${open} of ${sizes.length} sizes have no fully proven answer: see the table.`),
    actions,
    build.figure(
      'How many are enough?',
      points.length > 0 ? [sentence && build.make('p', sentence), ...build.atBothWidths(draw)] : undefined,
      `Where the line flattens, one more buys little.${open > 0 ? ' A hollow dot is not proven.' : ''}`,
    ),
    build.table(
      label === 'score'
        ? sweepTable(sweep)
        : withMeasure(
            sweepTable(sweep),
            label,
            results.map((result) => (result.selected ? `${brief(of(result)!)}${unit}` : '–')),
          ),
    ),
  );
}
