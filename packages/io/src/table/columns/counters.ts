import { wordsOf } from '../headings.js';
import { type Column, type ColumnRule, guessedAs } from './column.js';
import { alwaysRises, isMonotone, isWholeWithin, numbersOf, steadyStep } from './series.js';

/** What pandas, R and readr call a column of row names that they wrote. */
const UNNAMED = /^(|unnamed: 0(\.\d)?|\.\.\.1)$/i;
const NUMBERED =
  '(row|record|rec|line|sample|obs|observation|scan|seq|sequence|entry|serial|run|trial|test|exp|experiment|point|case|reading|measurement|s|sl|sr|lfd)';
const COUNTER = new RegExp(
  `^(index|idx|level 0|rownames|id|no|nr|num|number|#|rn|fid|oid|object ?id|(std|standard|run) ?order|std|order|${NUMBERED} ?(id|no|nr|num|number|index|#)?)$`,
);
/** A factor or a sensor may be called so too. */
const MAYBE_COUNTER = /^(x|x 1|v1|[ijkns]|count|counter|step|tick|frame|cycle|iteration)$/;

export const isRowIndex = ({ index, heading, name }: Column): boolean =>
  heading === name && UNNAMED.test(heading) && (index === 0 || heading !== '');
export const isCounterHeading = (heading: string): boolean =>
  COUNTER.test(wordsOf(heading)) && wordsOf(heading) !== 's';
export const mayBeCounterHeading = (heading: string): boolean => MAYBE_COUNTER.test(wordsOf(heading));

/** Whole numbers that differ on every row, as a run's number does in a shuffled table. */
export function identifiesRows(column: Column): boolean {
  return isWholeWithin(column, 0) && new Set(numbersOf(column)).size === column.rows;
}

/** R's read.csv calls a file's row names X, then X.1, and write.csv puts new ones before them. A filter leaves holes in them. */
export const isEarlierRowIndex = (column: Column, columns: readonly Column[]): boolean =>
  /^X(\.\d)?$/.test(column.heading) &&
  column.index > 0 &&
  column.rows > 2 &&
  columns.slice(0, column.index).every((other) => isRowIndex(other) || /^X(\.\d)?$/.test(other.heading)) &&
  !columns.some(({ heading }) => /^[YZ]$/.test(heading)) &&
  identifiesRows(column);

/** A row's number among readings. It needs the heading as well as the values: a sensor may rise steadily too. */
export const counterColumn: ColumnRule = (column, { columns }) => {
  if (isRowIndex(column) || isEarlierRowIndex(column, columns)) return guessedAs('counter', 'a row index');
  const counts = isCounterHeading(column.heading)
    ? column.rows > 2 &&
      isWholeWithin(column, 0) &&
      (isMonotone(column) || (column.index === 0 && identifiesRows(column)) || restarts(column))
    : mayBeCounterHeading(column.heading) &&
      (steadyStep(column) === 1 || (column.index === 0 && column.heading === 'X' && column.rows >= 8)) &&
      isWholeWithin(column) &&
      alwaysRises(column);
  return counts ? guessedAs('counter', 'a row index') : undefined;
};

/** A logger that was reset counts from its start again. */
function restarts(column: Column): boolean {
  let steps = 0;
  for (let row = 1; row < column.rows; row++) steps += Number(column.at(row) === column.at(row - 1) + 1);
  return steps >= 0.75 * column.rows;
}
