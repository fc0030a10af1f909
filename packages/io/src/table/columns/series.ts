import type { Series } from './column.js';

/** Whether the test holds for each number, given the one before. Gaps are passed over. */
export function everyNumber({ rows, at }: Series, test: (value: number, previous: number) => boolean): boolean {
  for (let row = 0, previous = NaN; row < rows; row++) {
    const value = at(row);
    if (Number.isNaN(value)) continue;
    if (!test(value, previous)) return false;
    previous = value;
  }
  return true;
}

export const isWholeWithin = (series: Series, low = -Infinity, high = Infinity): boolean =>
  everyNumber(series, (value) => Number.isInteger(value) && value >= low && value <= high);

export const isConstant = (series: Series): boolean =>
  everyNumber(series, (value, previous) => value === previous || Number.isNaN(previous));
export const neverFalls = (series: Series): boolean =>
  everyNumber(series, (value, previous) => !(value < previous));
export const alwaysRises = (series: Series): boolean =>
  everyNumber(series, (value, previous) => !(value <= previous));

export const isMonotone = (series: Series): boolean =>
  neverFalls(series) || everyNumber(series, (value, previous) => !(value > previous));

/** The step from each row to the next, if it is the same throughout but for rounding; else 0. */
export function steadyStep({ rows, at }: Series): number {
  const step = (at(rows - 1) - at(0)) / (rows - 1);
  for (let row = 1; row < rows; row++)
    if (!(Math.abs(at(row) - at(0) - row * step) <= 0.01 * Math.abs(step))) return 0;
  return rows > 2 ? step : 0;
}

/** 1, 2, 3, … or 0, 1, 2, … */
export const countsRows = (series: Series): boolean =>
  steadyStep(series) === 1 && isWholeWithin(series, 0, series.rows);

/** Whether it runs one way, but for starting again now and then. Chance gives a turn in every other row. */
export function isOrderly(series: Series): boolean {
  let [rises, falls] = [0, 0];
  everyNumber(series, (value, previous) => {
    rises += Number(value > previous);
    falls += Number(value < previous);
    return true;
  });
  const turns = Math.min(rises, falls);
  return turns === 0 || (series.rows >= 12 && turns <= series.rows / 4 && 3 * turns <= rises + falls - turns + 1);
}

export function numbersOf({ rows, at }: Series, end: number = rows): number[] {
  const numbers: number[] = [];
  for (let row = 0; row < end; row++) if (!Number.isNaN(at(row))) numbers.push(at(row));
  return numbers;
}

export function hasFewValues(series: Series, most: number): boolean {
  const values = new Set<number>();
  return everyNumber(series, (value) => values.add(value).size <= most);
}
