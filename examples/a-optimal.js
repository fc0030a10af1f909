// A criterion with its own bound. A-optimal design minimises the summed variance of the estimates,
// so its score is −tr(M⁻¹), where M = Σ a·aᵀ over the chosen runs.
import { InputError } from '@entropick/core';
import { columnSquares, gram, invert, multiply, scale, submatrix, transpose } from '@entropick/linalg';

const trace = (matrix) => matrix.toArray().reduce((sum, row, i) => sum + row[i], 0);

const aOptimal = {
  kind: 'criterion',
  name: 'a-optimal',
  description: 'Minus the summed variance of the estimates',
  offers: ['runs'],
  prepare({ design }) {
    if (!design || design.prior) throw new InputError('a-optimal needs --candidates, and takes no --prior.');
    return design.matrix;
  },
  create({ values, rows, columns }, workspace) {
    const all = workspace.matrix().load(values, rows, columns);
    const [picked, information] = [workspace.matrix(), workspace.matrix()];
    return {
      score(subset) {
        gram(information, submatrix(picked, all, subset, null));
        return invert(information, information, 1e-10) === -Infinity ? -Infinity : -trace(information);
      },
      condition: ({ chosen, free }) => ({
        runs: () => ({ runs: submatrix(picked, all, [...chosen, ...free], null) }),
      }),
    };
  },
};

// For any symmetric W, −tr(M⁻¹) ≤ −2·tr(W) + Σ ‖W·a‖² over the chosen runs. It is tight at W = M⁻¹.
const tangent = {
  kind: 'bound',
  name: 'a-tangent',
  description: 'The tangent plane of −tr(M⁻¹)',
  needs: ['runs'],
  create({ workspace }) {
    const [shares, weighted, w, images, columns, norms] = Array.from({ length: 6 }, () => workspace.matrix());
    return {
      bound({ runs }, { node: { chosen, free, count } }) {
        let point = free.map(() => count / free.length);
        let cut = { status: 'declined', reason: 'the runs that are left are singular' };
        for (let round = 0; round < 10; round++) {
          shares.resize(1, runs.rows).data.set([...chosen.map(() => 1), ...point]);
          if (invert(w, gram(w, runs, scale(weighted, runs, shares, null)), 1e-10) === -Infinity) break;
          const gains = Array.from(columnSquares(norms, multiply(images, w, transpose(columns, runs))).row(0));
          const weights = gains.splice(chosen.length);
          cut = { status: 'cut', constant: gains.reduce((sum, gain) => sum + gain, -2 * trace(w)), weights, point };
          // The multiplicative algorithm moves weight to the runs that gain most.
          const raised = point.map((share, j) => share * Math.sqrt(weights[j]) + 1e-12);
          const total = raised.reduce((sum, share) => sum + share);
          point = raised.map((share) => Math.min(1, (share * count) / total));
        }
        return cut;
      },
    };
  },
};

export default [aOptimal, tangent];
