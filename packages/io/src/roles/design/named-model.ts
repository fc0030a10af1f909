// The models that have a name in place of a formula.
import { InputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Formula, Term } from '../../language/formula.js';
import { enforce } from '../../source/limits.js';
import type { Reader } from '../../source/reader.js';
import { quoted } from '../../table/numbers.js';
import type { Mixture } from './mixture.js';
import type { Covariates } from './model.js';

export const POLYNOMIAL_MODELS: readonly string[] = ['linear', 'interactions', 'quadratic'];

const mainEffects = ({ table: { columns } }: Covariates, used: readonly number[]): Term[] =>
  used.map((j) => [{ label: columns[j], column: columns[j] }]);

const pairsOf = (main: readonly Term[]): Term[] =>
  main.flatMap((a, i) => main.slice(i + 1).map((b) => [...a, ...b]));

function squares(candidates: Covariates, used: readonly number[], reader: Reader): Term[] {
  const { columns } = candidates.table;
  const numeric = used.filter((j) => !candidates.isText(j));
  const flat = numeric.filter((j) => new Set(candidates.numbers(j)).size === 2);
  if (flat.length > 0)
    reader.note(
      'model',
      `The model has no square of ${listed(flat.map((j) => quoted(columns[j])))}: two levels cannot show curvature.`,
    );
  return numeric
    .filter((j) => !flat.includes(j))
    .map((j): Term => [{ label: `${columns[j]}^2`, compute: (valueOf) => valueOf(columns[j]) ** 2 }]);
}

export function quadraticTerms(candidates: Covariates, used: readonly number[], reader: Reader): Term[] {
  enforce(mention('model'), 'or more terms', used.length, reader.limits.terms);
  const main = mainEffects(candidates, used);
  return [...main, ...pairsOf(main), ...squares(candidates, used, reader)];
}

/**
 * The components' sum stands for the intercept, and their pairs for their squares. Likewise, the products of another
 * factor with all the components stand for its main effect, as in the model of Kowalski, Cornell and Vining.
 */
function scheffe(
  model: string,
  candidates: Covariates,
  used: readonly number[],
  mixture: Mixture,
  reader: Reader,
): Formula {
  const { components, total } = mixture;
  const others = used.filter((j) => !components.includes(j));
  const [own, rest] = [components, others].map((list) => mainEffects(candidates, list));
  const names = listed(components.map((j) => quoted(candidates.table.columns[j])));
  reader.note(
    'mixture',
    `${names} add up to ${total} in every run, so this is a mixture, and the model is Scheffé's: it has no intercept${model === 'linear' ? '' : ', and no square of a component'}.`,
    'model',
  );
  const curved = model === 'quadratic' ? squares(candidates, others, reader) : [];
  const terms = model === 'linear' ? [...own, ...rest] : [...own, ...pairsOf([...own, ...rest]), ...curved];
  return { intercept: false, spansConstant: true, terms };
}

export function namedModel(
  model: string,
  candidates: Covariates,
  used: readonly number[],
  reader: Reader,
  mixture?: Mixture,
): Formula {
  const { columns } = candidates.table;
  enforce(mention('model'), 'or more terms', used.length, reader.limits.terms);
  if (model === 'matrix')
    return {
      intercept: false,
      terms: used.map((j) => [{ label: columns[j], compute: (valueOf) => valueOf(columns[j]) }]),
    };
  if (!POLYNOMIAL_MODELS.includes(model))
    throw new InputError(
      say`${mention('model')}: unknown model ${quoted(model)}. Use linear, interactions, quadratic, matrix, or a formula that starts with ~.`,
      'model',
    );
  if (mixture) return scheffe(model, candidates, used, mixture, reader);
  if (model === 'quadratic') return { intercept: true, terms: quadraticTerms(candidates, used, reader) };
  const main = mainEffects(candidates, used);
  return { intercept: true, terms: model === 'linear' ? main : [...main, ...pairsOf(main)] };
}
