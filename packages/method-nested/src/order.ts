import { range } from '@entropick/core';
import { type Matrix, scale, symmetricEigen, withWorkspace } from '@entropick/linalg';

/** Links every pair faintly, so that the graph is connected. */
const FAINT = 1e-12;
/** On a square or round field, two eigenvalues lie within this share of each other. Any mix of their vectors is then as good a Fiedler vector. */
const TIED = 0.02;
const DIRECTIONS = 16;

/** The weight that crosses each cut of the order, to the fourth power: the widest cuts decide the search's cost. */
function crossings(order: readonly number[], weights: Matrix): number {
  let [crossing, sum] = [0, 0];
  order.forEach((a, i) => {
    order.forEach((b, j) => (crossing += Math.sign(j - i) * weights.get(a, b)));
    sum += crossing ** 4;
  });
  return sum;
}

/** Positions sorted by the Fiedler vector of the squared correlations, so that neighbours stand together. */
export function neighbourOrder(covariance: Matrix): number[] {
  const n = covariance.rows;
  if (n < 3) return range(n);
  return withWorkspace((workspace) => {
    const [weights, normalised] = [workspace.matrix(n), workspace.matrix(n)];
    const [values, vectors] = [workspace.matrix(), workspace.matrix()];
    const roots = range(n).map((i) => Math.sqrt(covariance.get(i, i)));
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++)
        if (i !== j) weights.set(i, j, FAINT + ((covariance.get(i, j) / roots[i] / roots[j]) ** 2 || 0));
    const scales = range(n).map((i) => weights.row(i).reduce((sum, weight) => sum + weight) ** -0.5);
    const both = workspace.from([scales]);
    if (!symmetricEigen(values, vectors, scale(normalised, weights, both, both))) return range(n);
    const along = (angle: number): number[] => {
      const keys = scales.map(
        (factor, j) => factor * (Math.cos(angle) * vectors.get(1, j) + Math.sin(angle) * vectors.get(2, j)),
      );
      return range(n).sort((a, b) => keys[a] - keys[b]);
    };
    const [, second, third] = values.row(0);
    if (second - third > TIED * (1 - second)) return along(0);
    const orders = range(DIRECTIONS).map((turn) => along((turn * Math.PI) / DIRECTIONS));
    const costs = orders.map((order) => crossings(order, weights));
    return orders[costs.indexOf(Math.min(...costs))];
  });
}
