// The cells of a grid whose centres lie inside some polygons.
import type { Polygon } from '../../formats/polygons.js';

export interface Grid {
  /** Its lower left corner, and the sides of a cell. */
  readonly origin: readonly number[];
  readonly cell: readonly number[];
}

export interface Cell {
  readonly column: number;
  readonly row: number;
  /** The first polygon that holds it. */
  readonly polygon: number;
}

/** The least and the greatest value on an axis. */
export function extentOf(rings: Polygon, axis: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const ring of rings)
    for (const point of ring) [least, most] = [Math.min(least, point[axis]), Math.max(most, point[axis])];
  return [least, most];
}

/** The pairs of x between which the line at this height lies inside. */
function spansAt(polygon: Polygon, y: number): number[][] {
  const crossings: number[] = [];
  for (const ring of polygon)
    for (let i = 0; i < ring.length; i++) {
      const [from, to] = [ring[i], ring[(i + 1) % ring.length]];
      if (from[1] > y !== to[1] > y)
        crossings.push(from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
    }
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((x, i) => (i % 2 === 1 ? [[crossings[i - 1], x]] : []));
}

const AREA_LINES = 200;

/** Roughly, from the widths along some lines. */
export function areaOf(polygon: Polygon): number {
  const [low, high] = extentOf(polygon, 1);
  const step = (high - low) / AREA_LINES;
  let area = 0;
  for (let line = 0; line < AREA_LINES; line++)
    for (const [from, to] of spansAt(polygon, low + (line + 0.5) * step)) area += (to - from) * step;
  return area;
}

/** Row by row from the bottom, and from left to right. It stops once it has more than `most`. */
export function cellsIn(polygons: readonly Polygon[], { origin, cell }: Grid, most: number): Cell[] {
  const firstFrom = (value: number, axis: number): number => Math.ceil((value - origin[axis]) / cell[axis] - 0.5);
  const cells = new Map<string, Cell>();
  polygons.forEach((rings, polygon) => {
    const [low, high] = extentOf(rings, 1);
    for (let row = firstFrom(low, 1); row < firstFrom(high, 1) && cells.size <= most; row++)
      for (const [from, to] of spansAt(rings, origin[1] + (row + 0.5) * cell[1]))
        for (let column = firstFrom(from, 0); column < firstFrom(to, 0) && cells.size <= most; column++)
          if (!cells.has(`${row} ${column}`)) cells.set(`${row} ${column}`, { column, row, polygon });
  });
  return [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}
