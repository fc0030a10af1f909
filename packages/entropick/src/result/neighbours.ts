// How a choice does on the measures that it was not chosen for.
import { type Details, range, type Remark } from '@entropick/core';
import { mention, propose, say, warning } from '@entropick/core/internal';
import { designValues } from '@entropick/criteria';
import { krige, shareLeft } from '@entropick/criteria/internal';
import { crossValidatedLeft } from '../prediction/cross-validation.js';
import { testLeft } from '../prediction/predictor.js';
import type { Formulation } from '../problem/formulation.js';
import { itemsOf, rowsOf } from '../problem/model.js';
import type { Question } from '../problem/question.js';
import { randomSubsets } from './random-subsets.js';

/** A share takes about size²·n operations. Past `most` there is none, and the random ones together get `random`. */
const WORK = { most: 1e10, random: 2e7 };
const FORMING = 100;
const RANDOM_CHOICES = { least: 3, most: 41, tries: 2000 };

/** The random choices are tested on at most about `each` of the withheld times, and on `together` of them in all. */
const RANDOM_TESTS = { each: 2000, together: 8000 };
/** A choice is fitted to noise where cross-validation leaves both this many times as much variance, and this much more. */
const OVERFIT = { factor: 1.5, excess: 0.1 };

type Typical = Pick<Details, 'unexplainedAtRandom' | 'testLeftAtRandom'>;
const typicals = new WeakMap<Formulation, Typical>();

const finiteOnly = <T extends object>(figures: T): T =>
  Object.fromEntries(Object.entries(figures).filter(([, value]) => Number.isFinite(value))) as T;

function sharesOf(
  { question: { dataset, targets } }: Formulation,
  indices: readonly number[],
): { unexplained: number; varianceLeft: number } {
  const { covariance, features, trend, names, domain = range(names.list.length) } = dataset;
  const kriging = krige(covariance ?? features!, indices, { trend });
  const shareAt = (sites: readonly number[]): number => (kriging ? shareLeft(kriging, sites) : Infinity);
  const chosen = new Set(indices);
  return {
    unexplained: shareAt(targets.length > 0 ? targets : domain.filter((j) => !chosen.has(j))),
    varianceLeft: shareAt(domain),
  };
}

/** The medians, or nothing where the constraints admit too few random choices. */
function typicalOf(formulation: Formulation, work: number): Typical {
  const { least, most, tries } = RANDOM_CHOICES;
  const { dataset } = formulation.question;
  const count = Math.max(least, Math.min(most, Math.floor(WORK.random / work)));
  const subsets = randomSubsets(
    formulation,
    count,
    Math.max(most, Math.min(tries, WORK.random / formulation.problem.n)),
  );
  if (subsets.length < least) return {};
  const median = (measure: (indices: number[]) => number, some = subsets): number =>
    some.map((subset) => measure(itemsOf(formulation, subset))).sort((a, b) => a - b)[some.length >> 1];
  const unexplainedAtRandom = median((indices) => sharesOf(formulation, indices).unexplained);
  if (!dataset.withheld) return { unexplainedAtRandom };
  const stride = Math.ceil(dataset.withheld.rows / RANDOM_TESTS.each);
  const tested = subsets.slice(0, Math.ceil((RANDOM_TESTS.together * stride) / dataset.withheld.rows));
  return { unexplainedAtRandom, testLeftAtRandom: median((indices) => testLeft(dataset, indices, stride), tested) };
}

export function neighbouringMeasures(formulation: Formulation, subset: readonly number[]): Details {
  const { input } = formulation;
  const { dataset } = formulation.question;
  const indices = itemsOf(formulation, subset);
  if (input.design) return designValues(input, rowsOf(formulation, subset));
  // A row of a factor's product is formed outside the kernels.
  const forming = FORMING * (input.features?.matrix.columns ?? 0);
  const work = indices.length * (indices.length + forming) * input.names.length;
  // A test was asked for, so it is made however long it takes.
  const tested = { testLeft: dataset.withheld && testLeft(dataset, indices) };
  if (work > WORK.most) return finiteOnly(tested);
  const { unexplained, varianceLeft } = sharesOf(formulation, indices);
  if (!typicals.has(formulation)) typicals.set(formulation, typicalOf(formulation, work));
  const { unexplainedAtRandom, testLeftAtRandom } = typicals.get(formulation)!;
  return finiteOnly({
    ...(Number.isFinite(unexplained) && { unexplained, unexplainedAtRandom }),
    varianceLeft,
    ...tested,
    testLeftAtRandom,
    crossValidatedLeft: dataset.training && crossValidatedLeft(dataset, indices),
  });
}

/** It holds no figures, so that a sweep says it once. */
export function overfitRemarks(
  { dataset }: Question,
  { varianceLeft = NaN, crossValidatedLeft: left = NaN }: Details,
): Remark[] {
  if (!(left > OVERFIT.factor * varianceLeft && left > varianceLeft + OVERFIT.excess)) return [];
  const cure =
    dataset.training!.intensity > 0 ? say`Raise ${mention('shrink')}` : say`Add ${propose('shrink', 'auto')}`;
  const text = say`the choice predicts times that it has not seen far worse than the covariance promises, so it is partly fitted to noise, or to a passing pattern. ${cure}, or give more readings.`;
  return [warning('overfit', text, 'shrink')];
}
