import { type BoundProvider, realPicks } from '@entropick/core';
import { Ascent } from '@entropick/optimize';
import { Natural } from './natural.js';
import { RankAware } from './rank-aware.js';

export const natural: BoundProvider<'design', 'natural'> = {
  kind: 'bound',
  name: 'natural',
  description: 'The continuous relaxation of D-optimal design',
  needs: ['design'],
  branching: 'learned',
  create({ workspace }) {
    const relaxation = new Natural(workspace);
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
  description: 'The continuous relaxation, tightened where fewer runs are left than the model has terms',
  needs: ['design'],
  autoUpTo: Infinity,
  branching: 'largest',
  create(context) {
    const plain = natural.create(context);
    const relaxation = new RankAware(context.workspace);
    const ascent = new Ascent(context.workspace);
    return {
      bound(data, request) {
        const { chosen, count } = request.node;
        const runs = Math.max(1, Math.min(count, realPicks(context.problem, chosen)));
        return runs < data.vectors.rows
          ? ascent.tighten(relaxation.load(data, runs), request, data.offset)
          : plain.bound(data, request);
      },
    };
  },
};
