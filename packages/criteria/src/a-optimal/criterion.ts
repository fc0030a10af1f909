import { type Criterion, type Invariant, range } from '@entropick/core';
import type { Workspace } from '@entropick/linalg';
import { type AverageDesign, averageObjective } from '../average-design/objective.js';
import { prepareAverage } from '../average-design/prepare.js';
import { withRandomBlocks } from '../average-design/random-blocks.js';
import { designBlur } from '../design/information.js';
import { gramInvariant } from '../design/invariant.js';
import { orthonormalise } from '../design/orthonormal.js';
import { coefficientWeights } from '../design/weights.js';
import { meanVarianceWords } from '../words.js';

/** The invariant holds the runs once more. No symmetry is sought among more than this. */
const MOST_SYMMETRIC_RUNS = 50_000;

/**
 * The score depends on the units, so only a rotation of the raw runs keeps it, and only under a prior that is a multiple
 * of I. Each eigenvalue of M moves by at most size·spread, and so ln tr M⁻¹ by at most that times tr M⁻¹.
 */
function invariantOf({ matrix, prior, size, vectors }: AverageDesign, workspace: Workspace): Invariant | undefined {
  const { rows: n, columns: k, values } = matrix;
  const round = !prior || prior.values.every((value, at) => value === (at % (k + 1) === 0 ? prior.values[0] : 0));
  if (!round || n > MOST_SYMMETRIC_RUNS) return undefined;
  const raw = workspace.matrix(k, vectors.columns);
  for (let j = 0; j < n; j++) for (let i = 0; i < k; i++) raw.set(i, j, values[j * k + i]);
  return gramInvariant(raw, n, workspace, (spread, floor) => size * spread * k * Math.exp(-floor));
}

export const aOptimal: Criterion<'weighted-design' | 'prediction', unknown, 'a-optimal'> = withRandomBlocks({
  kind: 'criterion',
  name: 'a-optimal',
  description: "The mean variance of the model's coefficients",
  question: 'Which runs pin down each coefficient, on average?',
  goal: 'Estimate each coefficient',
  source: 'design',
  words: meanVarianceWords("of the coefficients, in units of the error's", 'in the coefficients'),
  // An example plugin of the first release has this name, and another score.
  fingerprint: 'minus the logarithm of the mean',
  offers: ['weighted-design', 'prediction'],
  takes: ['neutral', 'mostSize'],
  monotone: true,
  prepare(input): AverageDesign {
    const design = orthonormalise(input, 'a-optimal');
    const { magnitudes } = design;
    const raw = magnitudes.map((magnitude, i) =>
      range(magnitudes.length).map((j) => (i === j ? 1 / magnitude / Math.sqrt(magnitudes.length) : 0)),
    );
    return prepareAverage(input, design, coefficientWeights(design), raw);
  },
  blur: designBlur,
  create(data: AverageDesign, workspace) {
    const { runs: _runs, ...objective } = averageObjective(data, workspace);
    return { ...objective, traits: { of: objective.score, invariant: invariantOf(data, workspace) } };
  },
});
