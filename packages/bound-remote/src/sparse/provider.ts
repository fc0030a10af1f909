import { type BoundAnswer, type BoundProvider, type BoundRequest, excess } from '@entropick/core';
import { Newton } from './newton.js';
import { MOST_ORDER, Split } from './split.js';
import { Sweeps } from './sweeps.js';

/** With more targets than this, Newton's steps are cheaper than sweeps. */
const MOST_SWEPT_TARGETS = 12;
/** A point that breaks no row by more than this would gain little from their multipliers. */
const SLIGHT_EXCESS = 0.05;

/** Its warm start holds the sweeps' columns, and then Newton's x if that has run. */
function sweepThenNewton(sweeps: Sweeps, newton: Newton, targets: number, request: BoundRequest): BoundAnswer {
  const swept = sweeps.tighten(request);
  if (swept.status !== 'cut' || !swept.warm) return swept;
  if (request.rows.every((row) => excess(row, swept.point!) < SLIGHT_EXCESS)) return swept;
  const { columns } = swept.warm;
  const start = request.warm?.columns[2 + targets];
  const warm = start && { columns: [start], multipliers: request.warm!.multipliers };
  const stepped = newton.tighten({ ...request, warm });
  if (stepped.status !== 'cut') return swept;
  return { ...stepped, warm: stepped.warm && { ...stepped.warm, columns: [...columns, ...stepped.warm.columns] } };
}

export const remoteSparse: BoundProvider<'remote', 'remote-sparse'> = {
  kind: 'bound',
  name: 'remote-sparse',
  description: 'The concave remote-sampling bound, with a diagonal that need only serve subsets of the size',
  needs: ['remote'],
  autoUpTo: MOST_ORDER,
  branching: 'largest',
  create({ workspace, problem, traits }) {
    const model = traits?.remoteModel;
    const split = new Split(workspace, problem);
    const [sweeps, newton] = [new Sweeps(workspace, split), new Newton(workspace, split)];
    return {
      bound(_data, request) {
        if (!model) return { status: 'declined', reason: 'the criterion gives no model of its targets' };
        const targets = model.loadings.rows;
        return (
          split.load(model, request) ??
          (targets > MOST_SWEPT_TARGETS || request.groups
            ? newton.tighten(request)
            : sweepThenNewton(sweeps, newton, targets, request))
        );
      },
    };
  },
};
