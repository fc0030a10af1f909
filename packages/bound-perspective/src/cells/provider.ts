import { type BoundProvider, type NodeDataKinds, type Problem, range, type WarmStart } from '@entropick/core';
import type { Workspace } from '@entropick/linalg';
import { toCut } from '../choice/to-cut.js';
import { type Call, type Cuts, inSlices } from '../in-slices.js';
import { type Field, prepareField } from './field.js';
import { tighten } from './schedule.js';
import { CELLS, DENSE } from './tuning.js';

type Prediction = NodeDataKinds['prediction'];

/** The point, and then for each level the weight of the cell around each candidate. */
function toWarm({ selection, cells, weights }: Field): WarmStart {
  const point = Array.from(selection.units.toCandidates(selection.x));
  const columns = [point, ...range(CELLS.masses.length + 1).map(() => point.map(() => 0))];
  cells.cells.forEach(
    ({ centre, level }, i) => (columns[1 + level][selection.units.sites[centre][0]] = weights[i]),
  );
  return { columns, multipliers: selection.multipliers.slice() };
}

function takeUp(field: Field, { columns: [point, ...levels], multipliers }: WarmStart): void {
  const { selection, cells } = field;
  if (levels.length !== CELLS.masses.length + 1) return;
  selection.restart(selection.units.fromCandidates(point), multipliers);
  const weights = Float64Array.from(
    cells.cells,
    ({ centre, level }) => levels[level][selection.units.sites[centre][0]],
  );
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
  field.weights = weights.map((weight) => weight || 0.01 * mean);
}

function* cutsFor(call: Call<Prediction>, problem: Problem, workspace: Workspace, denseUpTo: number): Cuts {
  const { effort, warm } = call.request;
  const field = yield* prepareField(() => call.data, call.request, problem, workspace);
  if (!field) return;
  if (warm) takeUp(field, warm);
  const explained = (): number =>
    Math.max(0, call.data.variance - Math.exp(call.data.offset - call.request.target));
  for (const bound of tighten(field, effort, denseUpTo, explained)) {
    const cut = bound && toCut(bound, field.selection, call);
    yield cut && { ...cut, warm: toWarm(field) };
  }
}

/** The provider, with its dense form on up to this many candidates. */
export const cellBound = (denseUpTo: number = DENSE.mostOrder): BoundProvider<'prediction', 'cells'> => ({
  kind: 'bound',
  name: 'cells',
  description: 'The mean variance, less what varies only in the neighbourhoods that a subset misses',
  needs: ['prediction'],
  refines: true,
  branching: 'largest',
  create(context) {
    const workspace = context.workspace.part();
    const cuts = (call: Call<Prediction>): Cuts => cutsFor(call, context.problem, workspace, denseUpTo);
    return { bound: inSlices(workspace, cuts, 'the covariance is singular, or nearly so') };
  },
});
