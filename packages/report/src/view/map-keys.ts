// How a map shows each kind of site, and the legend that says so.
import type { SiteReport } from '@entropick/core';
import type { Builder } from './builder.js';
import { COLORS } from './plot.js';

export type Kind = SiteReport['role'] | 'existing';

export const KINDS: Record<Kind, { word: string; symbol: string; color: string }> = {
  chosen: { word: 'chosen', symbol: 'circle', color: COLORS.chosen },
  existing: { word: 'already in place', symbol: 'square', color: COLORS.included },
  included: { word: 'forced in', symbol: 'diamond', color: COLORS.included },
  target: { word: 'target', symbol: 'triangle', color: COLORS.target },
  excluded: { word: 'forced out', symbol: 'times', color: '#1e293b' },
  other: { word: 'candidate', symbol: 'circle', color: '#94a3b8' },
};

/** Cynthia Brewer's yellow-green-blue scheme: darker is less well known. */
const SHADES = ['#ffffcc', '#a1dab4', '#41b6c4', '#2c7fb8', '#253494'];
/** In percent. */
const STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 4, 5, 10, 15, 20, 25, 50, 100, 1000];

export interface Shading {
  readonly classes: readonly { label: string; color: string }[];
  colorOf(share: number): string;
}

/** Equal classes of round width that just cover the shares. */
export function shadingOf(shares: readonly number[]): Shading | undefined {
  if (shares.length === 0) return undefined;
  const percents = shares.map((share) => 100 * share);
  const [least, most] = [Math.min(...percents), Math.max(...percents)];
  // Where the trend is estimated, more than all of a variance may be left.
  const startOf = (width: number): number =>
    Math.min(Math.floor(least / width), most > 100 ? Infinity : Math.floor(100 / width) - SHADES.length) * width;
  const step = STEPS.find((width) => startOf(width) + SHADES.length * width >= most) ?? STEPS.at(-1)!;
  const edge = (k: number): number => Number((startOf(step) + k * step).toFixed(2));
  return {
    classes: SHADES.map((color, k) => ({ color, label: `${edge(k)}–${edge(k + 1)}%` })),
    colorOf: (share) =>
      SHADES[Math.max(0, Math.min(SHADES.length - 1, Math.floor((100 * share - edge(0)) / step)))],
  };
}

export function legend(
  build: Builder,
  kinds: ReadonlySet<Kind>,
  shading: Shading | undefined,
): (HTMLElement | undefined)[] {
  const entry = (symbol: string, color: string, text: string): (Node | string)[] => {
    const key = build.make(`span.key.${symbol}`);
    if (symbol !== 'times') key.setAttribute('style', `background: ${color}`);
    return [key, text];
  };
  const marks = Object.entries(KINDS).filter(([kind]) => kinds.has(kind as Kind) && !(shading && kind === 'other'));
  return [
    build.list(
      'ul.legend',
      marks.map(([, { symbol, color, word }]) => entry(symbol, color, word)),
    ),
    shading &&
      build.list('ul.legend', [
        'Variance left:',
        ...shading.classes.map(({ color, label }) => entry('circle', color, label)),
      ]),
  ];
}
