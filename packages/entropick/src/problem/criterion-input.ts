import { type CriterionInput, type Dense, sharedDense } from '@entropick/core';
import { itemsByCandidate, itemsOf, type Model } from './model.js';
import type { Question } from './question.js';
import { widened } from './widened.js';

/** The model matrix with a row for each item, and with the side conditions' terms after its own. */
function modelMatrix(matrix: Dense, { items, terms }: Model): Dense {
  if (items.length === matrix.rows && terms.length === 0) return matrix;
  const { columns, values } = matrix;
  const expanded = sharedDense(items.length, columns + terms.length);
  items.forEach((item, row) => {
    const start = row * expanded.columns;
    expanded.values.set(values.subarray(item.candidate * columns, (item.candidate + 1) * columns), start);
    terms.forEach((term, k) => (expanded.values[start + columns + k] = term.value(item)));
  });
  return expanded;
}

/** The question's data and options as the criterion takes them, with the model's items as its candidates. */
export function criterionInput(
  { dataset, criterionOptions, targets }: Question,
  model: Model,
  sizes: Pick<CriterionInput, 'size' | 'mostSize' | 'neutral'>,
): CriterionInput {
  const { covariance, features, noise, design, names, domain, trend } = dataset;
  const uses = itemsByCandidate(model);
  const terms = [...(design?.terms ?? []), ...model.terms.map(({ name }) => name)];
  return {
    ...sizes,
    names: model.items.map(({ candidate }) => names.list[candidate]),
    include: itemsOf(model, model.include),
    exclude: itemsOf(model, model.exclude),
    covariance,
    features,
    noise: noise && { ...noise, shares: [...noise.shares, ...model.terms.map(() => 0)] },
    design: design && {
      matrix: modelMatrix(design.matrix, model),
      terms,
      prior: design.prior && widened(design.prior, terms.length),
      ...(design.region && { region: design.region }),
    },
    top: criterionOptions.top as number | undefined,
    targets: targets.flatMap((target) => uses[target]),
    ...(domain && { domain }),
    ...(trend && { trend }),
    options: criterionOptions,
  };
}
