// A figure of several lines that can go into a paper as it is: it holds its own legend, and reads in black and white.
import { range } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { picture } from './plot.js';

export interface LinePoint {
  readonly x: number;
  readonly y: number;
}

export interface LineChart {
  readonly title: string;
  readonly caption: string;
  /** The name under which it is saved, without its ending. */
  readonly file: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** A performance profile: steps from 0 to 1, over ratios on a logarithmic axis. */
  readonly profile?: boolean;
  readonly lines: readonly { readonly name: string; readonly points: readonly LinePoint[] }[];
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart, without their yellow. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#000000', '#cc79a7', '#e69f00', '#56b4e9'];
const DASHES = ['none', '7 3', '2 2.5', '9 3 2 3'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross'] as const;
const LEGEND = { rowHeight: 19, sample: 34, letter: 7.2 };
const MARGIN = { left: 62, right: 16, bottom: 46 };
/** A line with more points than this has a symbol on only some. */
const MOST_SYMBOLS = 30;

function marksOf(
  { lines, profile }: LineChart,
  place: (line: number) => { dx: number; dy: number },
): Plot.Markish[] {
  return lines.flatMap(({ name, points }, i) => {
    const stroke = COLOURS[i % COLOURS.length];
    const line = { stroke, strokeWidth: 1.6, strokeDasharray: DASHES[i % DASHES.length] };
    const dot = { stroke, symbol: SYMBOLS[i % SYMBOLS.length], r: 3.2, strokeWidth: 1.2 };
    const every = Math.ceil(points.length / MOST_SYMBOLS);
    const marked = points.filter((_, k) => k % every === 0);
    const { dx, dy } = place(i);
    const key = { frameAnchor: 'top-left', dy } as const;
    return [
      Plot.line(points, { x: 'x', y: 'y', ...line, curve: profile ? 'step-after' : 'linear' }),
      profile ? [] : Plot.dot(marked, { x: 'x', y: 'y', ...dot, fill: stroke }),
      Plot.vector([0], {
        ...key,
        ...line,
        dx,
        anchor: 'start',
        length: LEGEND.sample - 6,
        rotate: 90,
        shape: PLAIN_LINE,
      }),
      profile ? [] : Plot.dot([0], { ...key, ...dot, dx: dx + LEGEND.sample / 2 - 3, fill: stroke }),
      Plot.text([name], { ...key, dx: dx + LEGEND.sample, lineAnchor: 'middle' }),
    ];
  });
}

const PLAIN_LINE: Plot.VectorShapeImplementation = {
  draw(context, length) {
    context.moveTo(0, 0);
    context.lineTo(0, -length);
  },
};

const plainNumber = (value: number): string => String(Number(value.toPrecision(12)));

function powersOfTwo(most: number, count: number): number[] {
  const last = Math.floor(Math.log2(most));
  return range(last + 1)
    .filter((power) => power % Math.ceil((last + 1) / count) === 0)
    .map((power) => 2 ** power);
}

const peaksOf = ({ lines }: LineChart): number[] =>
  lines.map(({ points }) => Math.max(0, ...points.map(({ y }) => y))).filter((peak) => peak > 0);

/** On a plain scale, one weak bound would press all the others against the axis. */
const isLopsided = (chart: LineChart): boolean =>
  !chart.profile && Math.max(...peaksOf(chart)) > 10 * Math.min(...peaksOf(chart));

/** Zero, and 1, 2 and 5 times the powers of ten, over the two decades below the highest point. */
function roundSteps(chart: LineChart): number[] {
  const peak = Math.max(...peaksOf(chart));
  const unit = 10 ** Math.floor(Math.log10(peak) - 2);
  return [
    0,
    ...[1, 2, 5, 10, 20, 50, 100, 200, 500].map((step) => step * unit).filter((y) => y >= peak / 150 && y <= peak),
  ];
}

export function lineChart(document: Document, chart: LineChart, width: number): Element {
  const { title, xLabel, yLabel, profile, lines } = chart;
  const entry = LEGEND.sample + 14 + LEGEND.letter * Math.max(0, ...lines.map(({ name }) => name.length));
  const columns = Math.max(1, Math.floor((width - MARGIN.left) / entry));
  const rows = Math.ceil(lines.length / columns);
  const legendHeight = rows * LEGEND.rowHeight;
  const place = (i: number): { dx: number; dy: number } => ({
    dx: (i % columns) * entry,
    dy: Math.floor(i / columns) * LEGEND.rowHeight - legendHeight + 2,
  });
  const xs = [...new Set(lines.flatMap(({ points }) => points.map(({ x }) => x)))];
  const axis = { labelAnchor: 'center', labelArrow: 'none' } as const;
  const svg = picture({
    document,
    width,
    height: legendHeight + Math.max(250, 0.58 * width),
    marginTop: legendHeight + 10,
    marginLeft: MARGIN.left,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    ariaLabel: title,
    x: profile
      ? {
          ...axis,
          label: xLabel,
          type: 'log',
          base: 2,
          tickFormat: plainNumber,
          ticks: powersOfTwo(Math.max(1, ...xs), width / 50),
          insetLeft: 6,
        }
      : { ...axis, label: xLabel, tickFormat: 'd', inset: 10, ticks: xs.length <= width / 45 ? xs : width / 70 },
    y: {
      ...axis,
      ...(isLopsided(chart)
        ? {
            type: 'sqrt',
            label: `${yLabel} (square-root scale)`,
            ticks: roundSteps(chart),
            tickFormat: plainNumber,
          }
        : { label: yLabel }),
      grid: true,
      zero: true,
      inset: 6,
      ...(profile && { domain: [0, 1] }),
    },
    marks: [Plot.frame(), ...marksOf(chart, place)],
  });
  svg.setAttribute('font-size', '13');
  svg.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  return svg;
}

/** A file of its own, for a paper. */
export function chartFile(document: Document, chart: LineChart): string {
  const svg = lineChart(document, chart, 640);
  // Drawing programs know neither Plot's style sheet nor the colour of a page's text.
  svg.querySelector('style')?.remove();
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', 'black');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.outerHTML}\n`;
}
