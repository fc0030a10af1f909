import { InputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Formula, Term } from '../../language/formula.js';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import { quoted } from '../../table/numbers.js';
import type { Covariates } from './model.js';

export function namedModel(
  model: string,
  candidates: Covariates,
  used: readonly number[],
  reader: Reader,
): Formula {
  const { columns } = candidates.table;
  const main: Term[] = used.map((j) => [{ label: columns[j], column: columns[j] }]);
  enforce(mention('model'), 'or more terms', main.length, reader.limits.terms);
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
      say`${mention('model')}: unknown model ${quoted(model)}. Use linear, interactions, quadratic, matrix, or a formula that starts with ~.`,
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
