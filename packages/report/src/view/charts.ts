import type { Details, HistoryPoint, Result, SiteReport, SweepResult } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { COLORS } from './map.js';

const WIDTH = 720;
const BOUND = '#1d4ed8';
export const MOST_BARS = 200;
const BARS_IN_A_ROW = 50;

export function unexplainedCharts(document: Document, sites: readonly SiteReport[]): Element[] | undefined {
  const left = sites.filter(
    ({ role, unexplained }) => unexplained !== undefined && role !== 'chosen' && role !== 'included',
  );
  const shown = left
    .sort((a, b) => Number(b.role === 'target') - Number(a.role === 'target') || b.unexplained! - a.unexplained!)
    .slice(0, MOST_BARS);
  if (shown.length === 0) return undefined;
  const rows = Math.ceil(shown.length / BARS_IN_A_ROW);
  const each = Math.ceil(shown.length / rows);
  return Array.from({ length: rows }, (_, row) =>
    unexplainedBars(document, shown.slice(row * each, (row + 1) * each)),
  );
}

function unexplainedBars(document: Document, shown: readonly SiteReport[]): Element {
  const longest = Math.min(18, Math.max(...shown.map(({ name }) => name.length)));
  return Plot.plot({
    document,
    width: WIDTH,
    height: 160 + 6 * longest,
    marginBottom: 20 + 6 * longest,
    ariaLabel: "Each other site's share of variance left unexplained",
    color: { type: 'identity' },
    x: {
      type: 'band',
      domain: shown.map(({ name }) => name),
      label: null,
      tickRotate: -90,
      tickFormat: (name: string) => (name.length > 18 ? `${name.slice(0, 17)}…` : name),
    },
    y: { domain: [0, 100], label: 'variance left (%)', grid: true },
    marks: [
      Plot.barY(shown, {
        x: 'name',
        y: (site: SiteReport) => 100 * site.unexplained!,
        fill: (site: SiteReport) => COLORS[site.role],
        title: 'name',
      }),
    ],
  });
}

export function baselineChart(document: Document, { objective, details, explanation }: Result): Element {
  const random = (explanation?.randomScores ?? []).map((score) => ({ score, kind: 'random' }));
  const named = [
    { score: objective, kind: 'this choice' },
    ...(details.greedy === undefined ? [] : [{ score: details.greedy, kind: 'greedy' }]),
  ];
  return Plot.plot({
    document,
    width: WIDTH,
    height: 140,
    marginLeft: 75,
    ariaLabel: 'The score beside greedy and random choices',
    color: { domain: ['this choice', 'greedy', 'random'], range: [COLORS.chosen, BOUND, COLORS.other] },
    x: { label: 'score', grid: true, inset: 12 },
    y: { label: null, domain: [...named, ...random.slice(0, 1)].map(({ kind }) => kind) },
    marks: [
      Plot.tickX(random, { x: 'score', y: 'kind', stroke: 'kind', strokeOpacity: 0.35 }),
      Plot.dot(named, { x: 'score', y: 'kind', fill: 'kind', r: 6 }),
    ],
  });
}

export function historyChart(document: Document, history: readonly HistoryPoint[]): Element {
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
  return Plot.plot({
    document,
    width: WIDTH,
    height: 220,
    marginLeft: 60,
    marginRight: 70,
    ariaLabel: 'The bound and the best score over time',
    x: { label: 'seconds', zero: true },
    y: { label: 'score', grid: true, inset: 10, domain },
    marks: [...line('bound', BOUND, 'bound', -6), ...line('objective', COLORS.chosen, 'best found', 6)],
  });
}

export function sweepChart(document: Document, { sizes, results }: SweepResult): Element {
  const points = results
    .map(({ objective, bound }, i) => ({ size: sizes[i], objective, bound }))
    .filter(({ objective }) => objective !== null);
  return Plot.plot({
    document,
    width: WIDTH,
    height: 260,
    marginLeft: 60,
    ariaLabel: 'The best score at each size',
    x: { label: 'size', tickFormat: 'd', ticks: sizes.length <= 20 ? sizes : 10 },
    y: { label: 'score', grid: true },
    marks: [
      Plot.ruleX(points, { x: 'size', y1: 'objective', y2: 'bound', stroke: BOUND }),
      Plot.line(points, { x: 'size', y: 'objective', stroke: COLORS.chosen, marker: true }),
    ],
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
    return Plot.plot({
      document,
      width: 350,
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
