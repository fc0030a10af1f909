// The two customary pictures of a design's worth.
import type { DesignExplanation } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { shortened } from '../text.js';
import type { Builder, Child } from './builder.js';
import { COLORS, picture } from './plot.js';

const LONGEST_LABEL = 18;

function correlationMap(
  document: Document,
  { terms, modelTerms, correlations }: DesignExplanation,
  room: number,
): Element {
  const label = (j: number): string => shortened(terms[j], LONGEST_LABEL);
  const margin = 14 + 6.2 * Math.max(...terms.map((_, j) => label(j).length));
  const side = Math.min(34, (room - margin - 8) / terms.length);
  const cells = correlations.flatMap((row, y) => row.map((value, x) => ({ x, y, size: Math.abs(value) })));
  const every = Math.ceil(10 / side);
  const axis = {
    type: 'band',
    label: null,
    padding: 0,
    tickSize: 0,
    tickFormat: label,
    ticks: [...terms.keys()].filter((j) => j % every === 0),
  } as const;
  const divide = modelTerms < terms.length ? [modelTerms] : [];
  return picture({
    document,
    width: margin + side * terms.length + 8,
    height: margin + side * terms.length + 8,
    marginLeft: margin,
    marginTop: margin,
    marginRight: 8,
    marginBottom: 8,
    ariaLabel: 'The size of the correlation between each two terms',
    x: { ...axis, axis: 'top', tickRotate: -90 },
    y: axis,
    color: { type: 'linear', domain: [0, 1], range: ['white', '#1e3a8a'], interpolate: 'rgb' },
    marks: [
      Plot.cell(cells, {
        x: 'x',
        y: 'y',
        fill: 'size',
        stroke: '#e2e8f0',
        strokeWidth: 0.5,
        title: ({ x, y, size }) => `${terms[y]} and ${terms[x]}: ${size.toFixed(2)}`,
      }),
      Plot.ruleX(divide, { dx: -side / 2, stroke: COLORS.chosen, strokeWidth: 2 }),
      Plot.ruleY(divide, { dy: -side / 2, stroke: COLORS.chosen, strokeWidth: 2 }),
    ],
  });
}

function designSpaceChart(document: Document, { variances }: DesignExplanation, width: number): Element {
  const points = variances.map((variance, i) => ({ share: (100 * i) / (variances.length - 1), variance }));
  return picture({
    document,
    width,
    height: 240,
    marginLeft: 48,
    marginBottom: 36,
    ariaLabel: 'The variance of a prediction, by the share of the candidates that have no more',
    x: { label: 'share of the candidates (%)' },
    y: { label: 'variance of a prediction', grid: true, zero: true, nice: true },
    marks: [Plot.line(points, { x: 'share', y: 'variance', stroke: COLORS.chosen, strokeWidth: 2 })],
  });
}

export function worthPictures(build: Builder, design: DesignExplanation | undefined): Child[] {
  if (!design) return [];
  const { document } = build;
  const lacking =
    design.modelTerms < design.terms.length ? ' Past the orange lines are interactions that the model lacks.' : '';
  return [
    ...build.figure(
      'How well the terms can be told apart',
      design.terms.length > 1 ? build.atBothWidths((width) => correlationMap(document, design, width)) : undefined,
      `White is no correlation, and dark blue a full one.${lacking}`,
    ),
    ...build.figure(
      'Fraction of design space',
      build.atBothWidths((width) => designSpaceChart(document, design, width)),
      "At that share of the candidates, a prediction has at most this variance, in units of a run's. Low and flat is best.",
    ),
  ];
}
