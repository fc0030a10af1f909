import type { Criterion } from '@entropick/core';
import { eigenvalueFloor, gram, transpose } from '@entropick/linalg';
import { type AverageDesign, averageObjective } from '../average-design/objective.js';
import { prepareAverage } from '../average-design/prepare.js';
import { withRandomBlocks } from '../average-design/random-blocks.js';
import { designBlur } from '../design/information.js';
import { gramInvariant } from '../design/invariant.js';
import { orthonormalise } from '../design/orthonormal.js';
import { predictionWeights } from '../design/weights.js';
import { meanVarianceWords } from '../words.js';

export const iOptimal: Criterion<'weighted-design' | 'prediction', unknown, 'i-optimal'> = withRandomBlocks({
  kind: 'criterion',
  name: 'i-optimal',
  description: "The mean variance of the model's predictions over the candidates",
  question: 'Which runs predict the response best?',
  goal: 'Predict the response',
  source: 'design',
  words: meanVarianceWords("of the predictions, in units of the error's", 'in the predictions'),
  fingerprint: 'minus the logarithm of the mean',
  offers: ['weighted-design', 'prediction'],
  takes: ['neutral', 'mostSize'],
  monotone: true,
  prepare(input): AverageDesign {
    const design = orthonormalise(input, 'i-optimal');
    return prepareAverage(input, design, predictionWeights(design, input.design!));
  },
  blur: designBlur,
  create(data: AverageDesign, workspace) {
    const { runs, ...objective } = averageObjective(data, workspace);
    const { size, root, scale, matrix } = data;
    let least: number | undefined;
    // If the hat matrix moves by δ, the runs move by δ·√size, and so do the weights. And tr M⁻¹ ≤ variance / λ_min(W).
    const invariant = gramInvariant(runs.all, matrix.rows, workspace, (spread, floor) => {
      least ??=
        Math.max(
          0,
          eigenvalueFloor(gram(workspace.matrix(), transpose(workspace.matrix(), workspace.from(root)))),
        ) * Math.exp(-scale);
      return spread * (4 * size * (1 + root.length + Math.exp(-floor) / least) + 2 * Math.sqrt(size / least));
    });
    return { ...objective, traits: { of: objective.score, invariant: { ...invariant, countsExcluded: true } } };
  },
});
