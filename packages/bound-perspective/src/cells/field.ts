import { type BoundRequest, type NodeDataKinds, type Problem, range } from '@entropick/core';
import { copy, type Matrix, scale, submatrix, type Workspace } from '@entropick/linalg';
import { choleskySteps, crossProductSteps, dot, type Steps } from '@entropick/linalg/internal';
import { CellList, findCells } from './cell-list.js';
import { type Components, confirmed, estimateComponents } from './components.js';
import { Selection } from '../choice/selection.js';
import { COMPONENTS } from './tuning.js';
import { distinctSites, Units } from '../choice/units.js';

/** The node's data. Another node may overwrite its matrices between two steps, so each is asked for afresh. */
export type Prediction = () => NodeDataKinds['prediction'];

/** What both forms of the bound work on. Pseudo-variables are left out of its matrices. */
export interface Field {
  readonly data: Prediction;
  readonly workspace: Workspace;
  /** The candidates' correlations, their Cholesky factor, and 1 over their standard deviations. */
  readonly c: Matrix;
  readonly factor: Matrix;
  readonly scales: Matrix;
  /** A spare matrix, as large as any. */
  readonly work: Matrix;
  readonly components: Components;
  /** Column l is the scaled covariance of the candidates with component l. */
  readonly covariances: Matrix;
  readonly cells: CellList;
  readonly selection: Selection;
  /** The cells' weights p, from the last step. All zero at first. */
  weights: Float64Array;
  /** How many to choose, pseudo-variables included. */
  readonly picks: number;
  /** The relative rounding of a sum over the candidates and the targets. */
  readonly rounding: number;
}

/** The correlations must exceed their cells by this much of the identity. That covers the rounding of the check. */
export const MARGIN = 1e-8;

/** Lets the criterion free its matrices, if they are large. */
function letGo(data: Prediction, { rows, columns }: Matrix): void {
  if (rows * columns > 1e6) data().release?.();
}

/** Copies one of the node's matrices, with one candidate for each site. */
export function taken(
  out: Matrix,
  data: Prediction,
  which: 'covariance' | 'cross' | 'targets',
  units?: Units,
): Matrix {
  const kept = units?.sites.map(([first]) => first) ?? null;
  letGo(data, submatrix(out, data()[which](), which === 'cross' ? null : kept, kept));
  return out;
}

/** Each candidate starts with its leverage on the first components. */
function firstSelection(
  covariances: Matrix,
  scales: Matrix,
  { levels }: Components,
  units: Units,
  picks: number,
): Selection {
  const leading = range(Math.min(2 * picks, levels.length)).filter((l) => levels[l] > 1e-9 * levels[0]);
  const leverages = range(covariances.rows).map((j) =>
    leading.reduce((sum, l) => sum + (covariances.get(j, l) / scales.data[j] / levels[l]) ** 2, 0),
  );
  const mean = leverages.reduce((sum, value) => sum + value, 0) / leverages.length || 1;
  return new Selection(
    units,
    units.fromSites(leverages, 0).map((value) => value / mean + (value > 0 ? 1e-3 : 1)),
  );
}

/** Undefined where the covariance is singular, or nearly so. */
export function* prepareField(
  data: Prediction,
  request: BoundRequest,
  problem: Problem,
  workspace: Workspace,
): Steps<Field | undefined> {
  const { free, count: picks } = request.node;
  // Under groups, pseudo-variables may stand among the candidates. There they count as candidates that tell nothing.
  const order = free.findLastIndex((j) => j < problem.n - problem.neutral) + 1;
  if (order === 0) return undefined;
  const [c, factor, work, covariances] = range(4).map(() => workspace.matrix());
  const targets = taken(work, data, 'targets').rows;
  const rounding = 4 * (order + targets + 8) * Number.EPSILON;
  const estimate = yield* estimateComponents(
    work,
    Math.min(COMPONENTS.most, COMPONENTS.perPick * picks + 4),
    workspace,
  );
  if (!estimate || !(estimate.levels[0] > 0)) return undefined;
  const margin = 100 * rounding * Math.max(estimate.levels[0], data().variance);
  const components = yield* confirmed(estimate, () => taken(work, data, 'targets'), margin, workspace);
  if (!components) return undefined;

  const units = new Units(
    request,
    distinctSites(order, taken(work, data, 'covariance'), () => data().cross()),
  );
  yield* crossProductSteps(covariances, taken(work, data, 'cross', units), components.vectors);
  const n = taken(c, data, 'covariance', units).rows;
  const scales = workspace.from([range(n).map((j) => 1 / Math.sqrt(c.get(j, j)))]);
  // Lowering the diagonal covers the rounding of the scaling.
  scale(c, c, scales, scales);
  for (let j = 0; j < n; j++) c.set(j, j, 1 - rounding);
  scale(covariances, covariances, scales, null);
  yield;
  if (!scales.row(0).every(Number.isFinite) || !(yield* choleskySteps(copy(factor, c).addToDiagonal(-2 * MARGIN))))
    return undefined;

  const selection = firstSelection(covariances, scales, components, units, picks);
  const cells = new CellList(yield* findCells(c, selection), n, units, workspace);
  const weights = new Float64Array(cells.length);
  return {
    data,
    workspace,
    c,
    factor,
    scales,
    work,
    components,
    covariances,
    cells,
    selection,
    weights,
    picks,
    rounding,
  };
}

/** Proves that B = C − Σ p·f·fᵀ is positive definite, with room for rounding. */
export function* confirmCells({ c, work, cells, weights }: Field): Steps<boolean> {
  return yield* choleskySteps(yield* cells.addTo(copy(work, c).addToDiagonal(-MARGIN), weights, -1));
}

/** The upper triangle of K = B + Σ (p/m)·f·fᵀ, where m is how far each cell is `filled`. */
export function inflated({ c, cells, weights }: Field, filled: Float64Array, out: Matrix): Steps<Matrix> {
  return cells.addTo(
    copy(out, c),
    weights.map((weight, i) => weight * (1 / filled[i] - 1)),
  );
}

/** Factors K into `out`. Returns K's largest entry, or NaN. */
export function* factorInflated(field: Field, filled: Float64Array, out: Matrix): Steps<number> {
  yield* inflated(field, filled, out);
  const largest = range(out.rows).reduce((most, j) => Math.max(most, out.get(j, j)), 0);
  return (yield* choleskySteps(out)) ? largest : NaN;
}

/** Moves the selection towards the units that gain most from their `tolls` and from the cells that they would hit. */
export function stepSelection(
  { cells, selection }: Field,
  { values, tolls, slopes }: Record<'values' | 'tolls' | 'slopes', Float64Array>,
  rate: number,
): void {
  const gains = cells.gains(values, slopes);
  selection.step(
    gains.map((gain, j) => gain + tolls[j]),
    dot(gains, selection.x) / selection.units.count,
    rate,
  );
}

/**
 * What rounding may add to the `explained` variance, where K·Z is U only up to an error of norm `error`·‖Z‖.
 * `squares` is ‖Z‖², and the correlations are at least `floor`·I.
 */
export function solvingAllowance(explained: number, error: number, squares: number, floor: number): number {
  const missed = (error * error * squares) / floor;
  return 3 * error * squares + 2 * Math.sqrt(explained * missed) + missed;
}
