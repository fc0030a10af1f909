import {
  type BoundAnswer,
  type BoundProvider,
  type BoundRequest,
  type Cut,
  type NodeDataKinds,
  type PluginContext,
  range,
  type WarmStart,
} from '@entropick/core';
import { operationCount, type Workspace } from '@entropick/linalg';
import { secant } from '../secant.js';
import type { LinearBound } from './covering.js';
import { type Field, prepareField } from './field.js';
import { tighten } from './schedule.js';
import { CELLS, DENSE } from './tuning.js';

/** What the engine last asked. A search in slices reads it afresh at each step. */
interface Call {
  data: NodeDataKinds['prediction'];
  request: BoundRequest;
}

const SLICE_WORK = 3e8;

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

function toCut({ constant, weights }: LinearBound, field: Field, { data, request }: Call): Cut | undefined {
  const { units, x } = field.selection;
  const { variance, least, offset } = data;
  const most = Math.exp(offset - (request.floor ?? -Infinity));
  const cut = secant(constant - variance * (1 - 4 * Number.EPSILON), weights, units.count, least, most);
  if (!cut || !Number.isFinite(cut.constant)) return undefined;
  const shared = units.toCandidates(cut.weights).map((weight) => weight / units.width);
  return {
    status: 'cut',
    constant: cut.constant + offset,
    weights: shared,
    point: units.toCandidates(x),
    warm: toWarm(field),
  };
}

function* cutsFor(
  call: Call,
  { problem }: PluginContext,
  workspace: Workspace,
  denseUpTo: number,
): Generator<Cut | undefined, void> {
  const { effort, warm } = call.request;
  const field = yield* prepareField(() => call.data, call.request, problem, workspace);
  if (!field) return;
  if (warm) takeUp(field, warm);
  const explained = (): number =>
    Math.max(0, call.data.variance - Math.exp(call.data.offset - call.request.target));
  for (const bound of tighten(field, effort, denseUpTo, explained)) yield bound && toCut(bound, field, call);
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
    let running: { call: Call; cuts: ReturnType<typeof cutsFor> } | undefined;
    return {
      bound(data, request): BoundAnswer {
        if (!running || !request.slice) {
          workspace.release();
          const call = { data, request };
          running = { call, cuts: cutsFor(call, context, workspace, denseUpTo) };
        }
        Object.assign(running.call, { data, request });
        const end = request.slice ? operationCount() + SLICE_WORK : Infinity;
        let cut: Cut | undefined;
        let unfinished = true;
        while (unfinished && operationCount() < end && !request.shouldStop()) {
          const { value, done } = running.cuts.next();
          cut = value ?? cut;
          unfinished = !done;
        }
        if (!unfinished) workspace.release();
        if (cut) return { ...cut, unfinished };
        return {
          status: 'declined',
          reason: unfinished ? 'it had no cut yet' : 'the covariance is singular, or nearly so',
          unfinished,
        };
      },
    };
  },
});
