import * as Plot from '@observablehq/plot';
import { shortened } from '../text.js';

const MOST_LETTERS = 14;
/** Across, in half-widths of the label; and down, in pixels. */
const SIDES = [
  [0, -14],
  [0, 15],
  [1, 0],
  [-1, 0],
  [1, -12],
  [1, 13],
  [-1, -12],
  [-1, 13],
];

/** Each name goes on the free side of its dot that hides the fewest `others`, or is left out. `pixels` need only be roughly right. */
export function labels<Site extends { name: string; x: number; y: number }>(
  marked: readonly Site[],
  others: readonly Site[],
  pixels: (site: Site) => [left: number, top: number],
  width: number,
): Plot.Markish[] {
  const taken = marked.map((site) => [...pixels(site), 6]);
  const dots = others.map(pixels);
  return marked.flatMap((site) => {
    const [left, top] = pixels(site);
    const text = shortened(site.name, MOST_LETTERS);
    const half = 4 * text.length;
    const hidden = ([x, y]: number[]): number =>
      dots.filter(([u, v]) => Math.abs(x - u) < half + 3 && Math.abs(y - v) < 9).length;
    const [free] = SIDES.map(([across, down]) => [left + across * (half + 9), top + down, half])
      .filter(
        ([x, y]) =>
          x > half &&
          x < width - half &&
          taken.every(([u, v, reach]) => Math.abs(x - u) > half + reach || Math.abs(y - v) > 11),
      )
      .sort((a, b) => hidden(a) - hidden(b));
    if (!free) return [];
    taken.push(free);
    const look = { fill: '#1e293b', stroke: 'white', fontWeight: 600, pointerEvents: 'none' };
    return Plot.text([site], { x: 'x', y: 'y', text: () => text, dx: free[0] - left, dy: free[1] - top, ...look });
  });
}
