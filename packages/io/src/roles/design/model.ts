import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Formula, Term, Variable } from '../../language/formula.js';
import { enforce } from '../../source/limits.js';
import { readNumber } from '../../table/cells.js';
import { requireColumn } from '../../table/headings.js';
import type { Sites } from '../sites/sites.js';
import { orthogonalPowers } from './bases.js';
import type { Candidates } from './candidates.js';

export interface ModelColumn {
  readonly label: string;
  value(row: number): number;
}

/** What a formula needs of a table. */
export type Covariates = Pick<Candidates, 'isText' | 'numbers' | 'levels'> & {
  readonly table: Omit<Sites, 'rows'>;
  readonly rows: { readonly length: number };
};

function computedColumns(candidates: Covariates, { label, compute, powers }: Variable): ModelColumn[] {
  const indices = new Map<string, number>();
  const indexOf = (name: string): number =>
    indices.get(name) ?? indices.set(name, requireColumn(candidates.table, name, 'model')).get(name)!;
  const value = (row: number): number => compute!((name) => candidates.numbers(indexOf(name))[row]);
  if (!powers) return [{ label, value }];
  const orthogonal = powers.raw
    ? undefined
    : orthogonalPowers(range(candidates.rows.length).map(value), powers.degree, label);
  return range(powers.degree).map((k) => ({
    label: `${label}[${k + 1}]`,
    value: (row) => orthogonal?.[k][row] ?? value(row) ** (k + 1),
  }));
}

const isFactor = (candidates: Covariates, { column, asFactor }: Variable): boolean =>
  asFactor ?? (column !== undefined && candidates.isText(requireColumn(candidates.table, column, 'model')));

/** A variable's columns. A factor drops its first level unless it is coded in `full`. */
function encode(candidates: Covariates, variable: Variable, full: boolean): ModelColumn[] {
  if (variable.compute) return computedColumns(candidates, variable);
  const { label } = variable;
  const column = requireColumn(candidates.table, variable.column!, 'model');
  if (!isFactor(candidates, variable)) return [{ label, value: (row) => candidates.numbers(column)[row] }];
  const levels = candidates.levels(column);
  const sorted = [...new Set(levels)].sort();
  // The level 5 comes before the level 10, as in R.
  const amounts = new Map(sorted.map((level) => [level, readNumber(level, candidates.table)]));
  if (![...amounts.values()].includes(NaN)) sorted.sort((a, b) => amounts.get(a)! - amounts.get(b)!);
  return sorted
    .slice(full ? 0 : 1)
    .map((level) => ({ label: `${label}[${level}]`, value: (row) => Number(levels[row] === level) }));
}

/** Without an intercept, R codes the first factor of the first term that has one in full. */
function standInForIntercept(
  { intercept, terms, order = [] }: Formula,
  candidates: Covariates,
): [Term, Variable] | [] {
  const term = intercept ? undefined : terms.find((own) => own.some((variable) => isFactor(candidates, variable)));
  if (!term) return [];
  const factors = term.filter((variable) => isFactor(candidates, variable));
  return [term, factors.sort((a, b) => order.indexOf(a.label) - order.indexOf(b.label))[0]];
}

/** Treatment coding by R's rule: a factor is coded in full unless an earlier term holds the rest of its term. */
export function modelColumns(formula: Formula, candidates: Covariates, most: number): ModelColumn[] {
  const { intercept, terms } = formula;
  enforce(mention('model'), 'or more terms', terms.length, most);
  const labels = terms.map((term) => new Set(term.map(({ label }) => label)));
  const [firstTerm, firstFactor] = standInForIntercept(formula, candidates);
  const columns: ModelColumn[] = intercept ? [{ label: 'intercept', value: () => 1 }] : [];
  for (const [t, term] of terms.entries()) {
    let products: ModelColumn[] | undefined;
    for (const variable of term) {
      const rest = term.filter((other) => other !== variable);
      const covered =
        rest.length === 0 ||
        labels.some((held, earlier) => earlier < t && rest.every(({ label }) => held.has(label)));
      const parts = encode(candidates, variable, !covered || (term === firstTerm && variable === firstFactor));
      enforce(mention('model'), 'or more terms', columns.length + parts.length * (products?.length ?? 1), most);
      products =
        products?.flatMap((a) =>
          parts.map((b) => ({
            label: `${a.label}:${b.label}`,
            value: (row: number) => a.value(row) * b.value(row),
          })),
        ) ?? parts;
    }
    columns.push(...products!);
  }
  if (columns.length === 0) throw new InputError(say`${mention('model')}: the model has no terms.`, 'model');
  return columns;
}
