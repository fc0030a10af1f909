// The terms of an unknown mean, at every site.
import { type Dense, InputError, isInputError, listed, range, sharedDense } from '@entropick/core';
import { mention, Phrase, phraseOf, propose, say } from '@entropick/core/internal';
import { parseFormula } from '../language/formula.js';
import { enforce } from '../source/limits.js';
import { layoutOf } from '../source/read-options.js';
import type { Reader } from '../source/reader.js';
import { withIntercept } from '../statistics/basis.js';
import { onPlane } from '../statistics/kernels.js';
import { isMissing, readNumber } from '../table/cells.js';
import { quoted } from '../table/numbers.js';
import { numbersOf, tableWith, textsOf } from './attributes.js';
import type { DataOptions, Dataset } from './dataset.js';
import { type Covariates, type ModelColumn, modelColumns } from './design/model.js';

const MOST_TERMS = 50;

type TrendTerm = Pick<ModelColumn, 'label' | 'value'>;

function planeTerms({ coordinates }: Dataset): TrendTerm[] {
  if (!coordinates)
    throw new InputError(
      say`${mention('trend')} linear needs coordinates. Give them with ${mention('sites', 'FILE')}.`,
      'trend',
    );
  const points = onPlane(coordinates);
  return range(Math.min(...points.map(({ length }) => length))).map((axis) => ({
    label: 'xyz'[axis],
    value: (j) => points[j][axis],
  }));
}

function covariatesOf(reader: Reader, dataset: Dataset, options: DataOptions): Covariates {
  const table = tableWith(dataset, [...(dataset.sites?.columns ?? []), ...(dataset.table?.columns ?? [])]);
  if (!table)
    throw new InputError(
      say`${mention('trend')} names columns, and there is no table to hold them. Give one with ${mention('sites', 'FILE')}.`,
      'trend',
    );
  /** Each column is read once, and must be whole. */
  function whole<Values extends ArrayLike<unknown>>(read: (heading: string) => Values): (column: number) => Values {
    const known = new Map<number, Values>();
    return (column) => {
      if (known.has(column)) return known.get(column)!;
      const values = read(table!.columns[column]);
      const gap = Array.from(values).findIndex((value) => value === undefined || Number.isNaN(value));
      if (gap < 0) return known.set(column, values).get(column)!;
      throw new InputError(
        say`${mention('trend')}: the site ${quoted(dataset.names.list[gap])} has no value of ${quoted(table!.columns[column])}. Give one for every site, those in place and the targets too.`,
        'trend',
        'missing-value',
      );
    };
  }
  return {
    table,
    rows: table.rows,
    isText(column) {
      const cells = table.rows.map((line) => line?.cells[column] ?? '').filter((cell) => !isMissing(cell));
      return 2 * cells.filter((cell) => Number.isNaN(readNumber(cell, table))).length > cells.length;
    },
    numbers: whole((heading) => numbersOf(dataset, heading, 'trend', layoutOf(options).isKept)),
    levels: whole((heading) => textsOf(reader, dataset, heading, 'trend', options) as string[]),
  };
}

/** The formula's own errors name --model. */
function aboutTrend(error: unknown): unknown {
  if (!isInputError(error)) return error;
  const parts = phraseOf(error).parts.map((part) =>
    typeof part === 'object' && 'option' in part && part.option === 'model' ? { option: 'trend' } : part,
  );
  return new InputError(new Phrase(parts), error.option === 'model' ? 'trend' : error.option, error.code);
}

function termsOf(reader: Reader, dataset: Dataset, options: DataOptions, trend: string): TrendTerm[] {
  if (trend === 'constant') return [];
  if (trend === 'linear') return planeTerms(dataset);
  if (!trend.includes('~'))
    throw new InputError(
      say`${mention('trend')}: unknown trend ${quoted(trend)}. Use ${propose('trend', 'constant')}, linear, or a formula such as "~ depth + soil".`,
      'trend',
    );
  const formula = parseFormula(trend, [], reader.limits);
  if (!formula.intercept || /(^|[\s~+])\.($|[\s+^-])/.test(trend))
    throw new InputError(
      say`${mention('trend')} always has an intercept, and takes no dot. Name each of its columns, as in "~ depth + soil".`,
      'trend',
    );
  return modelColumns(formula, covariatesOf(reader, dataset, options), reader.limits.terms).slice(1);
}

/** Orthogonal over the sites, with mean squares of 1. The first is the constant. */
export function readTrend(reader: Reader, dataset: Dataset, options: DataOptions): Dense {
  const { list } = dataset.names;
  let terms: TrendTerm[];
  let columns: number[][];
  try {
    terms = termsOf(reader, dataset, options, options.trend!.trim());
    enforce(mention('trend'), 'terms', terms.length + 1, MOST_TERMS);
    columns = terms.map(({ value }) => list.map((_, j) => value(j)));
  } catch (error) {
    throw aboutTrend(error);
  }
  columns.forEach((column, l) => {
    const wild = column.findIndex((value) => !(Math.abs(value) < 1e150));
    if (wild >= 0)
      throw new InputError(
        say`${mention('trend')}: the term ${quoted(terms[l].label)} is not finite at the site ${quoted(list[wild])}. Change the trend, or remove the site.`,
        'trend',
      );
  });
  reader.access.record?.({ trend: columns });
  const { basis, dependent } = withIntercept(columns, list.length);
  if (dependent.length > 0)
    reader.note(
      'trend',
      say`${mention('trend')}: left out ${listed(dependent.map((l) => quoted(terms[l].label)))}, which the other terms determine.`,
      'trend',
    );
  // A site whose leverage is 1 is the only one with some term, as a level that is misspelled once makes it.
  const alone = list.filter((_, j) => basis.reduce((sum, column) => sum + column[j] ** 2, 0) > 1 - 1e-9);
  if (alone.length > 0 && list.length > basis.length)
    reader.warn(
      'trend',
      say`${mention('trend')}: ${listed(alone.map(quoted))} alone can tell one of its terms, so every answer must hold that. Check its values.`,
      'trend',
    );
  const trend = sharedDense(list.length, basis.length);
  basis.forEach((column, l) =>
    column.forEach((value, j) => (trend.values[j * basis.length + l] = value * Math.sqrt(list.length))),
  );
  return trend;
}
