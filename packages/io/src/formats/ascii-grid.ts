// Esri's ASCII raster: a few lines that place the grid, and then its cells from the top row down.
import { enforce, type Limits } from '../source/limits.js';
import { isMissing } from '../table/cells.js';
import { parseNumber, quoted } from '../table/numbers.js';
import { unreadable } from './arrays.js';

export const isAsciiGrid = (text: string): boolean =>
  /^\s*n(cols|rows)\s+\d+\s+n(rows|cols)\s+\d/i.test(text.slice(0, 200));

/** A point at the centre of each cell that has a value. */
export function readAsciiGrid(text: string, name: string, limits: Limits): [x: number, y: number, value: number][] {
  const [head] = /^(?:\s*(?!nan\s)[a-z_]+[ \t]+\S+[ \t]*\r?\n){1,12}/i.exec(text) ?? [''];
  const numberIn = (word: string): number => parseNumber(word, word.includes(',') ? 'comma' : 'point');
  const fields = new Map(
    Array.from(head.matchAll(/(\S+)\s+(\S+)/g), ([, key, value]) => [key.toLowerCase(), numberIn(value)]),
  );
  const [columns, rows] = [fields.get('ncols')!, fields.get('nrows')!];
  const [[width, west], [height, south]] = ['x', 'y'].map((axis) => {
    const side = fields.get('cellsize') ?? fields.get(`d${axis}`) ?? NaN;
    return [side, fields.get(`${axis}llcenter`) ?? (fields.get(`${axis}llcorner`) ?? NaN) + side / 2];
  });
  if (!(width > 0 && height > 0) || Number.isNaN(west + south + columns + rows))
    throw unreadable(
      name,
      'this ASCII grid lacks its cellsize, or the place of its lower left corner. Export it again.',
    );
  enforce(name, 'cells', columns * rows, limits.cells);
  const absent = fields.get('nodata_value') ?? -9999;
  const points: [number, number, number][] = [];
  const rounded = (value: number): number => Number(value.toPrecision(14));
  let count = 0;
  for (const [word] of text.slice(head.length).matchAll(/\S+/g)) {
    const [row, column] = [Math.floor(count / columns), count++ % columns];
    const value = numberIn(word);
    if (value === absent || isMissing(word)) continue;
    if (Number.isNaN(value))
      throw unreadable(
        name,
        `${quoted(word)} in row ${row + 1} of the ASCII grid is not a number. Export it again.`,
      );
    points.push([rounded(west + column * width), rounded(south + (rows - 1 - row) * height), value]);
    enforce(name, 'or more cells with a value', points.length, limits.candidates);
  }
  if (count === columns * rows) return points;
  throw unreadable(
    name,
    `this ASCII grid has ${count} cells, and its header says ${rows} rows of ${columns}. Get another copy.`,
  );
}
