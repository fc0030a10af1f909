import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Formula, Term, Variable } from '../../language/formula.js';
import { enforce } from '../../source/limits.js';
import { readNumber } from '../../table/cells.js';
import { requireColumn } from '../../table/headings.js';
import type { Sites } from '../sites/sites.js';
import { bSplines, orthogonalPowers } from './bases.js';
import type { Candidates } from './candidates.js';

export interface ModelColumn {
  readonly label: string;
  value(row: number): number;
  /** The table's columns that it depends on. */
  readonly reads: readonly number[];
  /** It is a product of factors as they stand: a main effect, or an interaction. */
  readonly isPlain?: boolean;
  /** Its form depends on all the candidates' values, as that of an orthogonal polynomial does. */
  readonly isFitted?: boolean;
}

/** The columns for a categorical factor, as functions of a level's place among `count`. */
export type Contrasts = (count: number) => ((level: number) => number)[];

/** Each level but the first has a column that marks it. */
const treatment: Contrasts = (count) => indicators(count).slice(1);
const indicators: Contrasts = (count) => range(count).map((marked) => (level) => Number(level === marked));

/** What a formula needs of a table. */
export type Covariates = Pick<Candidates, 'isText' | 'numbers' | 'levels'> & {
  readonly table: Omit<Sites, 'rows'>;
  readonly rows: { readonly length: number };
};

function computedColumns(candidates: Covariates, { label, compute, powers, spline }: Variable): ModelColumn[] {
  const indices = new Map<string, number>();
  compute!((name) => indices.set(name, requireColumn(candidates.table, name, 'model')).size);
  const reads = [...new Set(indices.values())];
  const value = (row: number): number => compute!((name) => candidates.numbers(indices.get(name)!)[row]);
  const basis = (count: number, entry: (row: number, k: number) => number, isFitted: boolean): ModelColumn[] =>
    range(count).map((k) => ({ label: `${label}[${k + 1}]`, value: (row) => entry(row, k), reads, isFitted }));
  if (!powers && !spline) return [{ label, value, reads }];
  if (powers?.raw) return basis(powers.degree, (row, k) => value(row) ** (k + 1), false);
  const values = range(candidates.rows.length).map(value);
  if (powers) {
    const orthogonal = orthogonalPowers(values, powers.degree, label);
    return basis(powers.degree, (row, k) => orthogonal[k][row], true);
  }
  const splinesAt = bSplines(values, spline!, label);
  const byValue = new Map(Array.from(new Set(values), (x) => [x, splinesAt(x)]));
  return basis(splinesAt(values[0]).length, (row, k) => byValue.get(values[row])![k], true);
}

const isFactor = (candidates: Covariates, { column, asFactor }: Variable): boolean =>
  asFactor ?? (column !== undefined && candidates.isText(requireColumn(candidates.table, column, 'model')));

function encode(candidates: Covariates, variable: Variable, contrasts: Contrasts): ModelColumn[] {
  if (variable.compute) return computedColumns(candidates, variable);
  const { label } = variable;
  const column = requireColumn(candidates.table, variable.column!, 'model');
  const plain = { reads: [column], isPlain: true };
  if (!isFactor(candidates, variable))
    return [{ label, value: (row) => candidates.numbers(column)[row], ...plain }];
  const levels = candidates.levels(column);
  const sorted = [...new Set(levels)].sort();
  // The level 5 comes before the level 10, as in R.
  const amounts = new Map(sorted.map((level) => [level, readNumber(level, candidates.table)]));
  if (![...amounts.values()].includes(NaN)) sorted.sort((a, b) => amounts.get(a)! - amounts.get(b)!);
  const places = new Map(sorted.map((level, place) => [level, place]));
  return contrasts(sorted.length).map((contrast, i, { length }) => ({
    label: `${label}[${sorted[sorted.length - length + i]}]`,
    value: (row) => contrast(places.get(levels[row])!),
    ...plain,
  }));
}

/** Without an intercept, R codes the first factor of the first term that has one in full. */
function standInForIntercept(
  { intercept, spansConstant, terms, order = [] }: Formula,
  candidates: Covariates,
): [Term, Variable] | [] {
  const term =
    intercept || spansConstant
      ? undefined
      : terms.find((own) => own.some((variable) => isFactor(candidates, variable)));
  if (!term) return [];
  const factors = term.filter((variable) => isFactor(candidates, variable));
  return [term, factors.sort((a, b) => order.indexOf(a.label) - order.indexOf(b.label))[0]];
}

/** By R's rule, a factor has a column for every level, and no contrasts, unless an earlier term holds the rest of its term. */
export function modelColumns(
  formula: Formula,
  candidates: Covariates,
  most: number,
  contrasts: Contrasts = treatment,
): ModelColumn[] {
  const { intercept, terms } = formula;
  enforce(mention('model'), 'or more terms', terms.length, most);
  const labels = terms.map((term) => new Set(term.map(({ label }) => label)));
  const [firstTerm, firstFactor] = standInForIntercept(formula, candidates);
  const columns: ModelColumn[] = intercept ? [{ label: 'intercept', value: () => 1, reads: [] }] : [];
  for (const [t, term] of terms.entries()) {
    let products: ModelColumn[] | undefined;
    for (const variable of term) {
      const rest = term.filter((other) => other !== variable);
      const covered =
        rest.length === 0 ||
        labels.some((held, earlier) => earlier < t && rest.every(({ label }) => held.has(label)));
      const parts = encode(
        candidates,
        variable,
        !covered || (term === firstTerm && variable === firstFactor) ? indicators : contrasts,
      );
      enforce(mention('model'), 'or more terms', columns.length + parts.length * (products?.length ?? 1), most);
      products =
        products?.flatMap((a) =>
          parts.map((b) => ({
            label: `${a.label}:${b.label}`,
            value: (row: number) => a.value(row) * b.value(row),
            reads: [...new Set([...a.reads, ...b.reads])],
            isPlain: a.isPlain && b.isPlain,
            isFitted: a.isFitted || b.isFitted,
          })),
        ) ?? parts;
    }
    columns.push(...products!);
  }
  if (columns.length === 0) throw new InputError(say`${mention('model')}: the model has no terms.`, 'model');
  return columns;
}

/** At most so many of the rows. A stride by the golden ratio meets every level, whatever order a grid is in. */
export function someRows(count: number, most: number): number[] {
  return count <= most ? range(count) : range(most).map((i) => Math.floor(count * ((i * 0.618033988749895) % 1)));
}
