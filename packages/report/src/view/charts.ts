import type { Details, HistoryPoint, Result, SiteReport, Variogram } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { shortened } from '../text.js';
import { COLORS, picture } from './plot.js';

export function unexplainedBars(document: Document, shown: readonly SiteReport[], width: number): Element {
  const longest = Math.min(16, Math.max(...shown.map(({ name }) => name.length)));
  return picture({
    document,
    width,
    height: 50 + 20 * shown.length,
    marginLeft: 16 + 7 * longest,
    marginBottom: 36,
    ariaLabel: 'The candidates with the largest share of their variance left',
    color: { type: 'identity' },
    y: {
      type: 'band',
      domain: shown.map(({ name }) => name),
      label: null,
      tickFormat: (name: string) => shortened(name, 16),
    },
    x: { domain: [0, 100], label: 'variance left (%)', grid: true },
    marks: [
      Plot.barX(shown, {
        y: 'name',
        x: (site: SiteReport) => 100 * site.unexplained!,
        fill: (site: SiteReport) => (site.role === 'target' ? COLORS.target : COLORS.other),
        title: 'name',
      }),
    ],
  });
}

export interface SweepPoint {
  readonly size: number;
  readonly value: number;
  readonly proven: boolean;
}

export function sweepChart(
  document: Document,
  points: readonly SweepPoint[],
  label: string,
  zero: boolean,
  width: number,
): Element {
  return picture({
    document,
    width,
    height: 260,
    marginLeft: 48,
    marginBottom: 36,
    ariaLabel: `At each size, the ${label}`,
    color: { type: 'identity' },
    x: {
      label: 'how many',
      tickFormat: 'd',
      inset: 8,
      ticks: points.length <= width / 35 ? points.map(({ size }) => size) : width / 70,
    },
    y: { label, grid: true, zero, nice: true },
    marks: [
      Plot.line(points, { x: 'size', y: 'value', stroke: COLORS.chosen }),
      Plot.dot(points, {
        x: 'size',
        y: 'value',
        r: 4,
        stroke: COLORS.chosen,
        fill: ({ proven }: SweepPoint) => (proven ? COLORS.chosen : 'white'),
      }),
    ],
  });
}

export function variogramChart(document: Document, { sample, fitted }: Variogram, width: number): Element {
  const channels = { x: 'distance', y: 'semivariance' };
  return picture({
    document,
    width,
    height: 260,
    marginLeft: 56,
    marginBottom: 36,
    ariaLabel: 'The sample variogram beside the fitted one',
    x: { label: 'distance', zero: true },
    y: { label: 'semivariance', grid: true, zero: true, nice: true },
    r: { range: [0, 7] },
    marks: [
      Plot.line(fitted, { ...channels, stroke: COLORS.chosen, strokeWidth: 2 }),
      Plot.dot(sample, {
        ...channels,
        r: 'pairs',
        fill: COLORS.bound,
        title: ({ pairs }: Variogram['sample'][number]) => `${pairs} pairs`,
      }),
    ],
  });
}

export function baselineChart(
  document: Document,
  { objective, details, explanation }: Result,
  width: number,
): Element {
  // Tied scores differ in their last digits, which would otherwise fill the axis.
  const mark = (kind: string, score?: number | null): { kind: string; score: number }[] =>
    typeof score === 'number' ? [{ kind, score: Number(score.toPrecision(10)) }] : [];
  const random = (explanation?.randomScores ?? []).flatMap((score) => mark('random', score));
  const named = [...mark('this choice', objective), ...mark('greedy', details.greedy)];
  return picture({
    document,
    width,
    height: 140,
    marginBottom: 36,
    marginLeft: 78,
    ariaLabel: 'The score beside greedy and random choices',
    color: { domain: ['this choice', 'greedy', 'random'], range: [COLORS.chosen, COLORS.bound, COLORS.other] },
    x: { label: 'score', grid: true, inset: 12, tickSpacing: 55 },
    y: { label: null, domain: [...named, ...random.slice(0, 1)].map(({ kind }) => kind) },
    marks: [
      Plot.tickX(random, { x: 'score', y: 'kind', stroke: 'kind', strokeOpacity: 0.35 }),
      Plot.dot(named, { x: 'score', y: 'kind', fill: 'kind', r: 6 }),
    ],
  });
}

export function historyChart(document: Document, history: readonly HistoryPoint[], width = 720): Element {
  const line = (key: 'objective' | 'bound', stroke: string, label: string, dy: number): Plot.Markish[] => {
    const points = history.filter((point) => point[key] !== null);
    return [
      Plot.line(points, { x: 'seconds', y: key, stroke, curve: 'step-after', strokeWidth: 2 }),
      Plot.dot(points.slice(-1), { x: 'seconds', y: key, fill: stroke }),
      Plot.text(points.slice(-1), {
        x: 'seconds',
        y: key,
        text: () => label,
        fill: stroke,
        textAnchor: 'start',
        dx: 8,
        dy,
      }),
    ];
  };
  const scores = history.flatMap(({ objective, bound }) => [objective, bound]).filter((score) => score !== null);
  // A proof at the root would otherwise magnify rounding into a gap.
  const domain = scores.length > 0 ? [Math.min(...scores) - 0.005, Math.max(...scores) + 0.005] : undefined;
  return picture({
    document,
    width,
    height: 200,
    marginBottom: 36,
    marginLeft: 60,
    marginRight: 78,
    ariaLabel: 'The bound and the best score over time',
    x: { label: 'seconds', zero: true },
    y: { label: 'score', grid: true, inset: 10, domain },
    marks: [...line('bound', COLORS.bound, 'bound', -6), ...line('objective', COLORS.chosen, 'best found', 6)],
  });
}

/** The first factor against each of the next few, or alone. */
export function designCharts(document: Document, { columns, rows }: NonNullable<Details['runs']>): Element[] {
  const partners = columns.length > 1 ? columns.slice(1, 5).map((_, j) => j + 1) : [undefined];
  return partners.map((other) => {
    const tally = new Map<string, { x: unknown; y: unknown; runs: number }>();
    for (const row of rows) {
      const point = { x: row[0], y: other === undefined ? '' : row[other], runs: 0 };
      const key = JSON.stringify(point);
      tally.set(key, { ...point, runs: (tally.get(key)?.runs ?? 0) + 1 });
    }
    const points = [...tally.values()];
    return picture({
      document,
      width: 330,
      height: other === undefined ? 110 : 280,
      marginLeft: 55,
      inset: 18,
      grid: true,
      ariaLabel: 'How many runs lie at each setting',
      x: { label: columns[0], ticks: 5 },
      y: { label: other === undefined ? null : columns[other], ticks: 5 },
      marks: [
        Plot.dot(points, { x: 'x', y: 'y', r: 10, fill: COLORS.chosen }),
        Plot.text(points, { x: 'x', y: 'y', text: 'runs', fill: 'white', fontWeight: 700 }),
      ],
    });
  });
}
