import { type BoundProvider, type Problem, realPicks } from '@entropick/core';
import { Ascent } from '@entropick/optimize';
import { Average } from './average.js';
import { Natural } from './natural.js';
import { parity } from './parity.js';
import { RankAware } from './rank-aware.js';

export { rootBound } from '@entropick/criteria';

export { parity };

function runsOf({ copies, n, neutral }: Problem): ((candidate: number) => number) | undefined {
  return copies > 1 ? (j) => (j < n - neutral ? Math.floor(j / copies) : j) : undefined;
}

export const natural: BoundProvider<'design', 'natural'> = {
  kind: 'bound',
  name: 'natural',
  description: 'The continuous relaxation of D-optimal design',
  needs: ['design'],
  branching: 'learned',
  create({ workspace, problem }) {
    const relaxation = new Natural(workspace, runsOf(problem));
    const ascent = new Ascent(workspace);
    return {
      bound(data, request) {
        relaxation.data = data;
        return ascent.tighten(relaxation, request, data.offset);
      },
    };
  },
};

export const rankAware: BoundProvider<'design', 'rank-aware'> = {
  kind: 'bound',
  name: 'rank-aware',
  description: 'The continuous relaxation, tightened where few runs are left, and capped by the parity bound',
  needs: ['design'],
  autoUpTo: Infinity,
  branching: 'largest',
  create(context) {
    const [plain, ceiling] = [natural.create(context), parity.create(context)];
    const relaxation = new RankAware(context.workspace, runsOf(context.problem));
    const ascent = new Ascent(context.workspace);
    const relax: typeof plain.bound = (data, request) => {
      const { chosen, count } = request.node;
      const runs = Math.max(1, Math.min(count, realPicks(context.problem, chosen)));
      return runs < data.vectors.rows
        ? ascent.tighten(relaxation.load(data, runs), request, data.offset)
        : plain.bound(data, request);
    };
    return {
      bound(data, request) {
        // The parity bound is the same at every node, so the root's is inherited.
        const constant = request.effort === 'root' ? ceiling.bound(data, request) : undefined;
        if (constant?.status !== 'cut') return relax(data, request);
        if (constant.constant <= request.target) return constant;
        const answer = relax(data, request);
        const most = request.node.free.map(() => constant.constant);
        return answer.status === 'cut' ? { ...answer, probes: { ifIn: most, ifOut: most } } : constant;
      },
    };
  },
};

export const naturalAverage: BoundProvider<'weighted-design', 'natural-average'> = {
  kind: 'bound',
  name: 'natural-average',
  description: 'The continuous relaxation of A- and I-optimal design',
  needs: ['weighted-design'],
  autoUpTo: Infinity,
  branching: 'curvature',
  create({ workspace, problem }) {
    const relaxation = new Average(workspace, runsOf(problem));
    const ascent = new Ascent(workspace);
    return { bound: (data, request) => ascent.tighten(relaxation.load(data, request), request, data.offset) };
  },
};
