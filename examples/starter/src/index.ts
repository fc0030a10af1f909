import type { BoundProvider, PlainCriterion } from 'entropick';

/** A bound for entropy. No subset may score more than the cut's constant plus the weights of its members. */
export const diagonal: BoundProvider<'covariance'> = {
  kind: 'bound',
  name: 'diagonal',
  description: 'A determinant is at most the product of its diagonal',
  needs: ['covariance'],
  options: {
    cut: {
      kind: 'choice',
      choices: ['log', 'tangent'],
      default: 'log',
      description: 'The logarithm of each variance, or its tangent at their mean, which is weaker',
    },
  },
  create: ({ options }) => ({
    bound({ matrix, offset }, { node }) {
      // The matrix is conditioned on the candidates chosen so far, and has a row for each free one.
      const variances = node.free.map((_, j) => matrix.get(j, j));
      const mean = variances.reduce((sum, variance) => sum + variance) / variances.length;
      const weigh = (variance: number): number =>
        options?.cut === 'tangent' ? Math.log(mean) + variance / mean - 1 : Math.log(variance);
      return { status: 'cut', constant: offset, weights: variances.map(weigh) };
    },
  }),
};

/** A criterion that is only a score, which is maximised. It has no bound, so a proof scores every subset. */
export const leastAlike: PlainCriterion = {
  kind: 'criterion',
  name: 'least-alike',
  description: 'Minus the largest correlation between two chosen sites',
  source: 'covariance',
  create({ covariance }) {
    if (!covariance) throw new Error('least-alike needs a covariance.');
    const entry = (i: number, j: number): number => covariance.values[i * covariance.rows + j];
    const likeness = (i: number, j: number): number => Math.abs(entry(i, j)) / Math.sqrt(entry(i, i) * entry(j, j));
    return {
      score: (subset) => -Math.max(0, ...subset.flatMap((i, k) => subset.slice(0, k).map((j) => likeness(i, j)))),
    };
  },
};

export default [diagonal, leastAlike];
