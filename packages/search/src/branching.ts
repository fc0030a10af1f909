import type { BranchingRule, BranchRequest } from '@entropick/core';

const inside = (x: number): number => Math.min(0.999, Math.max(0.001, x));

function greatest({ open }: BranchRequest, merit: (position: number) => number): number {
  let best = open[0];
  let most = -Infinity;
  for (const position of open) {
    const value = merit(position);
    if (value > most) {
      best = position;
      most = value;
    }
  }
  return best;
}

export const curvature: BranchingRule<'curvature'> = {
  kind: 'branching',
  name: 'curvature',
  description: 'The largest x(1 − x) times the curvature',
  create: () => ({
    choose: (request) =>
      greatest(request, (j) => inside(request.point[j]) * (1 - inside(request.point[j])) * request.curvature[j]),
  }),
};

export const heaviest: BranchingRule<'heaviest'> = {
  kind: 'branching',
  name: 'heaviest',
  description: 'The largest x² times the curvature',
  create: () => ({ choose: (request) => greatest(request, (j) => request.point[j] ** 2 * request.curvature[j]) }),
};

export const largest: BranchingRule<'largest'> = {
  kind: 'branching',
  name: 'largest',
  description: "The largest x, summed over a replicated run's copies",
  create: ({ problem: { copies, n, neutral } }) => ({
    choose(request) {
      const { point, node } = request;
      const runOf = (position: number): number => Math.floor(node.free[position] / copies);
      return greatest(request, (first) => {
        let sum = point[first];
        for (let j = first + 1; node.free[j] < n - neutral && runOf(j) === runOf(first); j++) sum += point[j];
        return sum;
      });
    },
  }),
};

export const learned: BranchingRule<'learned'> = {
  kind: 'branching',
  name: 'learned',
  description: "The curvature's prediction for each child, corrected by the drops seen so far",
  create({ problem: { n } }) {
    // The last entry of each is the total over all candidates.
    const [out, into] = [0, 1].map(() => ({ seen: new Float64Array(n + 1), predicted: new Float64Array(n + 1) }));
    return {
      choose(request) {
        const { node, point, open } = request;
        let priorOut = 0;
        let priorIn = 0;
        for (const j of open) {
          priorOut += (inside(point[j]) * request.curvature[j]) / open.length;
          priorIn += ((1 - inside(point[j])) * request.curvature[j]) / open.length;
        }
        const correction = ({ seen, predicted }: typeof out, candidate: number, prior: number): number =>
          (seen[candidate] + (prior * (seen[n] + 1e-3)) / (predicted[n] + 1e-3)) / (predicted[candidate] + prior);
        return greatest(request, (j) => {
          const x = inside(point[j]);
          return (
            x *
            (1 - x) *
            request.curvature[j] ** 2 *
            correction(out, node.free[j], priorOut) *
            correction(into, node.free[j], priorIn)
          );
        });
      },
      observe({ candidate, chosen, predicted }, drop) {
        const side = chosen ? into : out;
        for (const at of [candidate, n]) {
          side.seen[at] += Math.min(1e3, Math.max(0, drop));
          side.predicted[at] += predicted;
        }
      },
    };
  },
};

/** Branches on the candidates in the given order, then on the rest by index. */
export function inOrder(order: readonly number[]): BranchingRule<'order'> {
  const places = new Map(order.map((candidate, place) => [candidate, place]));
  return {
    kind: 'branching',
    name: 'order',
    description: 'A fixed order: that of --order, then that of the file',
    create: () => ({
      choose: (request) =>
        greatest(request, (j) => -(places.get(request.node.free[j]) ?? order.length + request.node.free[j])),
    }),
  };
}
