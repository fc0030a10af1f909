// `perspective` where the covariance is only known by its factor. It works in the space of the features.
import { applyMultipliers, type BoundProvider, cutBound, type NodeDataKinds, range, rank } from '@entropick/core';
import {
  addGram,
  columnSquares,
  copy,
  countOperations,
  crossProduct,
  entrywise,
  gram,
  type Matrix,
  scale,
  submatrix,
  symmetricEigen,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { choleskySteps, dot, solveSteps, type Steps } from '@entropick/linalg/internal';
import { Selection, sum } from './choice/selection.js';
import { toCut } from './choice/to-cut.js';
import { Units } from './choice/units.js';
import { type Call, type Cuts, inSlices } from './in-slices.js';

type Data = NodeDataKinds['feature-prediction'];

const ROUNDS = { node: 4, root: 4, converge: 400 };
/** It ends once this many rounds together take less than `gain` off the variance that it allows. */
const PATIENCE = { rounds: 20, gain: 1e-5 };
/** The size of a step of the fractional choice. It grows while the relaxation improves, and else shrinks. */
const STEP = { first: 1, growth: 1.2, shrinking: 0.5, most: 30 };
/** The candidates are taken so many at a time, so that no copy of the table is made. */
const CHUNK = 1024;
/** A candidate with less than this share of the largest fraction is left out of the information. */
const NEGLIGIBLE = 1e-5;

/** A completion explains at most `constant`, plus its candidates' `gains`. */
interface Explained {
  readonly constant: number;
  readonly gains: Float64Array;
}

class Relaxation {
  private readonly matrices: Record<'axes' | 'information' | 'z' | 'v' | 'w' | 'list', Matrix>;
  private levels: Float64Array = new Float64Array(0);
  /** What the rounding of the root and of its eigenvalues may add. */
  private allowance = 0;

  constructor(
    private readonly call: Call<Data>,
    workspace: Workspace,
  ) {
    const [axes, information, z, v, w, list] = range(6).map(() => workspace.matrix());
    this.matrices = { axes, information, z, v, w, list };
  }

  /** Finds the eigenpairs (λ, h) of root·rootᵀ. */
  start(): boolean {
    const { root, rootError } = this.call.data;
    const { axes, v, w, list } = this.matrices;
    if (!symmetricEigen(list, v, gram(w, transpose(v, root)))) return false;
    transpose(axes, v);
    this.levels = list.toValues().map((level) => Math.max(0, level));
    const total = sum(this.levels);
    this.allowance = 16 * (root.rows + 4) * Number.EPSILON * total + rootError * (2 * Math.sqrt(total) + rootError);
    return true;
  }

  /** No `count` readings explain more than as many eigenvalues. */
  spectral(): Explained {
    const { count, free } = this.call.request.node;
    return { constant: sum(this.levels.subarray(0, count)) + this.allowance, gains: new Float64Array(free.length) };
  }

  /** What each candidate alone explains, which is the whole answer where one is left to choose. */
  *singly(): Steps<Explained> {
    const { axes, z, list } = this.matrices;
    const [greatest] = this.levels;
    scale(z, axes, null, list.load(this.levels.map(Math.sqrt), 1, this.levels.length));
    const gains = yield* this.squares(z, Math.sqrt(greatest));
    const lengths = yield* this.squares(axes, -1);
    const { noise } = this.call.data;
    return {
      constant: this.allowance,
      gains: gains.map((gain, j) => Math.min(greatest, gain / (lengths[j] + noise) || 0)),
    };
  }

  /**
   * At a price μ on the rank, a subset explains at most μ·count + Σ (λ − μ)₊·(‖h − z‖² + Σ over S of (zᵀv)²/noise), for
   * any vectors z. The best ones at the fractional choice x are M⁻¹h, with M = I + Σ x·v·vᵀ/noise.
   */
  *at(x: Float64Array): Steps<Explained | undefined> {
    const { levels } = this;
    const { axes, information, z, v, w, list } = this.matrices;
    const { noise } = this.call.data;
    const { count } = this.call.request.node;
    const least = NEGLIGIBLE * x.reduce((most, value) => Math.max(most, value), 0);
    const support = range(x.length).filter((j) => x[j] > least);
    information.setIdentity(levels.length);
    for (let first = 0; first < support.length; first += CHUNK) {
      const chunk = support.slice(first, first + CHUNK);
      list.load(
        Float64Array.from(chunk, (j) => Math.sqrt(x[j] / noise)),
        1,
        chunk.length,
      );
      addGram(information, transpose(w, scale(v, this.call.data.vectors(v, chunk), null, list)), 1);
      yield;
    }
    if (!(yield* choleskySteps(information))) return undefined;
    yield* solveSteps(information, copy(z, axes));

    // The price is the level at which the fractional choice has used up its picks.
    let unused = count;
    const last = levels.findIndex(
      (_, l) => (unused -= 1 - range(z.rows).reduce((total, i) => total + z.get(i, l) * axes.get(i, l), 0)) <= 0,
    );
    const [kept, price] = last < 0 ? [levels.length, 0] : [last, levels[last]];
    const roots = list.load(
      levels.subarray(0, kept).map((level) => Math.sqrt(level - price)),
      1,
      kept,
    );
    const missed = entrywise(
      submatrix(v, axes, null, range(kept)),
      1,
      -1,
      copy(z, submatrix(w, z, null, range(kept))),
      null,
    );
    scale(missed, missed, null, roots);
    scale(z, z, null, roots);
    const constant = price * count + sum(columnSquares(list, missed).row(0)) + this.allowance;
    const gains = yield* this.squares(z, Math.sqrt(sum(columnSquares(list, z).row(0))));
    return { constant, gains: gains.map((gain) => gain / noise) };
  }

  /** By candidate: ‖Yᵀv‖², with that length moved by `reach` times the vector's error. */
  private *squares(y: Matrix, reach: number): Steps<Float64Array> {
    const { v, w, list } = this.matrices;
    const squares = new Float64Array(this.call.request.node.free.length);
    for (let first = 0; first < squares.length; first += CHUNK) {
      const { data } = this.call;
      const chunk = range(Math.min(CHUNK, squares.length - first)).map((i) => first + i);
      const sums = columnSquares(list, crossProduct(w, y, data.vectors(v, chunk))).data;
      chunk.forEach((j, i) => (squares[j] = Math.max(0, Math.sqrt(sums[i]) + 2 * reach * data.error(j)) ** 2));
      countOperations(500 * chunk.length);
      yield;
    }
    return squares;
  }
}

function* cutsFor(call: Call<Data>, workspace: Workspace): Cuts {
  const { node, warm, effort } = call.request;
  const relaxation = new Relaxation(call, workspace);
  if (!relaxation.start()) return;
  const units = new Units(
    call.request,
    node.free.map((_, j) => [j]),
  );
  const selection = new Selection(units, new Float64Array(units.length).fill(1));
  if (warm) selection.restart(units.fromCandidates(warm.columns[0]), warm.multipliers);
  countOperations(3000 * node.free.length);
  const history = [Infinity];
  const byUnit = ({ gains }: Explained): Float64Array =>
    units.fromSites(
      gains.map((gain, j) => gain + call.data.own(j)),
      0,
    );

  /** The cut, if it is the tightest so far. */
  function offer(explained: Explained): ReturnType<typeof toCut> {
    const weights = byUnit(explained);
    const constant = explained.constant + applyMultipliers(units.rows, selection.multipliers, weights);
    const most = cutBound(constant, rank(weights, units.count), units.length);
    const improves = most < history.at(-1)!;
    history.push(improves ? most : history.at(-1)!);
    const cut = improves ? toCut({ constant, weights }, selection, call) : undefined;
    return (
      cut && { ...cut, warm: { columns: [Array.from(cut.point!)], multipliers: selection.multipliers.slice() } }
    );
  }

  if (node.count === 1) return yield offer(yield* relaxation.singly());
  yield offer(relaxation.spectral());
  for (let round = 0, step = STEP.first, last = -Infinity; round < ROUNDS[effort] && call.data.noise > 0; round++) {
    const explained = yield* relaxation.at(units.toCandidates(selection.x));
    if (!explained) return;
    yield offer(explained);
    const left = call.data.variance - history.at(-1)!;
    if ((history.at(-1 - PATIENCE.rounds) ?? Infinity) - history.at(-1)! < PATIENCE.gain * left) return;
    const weights = byUnit(explained);
    const mean = dot(weights, selection.x);
    const value = explained.constant + mean;
    [step, last] = [Math.min(STEP.most, step * (value > last ? STEP.growth : STEP.shrinking)), value];
    selection.step(weights, mean / units.count / step, 1);
  }
}

export const perspectiveFeatures: BoundProvider<'feature-prediction', 'perspective-features'> = {
  kind: 'bound',
  name: 'perspective-features',
  description: 'The perspective bound on a table that is too long for its covariance to be formed',
  needs: ['feature-prediction'],
  autoUpTo: Infinity,
  refines: true,
  branching: 'largest',
  create(context) {
    const workspace = context.workspace.part();
    return {
      bound: inSlices(
        workspace,
        (call: Call<Data>) => cutsFor(call, workspace),
        'the chosen sites may leave no variance',
      ),
    };
  },
};
