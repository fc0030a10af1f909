import { type Criterion, type Invariant, range } from '@entropick/core';
import { eigenvalueFloor, type Matrix } from '@entropick/linalg';
import { covarianceOf, isShared, padded, toMatrix, typicalVariance } from '../covariance/matrix.js';
import { TARGETS } from '../covariance/targets-option.js';
import { varianceBlur, type VarianceData } from './blur.js';
import { Conditioning } from './conditioning.js';
import { targetsIn, VarianceMoves } from './moves.js';
import { varianceOnFeatures } from './on-features.js';
import { addTrend, keepsTrend } from './under-trend.js';
import { checkPrior, LEAST_SHARE, WORDS } from './common.js';

/** A target's variance moves by at most spread·(1 + ‖slopes‖₁)², and keeps λ_min unless it is chosen. */
function invariantOf(c: Matrix, { targets, size, matrix, trend }: VarianceData): Invariant {
  const marked = new Set(targets);
  let least: number | undefined;
  return {
    diagonal: (j) => c.get(j, j),
    row: (j) => c.row(j),
    mark: (j) => Number(marked.has(j)),
    countsExcluded: true,
    keeps: trend && keepsTrend(matrix, trend),
    drift(spread) {
      if (spread === 0) return 0;
      least ??= Math.max(0, eigenvalueFloor(c));
      // Under a trend the slopes may be large, but a variance is at least λ_min·(1 + ‖slopes‖²).
      if (trend) return (2 * spread * (size + 1)) / least;
      const largest = targets.reduce((most, j) => Math.max(most, c.get(j, j)), 0);
      return (2 * spread * (1 + (size * largest) / least)) / least;
    },
  };
}

export const variance: Criterion<'prediction', unknown, 'variance'> = {
  kind: 'criterion',
  name: 'variance',
  description: 'The mean kriging variance of all the sites, or of the --targets, given the chosen ones',
  question: 'Which sites leave the least variance at the rest?',
  goal: 'Predict the other sites',
  source: 'covariance',
  options: { targets: TARGETS },
  words: WORDS,
  fingerprint: 'minus the logarithm of the mean',
  sample(input, random) {
    const { length } = input.names;
    const sampled = random() < 0.5 ? { ...input, targets: [] } : input;
    // One mean for sites in very different units means nothing, and leaves no digits.
    const variances = range(length).map((j) => input.covariance!.values[j * (length + 1)]);
    if (random() < 0.6 || Math.max(...variances) > 1e4 * Math.min(...variances.filter(Boolean))) return sampled;
    const values = Float64Array.from(range(length).flatMap(() => [1, 2 * random() - 1]));
    return { ...sampled, trend: { rows: length, columns: 2, values } };
  },
  offers: ['prediction'],
  takes: ['targets', 'neutral', 'mostSize', 'trend'],
  monotone: true,
  onFeatures: varianceOnFeatures,
  prepare(input): VarianceData {
    const covariance = covarianceOf(input, 'variance');
    const usual = typicalVariance(covariance);
    // A large matrix is used without a copy, where it needs neither scaling nor padding.
    const asGiven = input.neutral === 0 && !input.trend && Math.abs(Math.log2(usual)) < 20 && isShared(covariance);
    const typical = asGiven ? 1 : usual;
    const matrix = asGiven ? covariance : padded(covariance, typical, input.neutral);
    const targets = input.targets?.length ? input.targets : (input.domain ?? range(covariance.rows));
    const prior = targets.reduce((sum, j) => sum + matrix.values[j * (matrix.rows + 1)], 0);
    checkPrior(prior);
    return {
      matrix,
      trend: input.trend && addTrend(matrix, input),
      targets,
      least: LEAST_SHARE * prior,
      offset: Math.log(targets.length) - Math.log(typical),
      size: input.mostSize ?? input.size,
    };
  },
  blur: varianceBlur,
  create(data: VarianceData, workspace) {
    const { targets, least, offset } = data;
    const c = toMatrix(workspace, data.matrix);
    const conditioning = new Conditioning(data, c, workspace);
    const score = (subset: readonly number[]): number =>
      offset - Math.log(Math.max(least, conditioning.variance(subset)));
    return {
      score,
      enumerationLimit: 12,
      heuristicShare: 0.15,
      traits: { of: score, invariant: invariantOf(c, data) },
      condition: (node) => ({ prediction: () => conditioning.at(node) }),
      moves: (capacity) => new VarianceMoves(c, targetsIn(c, targets, least, workspace), capacity, workspace),
      details: (subset) => ({ meanVariance: Math.exp(-score(subset)) }),
    };
  },
};
