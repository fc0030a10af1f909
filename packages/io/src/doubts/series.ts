import {
  hasFewValues,
  isConstant,
  isMonotone,
  isWholeWithin,
  numbersOf,
  steadyStep,
} from '../table/columns/series.js';
import { type Check, namesOf, type Site, type Variable } from './evidence.js';

/** Ten readings are in order by chance once in two million. */
const LEAST_RAMP = 10;

export const constants: Check = ({ sites, features = [], asProducts, isScaleFree }) => {
  // A feature of zeros adds nothing, and one of ones is an intercept.
  const counted = asProducts && !isScaleFree ? features.filter(({ at }) => at(0) !== 0 && at(0) !== 1) : [];
  const flat =
    sites?.filter(({ deviation, rows }) => deviation === 0 && rows > 2) ??
    counted.filter((feature) => feature.rows > 2 && isConstant(feature));
  return [{ names: namesOf(flat), cause: (are) => `${are} constant, as a code or a stuck sensor is` }];
};

const isRamp = (site: Site): boolean =>
  isMonotone(site) &&
  !hasFewValues(site, 2) &&
  (numbersOf(site).length >= LEAST_RAMP || Math.abs(Math.abs(steadyStep(site)) - 1) < 1e-9);

/** A table of items may be sorted by any column, so there it takes equal steps too. */
const countsItems = (column: Variable): boolean =>
  column.rows >= 6 && steadyStep(column) === 1 && isWholeWithin(column);

/** Where many columns are ramps, as totals to date are, none stands out. */
export const ramps: Check = ({ sites, features, factors }) => {
  const all = sites ?? features ?? factors ?? [];
  const found = sites?.filter(isRamp) ?? all.filter(countsItems);
  const standOut = 3 * found.length <= all.length + 1;
  return [
    {
      names: standOut ? namesOf(found) : [],
      cause: (are) => `${are} in order from the first row to the last, as a counter, a year or a running total is`,
    },
  ];
};
