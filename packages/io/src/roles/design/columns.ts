import {
  type Column,
  type ColumnRule,
  guessedAs,
  isNearlyDistinct,
  leftOutAs,
  type Verdict,
} from '../../table/columns/column.js';
import { identifiesRows, isCounterHeading, isEarlierRowIndex, isRowIndex } from '../../table/columns/counters.js';
import { alwaysRises, isConstant, isWholeWithin } from '../../table/columns/series.js';
import { isRemarksHeading, wordsOf } from '../../table/headings.js';
import type { Role } from '../../table/infer.js';
import { isFailedFormula } from '../../table/numbers.js';

export const isText = ({ profile, rows, isCategorical }: Column): boolean =>
  isCategorical || (2 * (profile.texts + profile.marks) > rows && ![...profile.spellings].some(isFailedFormula));
const isDistinct = (column: Column): boolean => new Set(column.cells()).size === column.rows;
const hasNames = (columns: readonly Column[]): boolean => columns.some(({ verdict }) => verdict?.kind === 'names');

const emptyColumn: ColumnRule = ({ profile, heading, cells }) => {
  if (
    profile.numbers === 0 &&
    cells().every((cell) => cell === '' || cell === '*' || cell === '.' || /^(NA|NaN)$/.test(cell))
  )
    return leftOutAs('empty', 'empty');
  return isRemarksHeading(heading) && profile.numbers === 0 && (cells().includes('') || profile.spellings.size > 4)
    ? guessedAs('text', 'remarks')
    : undefined;
};

const nameColumn: ColumnRule = (column, { columns, hasHeader }) => {
  const headed = hasHeader && /^(|name|id|run|unnamed: 0)$/i.test(column.heading);
  const opens = column.index === 0 && isText(column) && columns.length > 1;
  const isNamed = (headed || opens) && !hasNames(columns);
  return isNamed && (isDistinct(column) || (headed && isText(column) && isNearlyDistinct(column)))
    ? guessedAs('names', 'it names the runs')
    : undefined;
};

/** Of Minitab's worksheet. */
const BOOKKEEPING = /^(center ?pt|pt ?type|blocks?)$/;

/** A run's number needs the heading as well as the values: a factor may count from one too. */
const counterColumn: ColumnRule = (column, { columns }) => {
  const words = wordsOf(column.heading);
  const mayCount = isRowIndex(column) || isCounterHeading(column.heading) || /^X(\.\d)?$/.test(column.heading);
  if (!(mayCount || BOOKKEEPING.test(words)) || isText(column)) return undefined;
  if (columns.every((other) => other === column || other.verdict)) return undefined;
  const headings = columns.map(({ heading }) => wordsOf(heading));
  // R's read.csv calls the row names X. Beside Y or X2, it is a factor.
  const fromR =
    /^X(\.\d)?$/.test(column.heading) &&
    column.index < 3 &&
    alwaysRises(column) &&
    !headings.some((other) => /^[yz]$/.test(other) || (/^x ?2$/.test(other) && !headings.includes('x1')));
  if (isEarlierRowIndex(column, columns)) return guessedAs('counter', "a run's number");
  const numbered =
    column.rows > 2 &&
    (isRowIndex(column) || isCounterHeading(column.heading) || (fromR && isWholeWithin(column, 1, column.rows))) &&
    identifiesRows(column);
  if (numbered)
    return hasNames(columns) || /^std/.test(words) || fromR
      ? guessedAs('counter', "a run's number")
      : guessedAs('names', 'it names the runs');
  const bookkeeping =
    BOOKKEEPING.test(words) &&
    headings.some((other) => /^std ?order$/.test(other)) &&
    (!words.startsWith('block') || isConstant(column));
  return bookkeeping ? guessedAs('flags', 'no factor') : undefined;
};

export const asFactor = (text: boolean): Verdict => ({
  kind: text ? 'categories' : 'numbers',
  used: true,
  reason: 'a factor',
});

export const CANDIDATES: Role = {
  name: 'candidates',
  rowsAreItems: true,
  summaries: 'checked',
  rules: [emptyColumn, nameColumn, counterColumn],
  fallback: (column) => asFactor(isText(column)),
};
