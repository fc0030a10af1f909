import {
  type BoundAnswer,
  type BoundProvider,
  type BoundRequest,
  cutBound,
  type NodeDataKinds,
  rank,
  realPicks,
} from '@entropick/core';
import { Ascent, weakestCandidate } from '@entropick/optimize';
import { cellBound } from './cells/provider.js';
import { leadingSum } from './leading-sum.js';
import { Perspective } from './perspective.js';
import { secant } from './secant.js';

export { rootBound } from '@entropick/criteria';

/** Each node takes an eigensolve of its order. Beyond this, only the targets' own spectrum bounds it. */
const MOST_ORDER = 500;

type Prediction = NodeDataKinds['prediction'];

function constantCut(
  { offset, variance, least }: Prediction,
  explained: number,
  order: number,
): Extract<BoundAnswer, { status: 'cut' }> {
  const constant = offset - Math.log(Math.max(least, variance - explained));
  return { status: 'cut', constant, weights: new Float64Array(order) };
}

export const perspective: BoundProvider<'prediction', 'perspective'> = {
  kind: 'bound',
  name: 'perspective',
  description: "The perspective relaxation of the mean variance, with a price on the subset's rank",
  needs: ['prediction'],
  autoUpTo: Infinity,
  branching: 'heaviest',
  create({ workspace, problem }) {
    const relaxation = new Perspective(workspace);
    const ascent = new Ascent(workspace);

    /** No `picks` sites explain more than as many principal components of the targets. */
    function byTargets(data: Prediction, { node, effort, shouldStop }: BoundRequest): BoundAnswer {
      const order = node.free.length;
      if (order > MOST_ORDER && effort === 'node')
        return { status: 'declined', reason: `it takes at most ${MOST_ORDER} free candidates below the root` };
      const picks = Math.min(node.count, realPicks(problem, node.chosen));
      const cut = constantCut(data, leadingSum(data.targets(), picks, shouldStop), order);
      if (order > MOST_ORDER) return cut;
      // Once the candidate that the others explain best is fixed, the covariance may have an inverse.
      const weakest = weakestCandidate(data.covariance());
      return { ...cut, point: node.free.map((_, j) => (j === weakest ? 0.5 : 0)) };
    }

    return {
      bound(data, request) {
        const { node, target, floor = -Infinity, warm } = request;
        const { offset, variance, least } = data;
        const order = node.free.length;
        if (order > MOST_ORDER || !relaxation.load(data.covariance(), data.cross(), warm?.columns[1]))
          return byTargets(data, request);
        const picks = Math.min(node.count, realPicks(problem, node.chosen));
        const spectral = constantCut(
          data,
          relaxation.values
            .row(0)
            .subarray(0, picks)
            .reduce((sum, value) => sum + value, 0),
          order,
        );
        if (spectral.constant <= target) return spectral;

        // In units of the variance to beat, differences are about those of the scores.
        const unit = Math.exp(offset - (target > -Infinity ? target : spectral.constant));
        const linear = ascent.tighten(
          relaxation.aim(picks, variance, unit),
          { ...request, target: target > -Infinity ? -1 : target },
          0,
        );
        if (linear.status !== 'cut') return spectral;
        const cut = secant(
          linear.constant,
          linear.weights,
          node.count,
          least / unit,
          Math.exp(offset - floor) / unit,
        );
        if (!cut) return { ...linear, ...spectral };
        const constant = cut.constant + offset - Math.log(unit);
        const most =
          spectral.constant < cutBound(constant, rank(cut.weights, node.count), order)
            ? node.free.map(() => spectral.constant)
            : undefined;
        return { ...linear, constant, weights: cut.weights, probes: most && { ifIn: most, ifOut: most } };
      },
    };
  },
};

export { perspectiveFeatures } from './features.js';

export const cells: BoundProvider<'prediction', 'cells'> = cellBound();
