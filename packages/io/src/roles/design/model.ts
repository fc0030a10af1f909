import { InputError, listed } from '@entropick/core';
import { type Formula, type Term, termKey, type Variable } from '../../language/formula.js';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import { requireColumn } from '../../table/headings.js';
import { quoted } from '../../table/numbers.js';
import type { Candidates } from './candidates.js';

export interface ModelColumn {
  readonly label: string;
  value(row: number): number;
}

/** A variable's columns. A factor drops its first level unless it is coded in `full`. */
function encode(
  candidates: Candidates,
  { label, column: heading, asFactor, compute }: Variable,
  full: boolean,
): ModelColumn[] {
  const indices = new Map<string, number>();
  const indexOf = (name: string): number =>
    indices.get(name) ?? indices.set(name, requireColumn(candidates.table, name, 'model')).get(name)!;
  if (compute) return [{ label, value: (row) => compute((name) => candidates.numbers(indexOf(name))[row]) }];
  const column = indexOf(heading!);
  if (!asFactor && !candidates.isText(column)) return [{ label, value: (row) => candidates.numbers(column)[row] }];
  const levels = candidates.levels(column);
  return [...new Set(levels)]
    .sort()
    .slice(full ? 0 : 1)
    .map((level) => ({ label: `${label}[${level}]`, value: (row) => Number(levels[row] === level) }));
}

export function namedModel(
  model: string,
  candidates: Candidates,
  used: readonly number[],
  reader: Reader,
): Formula {
  const { columns } = candidates.table;
  const main: Term[] = used.map((j) => [{ label: columns[j], column: columns[j] }]);
  enforce('--model', 'or more terms', main.length, reader.limits.terms);
  if (model === 'matrix')
    return {
      intercept: false,
      terms: used.map((j) => [{ label: columns[j], compute: (valueOf) => valueOf(columns[j]) }]),
    };
  if (model === 'linear') return { intercept: true, terms: main };
  const pairs = main.flatMap((a, i) => main.slice(i + 1).map((b) => [...a, ...b]));
  if (model === 'interactions') return { intercept: true, terms: [...main, ...pairs] };
  if (model !== 'quadratic')
    throw new InputError(
      `--model: unknown model ${quoted(model)}. Use linear, interactions, quadratic, matrix, or a formula that starts with ~.`,
      'model',
    );
  const numeric = used.filter((j) => !candidates.isText(j));
  const flat = numeric.filter((j) => new Set(candidates.numbers(j)).size === 2);
  if (flat.length > 0)
    reader.note(
      'model',
      `The model has no square of ${listed(flat.map((j) => quoted(columns[j])))}: two levels cannot show curvature.`,
    );
  const squares = numeric
    .filter((j) => !flat.includes(j))
    .map((j): Term => [{ label: `${columns[j]}^2`, compute: (valueOf) => valueOf(columns[j]) ** 2 }]);
  return { intercept: true, terms: [...main, ...pairs, ...squares] };
}

/** Treatment coding by R's rule: a factor is coded in full where the term without it is not in the model. */
export function modelColumns({ intercept, terms }: Formula, candidates: Candidates, most: number): ModelColumn[] {
  const present = new Set([...terms.map(termKey), ...(intercept ? [''] : [])]);
  const columns: ModelColumn[] = intercept ? [{ label: 'intercept', value: () => 1 }] : [];
  for (const term of terms) {
    let products: ModelColumn[] | undefined;
    for (const variable of term) {
      const parts = encode(candidates, variable, !present.has(termKey(term.filter((other) => other !== variable))));
      enforce('--model', 'or more terms', columns.length + parts.length * (products?.length ?? 1), most);
      if (term.length === 1 && parts.length > 1) present.add('');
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
  if (columns.length === 0) throw new InputError('--model: the model has no terms.', 'model');
  return columns;
}
