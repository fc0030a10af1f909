// Columns of a table of items that are no measurement: a response among features, and codes for categories.
import { range } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { shellWord } from '../source/read-options.js';
import { isConstant, isWholeWithin, numbersOf } from '../table/columns/series.js';
import { type Check, correlation, namesOf, sampleOf, type Variable } from './evidence.js';

const MOST_CODES = 9;
/** So many columns must be of one kind before one of another kind stands out. */
const LEAST_ALIKE = 8;
/** Responses stand at either end, and there are at most so many at each. */
const MOST_AT_AN_END = 5;
/** Neighbours in a spectrum are correlated by more than the first, and a response with them by less than the second. */
const NEIGHBOURS = { smooth: 0.97, rough: 0.8 };

/** Whether it takes the values 1, 2, 3, … or 0, 1, 2, …, each more than once. */
function holdsCodes(column: Variable, lowest: number): boolean {
  if (!isWholeWithin(column, lowest, MOST_CODES)) return false;
  const levels = [...new Set(numbersOf(column))];
  const first = Math.min(...levels);
  return (
    levels.length > 2 &&
    first <= 1 &&
    Math.max(...levels) - first === levels.length - 1 &&
    column.rows >= 2 * levels.length
  );
}

export const codesAsSlopes: Check = ({ factors = [], modelWithLevels }) => {
  const names = namesOf(factors.filter((factor) => factor.isSlope && holdsCodes(factor, 1)));
  if (names.length === 0) return [];
  const model = modelWithLevels!(names);
  return [
    {
      names,
      cause: (are) => `${are} numbered 1, 2, 3 and so on, and those count as amounts on a straight line`,
      cure: say`If they stand for categories, use ${propose('model', model, shellWord(model))}.`,
    },
  ];
};

/** Where many features are such numbers, they are scores or counts. */
export const codesAsFeatures: Check = ({ features = [] }) => {
  const whole = features.filter((feature) => isWholeWithin(feature, 0, MOST_CODES));
  // A class of two is told from a feature of two only by standing last, as the one such column.
  const isLabel = (feature: Variable): boolean =>
    feature === features.at(-1) &&
    features.length > 4 &&
    !isConstant(feature) &&
    !features.slice(0, -1).some((other) => isWholeWithin(other));
  const coded =
    4 * whole.length <= features.length
      ? whole.filter((feature) => holdsCodes(feature, 0) || isLabel(feature))
      : [];
  return [
    { names: namesOf(coded), cause: (are) => `${are} a few whole numbers in a run, as a class or a code is` },
  ];
};

/** How many columns at the start stand apart from the body of the table. */
function apartAtStart(columns: readonly Variable[]): number {
  const ends = Math.min(MOST_AT_AN_END, (columns.length - LEAST_ALIKE + 1) >> 1);
  const body = columns.slice(ends, columns.length - ends);
  const near = columns.slice(0, ends + LEAST_ALIKE).map(sampleOf);
  const links = range(near.length - 1).map((j) => Math.abs(correlation(near[j], near[j + 1])));
  if (links.slice(ends).every((link) => link > NEIGHBOURS.smooth))
    return links.findLastIndex((link) => link < NEIGHBOURS.rough) + 1;
  const isWhole = isWholeWithin(body[0]);
  const isOdd = (column: Variable): boolean => isWholeWithin(column) !== isWhole && !isConstant(column);
  return body.some(isOdd) ? 0 : columns.findIndex((column) => !isOdd(column));
}

export const responses: Check = ({ features = [] }) => {
  if (features.length <= LEAST_ALIKE || features[0].rows < 6) return [];
  const found = [features, features.toReversed()].flatMap((columns) => columns.slice(0, apartAtStart(columns)));
  return [
    { names: namesOf(found), cause: (are) => `${are} unlike the other features, as a response or a label is` },
  ];
};
