// A model with guessed parameters. A run's row is the model's gradient in them, times the root of the run's weight.
import { InputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Evaluator } from '../../language/gradient.js';
import { type NameList, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import { findColumn } from '../../table/headings.js';
import { quoted } from '../../table/numbers.js';
import type { Covariates, ModelColumn } from './model.js';

/** By family: the root of a run's weight, from the model's value there. */
export const FAMILIES = {
  gaussian: (): number => 1,
  binomial: (logit: number): number => 0.5 / Math.cosh(logit / 2),
  poisson: (logarithm: number): number => Math.exp(logarithm / 2),
};
export type Family = keyof typeof FAMILIES;

export interface Guesses {
  readonly family: Family;
  readonly parameters: Readonly<Record<string, number>>;
}

export interface NonlinearModel {
  readonly guesses: Guesses;
  columnsOn(candidates: Covariates): ModelColumn[];
  rootWeightOn(candidates: Covariates): (row: number) => number;
}

function readParameters(list: NameList): Map<string, number> {
  const parameters = new Map<string, number>();
  for (const item of splitList(list)) {
    const [, name, text = ''] = /^([^=]*?)\s*=\s*(\S+)$/.exec(item) ?? [];
    const value = Number(text.replace('−', '-'));
    if (!name || !Number.isFinite(value) || parameters.has(name))
      throw new InputError(
        say`${mention('parameters')} takes each name once, with its best guess, such as a=-5,b=0.5, not ${quoted(item)}.`,
        'parameters',
      );
    parameters.set(name, value);
  }
  return parameters;
}

/** Ever smaller stand-ins for a factor of zero. */
const NEAR_ZERO = [1e-12, 1e-24, 1e-48, 1e-96, 1e-192];

/** At a dose of zero, a term such as x^h·log(x) has no value, but it has a limit. NaN where the values do not settle. */
function valueOrLimit(evaluate: Evaluator, values: readonly number[], factors: readonly number[]): number {
  const plain = evaluate(values);
  if (!Number.isNaN(plain)) return plain;
  const near = NEAR_ZERO.map((small) =>
    evaluate(values.map((value, i) => (value === 0 && factors.includes(i) ? small : value))),
  );
  const settled = near.find((value, i) => Math.abs(value - near[i - 1]) <= 1e-9 * (1 + Math.abs(value)));
  return settled !== undefined && Math.abs(settled) < 1e-9 ? 0 : (settled ?? NaN);
}

export async function nonlinearModel(
  reader: Reader,
  table: Covariates['table'],
  { model, parameters: list, family = 'gaussian' }: { model?: string; parameters?: NameList; family?: Family },
): Promise<NonlinearModel> {
  const parameters = readParameters(list!);
  const { names, value, derivative } = (await import('../../language/gradient.js')).parseDifferentiable(
    model!,
    reader.limits,
  );
  const refuse = (cause: string): never => {
    throw new InputError(say`${mention('model')} and ${mention('parameters')}: ${cause}`, 'parameters');
  };
  for (const name of parameters.keys()) {
    if (table.columns.includes(name))
      refuse(`${quoted(name)} is both a parameter and a factor. Rename the parameter.`);
    if (!names.includes(name))
      refuse(
        `the model does not use ${quoted(name)}. Write it as arithmetic in the parameters, such as "a + b*dose".`,
      );
  }
  const columns = names.map((name) => (parameters.has(name) ? -1 : findColumn(table.columns, name)));
  const constants = names.map((name, i) =>
    columns[i] >= 0 ? NaN : (parameters.get(name) ?? (name === 'pi' ? Math.PI : undefined)),
  );
  if (constants.includes(undefined))
    refuse(
      `${quoted(names[constants.indexOf(undefined)])} is neither. Give it a guess, or use a factor: ${listed(table.columns.map(quoted))}.`,
    );
  const factors = [...names.keys()].filter((i) => columns[i] >= 0);
  const reads = factors.map((i) => columns[i]);
  const at = (candidates: Covariates, evaluate: Evaluator) => {
    const text = reads.find((column) => candidates.isText(column));
    if (text !== undefined)
      refuse(`the factor ${quoted(table.columns[text])} holds text. Give its levels as numbers, such as 0 and 1.`);
    return (row: number): number =>
      valueOrLimit(
        evaluate,
        columns.map((column, i) => (column < 0 ? constants[i]! : candidates.numbers(column)[row])),
        factors,
      );
  };
  const rootWeight: Evaluator = (values) => FAMILIES[family](value(values));
  const slopes = Array.from(parameters.keys(), (name): [string, Evaluator] => {
    const slope = derivative(name);
    return [name, (values) => slope(values) * rootWeight(values)];
  });
  return {
    guesses: { family, parameters: Object.fromEntries(parameters) },
    columnsOn: (candidates) => slopes.map(([label, slope]) => ({ label, value: at(candidates, slope), reads })),
    rootWeightOn: (candidates) => at(candidates, rootWeight),
  };
}
