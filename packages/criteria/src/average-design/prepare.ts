import { type CriterionInput, InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { checkRuns } from '../design/enough-runs.js';
import type { OrthonormalDesign } from '../design/orthonormal.js';
import { inRawTerms, type WeightRoot } from '../design/weights.js';
import type { AverageDesign } from './objective.js';

/** `rawWeights` is the same root for the raw terms, where that is known exactly. */
export function prepareAverage(
  input: CriterionInput,
  design: OrthonormalDesign,
  weights: WeightRoot,
  rawWeights: WeightRoot = inRawTerms(design, weights),
): AverageDesign {
  checkRuns(design, input);
  const length = Math.hypot(...weights.map((row) => Math.hypot(...row)));
  if (!(length > 0))
    throw new InputError(
      say`The model is zero on every candidate, so there is nothing to predict. Change the ${mention('model')}.`,
      'model',
    );
  const [root, rawRoot] = [weights, rawWeights].map((rows) =>
    rows.map((row) => row.map((value) => value / length)),
  );
  const { matrix, prior } = input.design!;
  return { ...design, matrix, prior, size: input.size, root, rawRoot, scale: -2 * Math.log(length) };
}
