// The form for many candidates. It keeps to the targets' leading components, and a round costs two Cholesky factors.
import { range, seededRandom } from '@entropick/core';
import {
  columnSquares,
  copy,
  countOperations,
  entrywise,
  type Matrix,
  scale,
  solveFactored,
  submatrix,
  symmetricEigen,
  transpose,
} from '@entropick/linalg';
import { backwardSteps, dot, solveSteps, type Steps } from '@entropick/linalg/internal';
import { randomise } from './components.js';
import type { HitBound } from './covering.js';
import { confirmCells, factorInflated, type Field, MARGIN, solvingAllowance, stepSelection } from './field.js';
import { clip, sum } from '../choice/selection.js';
import { SKETCHED } from './tuning.js';

/** A warm start counts as this many rounds. */
const WARM_ROUNDS = 8;

export class SketchedForm {
  private readonly random = seededRandom(2);
  private readonly scratch: Record<'onCells' | 'flipped' | 'list' | 'z' | 'y' | 'w' | 'before' | 'next', Matrix>;
  /** By cell: what a unit of weight gains. */
  private worths?: Float64Array;
  private rounds = 0;
  private readonly speeds: Float64Array;
  /** The largest load, when the filtered vectors' mean is 1. */
  private peak = 1.25;
  /** How many components the price is expected to leave. */
  private reach: number;

  constructor(private readonly field: Field) {
    const [onCells, flipped, list, z, y, w, before, next] = range(8).map(() => field.workspace.matrix());
    this.scratch = { onCells, flipped, list, z, y, w, before, next };
    this.reach = field.components.levels.length;
    this.speeds = new Float64Array(field.cells.length);
  }

  *start(): Steps {
    const { field } = this;
    const { cells, selection, c, factor } = field;
    const { filled } = cells.saturation(selection.x, SKETCHED.width);
    this.worths = filled.map((mass) => mass * (1 - mass));
    if (field.weights.some((weight) => weight > 0)) this.rounds = WARM_ROUNDS;
    else {
      const whitened = yield* backwardSteps(
        factor,
        randomise(this.scratch.y, c.rows, SKETCHED.probes, this.random),
      );
      field.weights = cells.firstWeights(this.energies(whitened), SKETCHED.loneWeight);
    }
  }

  /** One step in the weights and the selection. Only with `certain` does it give a bound. */
  *round(certain: boolean): Steps<HitBound | undefined> {
    const { field } = this;
    const { balances, degree } = SKETCHED;
    for (let i = 0; i < (this.rounds === 0 ? balances.first : balances.later); i++)
      yield* this.balance(Math.min(degree.most, Math.round(degree.first + degree.growth * this.rounds)));
    this.rounds++;
    if (certain) this.peak = yield* this.largestLoad();
    // The balancing keeps its own scale, so the weights that fit are set aside afterwards.
    const { weights } = field;
    let confirmed = false;
    for (const shrink of SKETCHED.shrinks) {
      field.weights = weights.map((weight) => (weight * shrink) / this.peak);
      if (!certain || (confirmed = yield* confirmCells(field))) break;
    }
    const bound = yield* this.evaluate();
    field.weights = weights;
    return confirmed ? bound : undefined;
  }

  /** The bound that holds if the weights fit. The selection then takes a step. */
  private *evaluate(): Steps<HitBound | undefined> {
    const { field } = this;
    const { cells, selection, work, picks, weights, rounding } = field;
    const { filled, slopes } = cells.saturation(selection.x, SKETCHED.width);
    const largest = yield* factorInflated(field, filled, work);
    if (Number.isNaN(largest)) return undefined;
    const { price, explained, z } = yield* this.solve();
    const energies = this.energies(z);
    const values = energies.map((energy, i) => (weights[i] * energy) / filled[i] ** 2);
    const tolls = selection.units.fromSites(new Float64Array(field.c.rows), -price);
    const squares = sum(columnSquares(this.scratch.list, z).row(0));
    const floor =
      cells.cells.reduce((least, { level }, i) => (level === 0 ? Math.min(least, weights[i]) : least), 1) +
      MARGIN / 2;
    const { variance } = field.data();
    const allowance =
      solvingAllowance(variance, rounding * largest, squares, floor) + (rounding * variance) / floor;

    this.worths = energies.map((energy, i) => energy * (1 / filled[i] - 1));
    stepSelection(field, { values, tolls, slopes }, SKETCHED.selectionStep);
    return { constant: price * picks + explained - dot(values, filled) + allowance, values, tolls };
  }

  /** Z = K⁻¹U and tr(UᵀZ), at the price at which the relaxed point has used up its picks. `work` holds K's factor. */
  private *solve(): Steps<{ price: number; explained: number; z: Matrix }> {
    const { components, covariances, work, selection, c } = this.field;
    const { z, y, list } = this.scratch;
    const { levels, tail } = components;
    const count = this.reach;
    yield* solveSteps(work, copy(z, submatrix(y, covariances, null, range(count))));
    const shares = range(count).map(
      (l) => range(c.rows).reduce((total, j) => total + z.get(j, l) * y.get(j, l), 0) / levels[l],
    );
    let unused = sum(selection.units.toSites(selection.x));
    const found = shares.findIndex((share) => (unused -= share) <= 0);
    const last = found < 0 ? count : found;
    const price = Math.max(tail, ...levels.subarray(last));
    this.reach = Math.min(levels.length, Math.ceil(1.2 * last) + 4);
    list.resize(1, count).data.set(range(count).map((l) => Math.sqrt(Math.max(0, 1 - price / levels[l]))));
    return {
      price,
      explained: shares.reduce((total, share, l) => total + share * Math.max(0, levels[l] - price), 0),
      z: scale(z, z, null, list),
    };
  }

  /** By cell: ‖Yᵀf‖². */
  private energies(y: Matrix): Float64Array {
    const { onCells, flipped, list } = this.scratch;
    return columnSquares(list, transpose(flipped, this.field.cells.matrix.multiply(onCells, y))).toValues();
  }

  /** out = F·Y, with F = Σ p·f·fᵀ. */
  private load(out: Matrix, y: Matrix): Matrix {
    const { cells, weights } = this.field;
    const { onCells, list } = this.scratch;
    cells.matrix.multiply(onCells, y);
    return cells.transposed.multiply(out, scale(onCells, onCells, list.load(weights, 1, cells.length), null));
  }

  /**
   * Raises the weights whose worth is high beside their pressure on the largest eigenvalues of C⁻¹F. Random vectors go
   * through a Chebyshev filter of this degree, which brings those out as sharply as about degree² powers would.
   */
  private *balance(degree: number): Steps {
    const { field } = this;
    const { cells, factor } = field;
    const { y, w, before, next, onCells, list } = this.scratch;
    const roots = list.load(field.weights.map(Math.sqrt), 1, cells.length);
    // Throughout, W = C·Y.
    cells.transposed.multiply(
      w,
      scale(onCells, randomise(onCells, cells.length, SKETCHED.probes, this.random), roots, null),
    );
    yield* solveSteps(factor, copy(y, w));
    const edge = Math.cosh(SKETCHED.contrast / degree);
    const stretch = edge + 1;
    for (let d = 0; d < degree; d++) {
      entrywise(this.load(next, y), (d === 0 ? 1 : 2) * stretch, d === 0 ? -1 : -2, w, null);
      if (d > 0) entrywise(next, 1, -1, before, null);
      copy(before, w);
      yield* solveSteps(factor, copy(y, copy(w, next)));
    }
    const pressures = this.energies(y);
    const pressed = dot(field.weights, pressures);
    const quotient = pressed / range(y.rows).reduce((total, j) => total + dot(y.row(j), w.row(j)), 0);
    const least = 1e-9 * this.worths!.reduce((most, worth) => Math.max(most, worth), 1e-200);
    const worths = this.worths!.map((worth) => worth + least);
    const balanced = pressed / dot(field.weights, worths);
    const sharpness = 1 + (degree * stretch) / Math.sqrt(edge * edge - 1);
    const { size, limit, momentum } = SKETCHED.weightStep;
    const power = size / sharpness ** 0.7;
    const { speeds } = this;
    field.weights = field.weights.map((weight, i) => {
      speeds[i] =
        momentum * speeds[i] + power * (clip(Math.log((balanced * worths[i]) / pressures[i]), limit) || 0);
      return (weight / quotient) * Math.exp(speeds[i]);
    });
    countOperations(1500 * cells.length);
  }

  /** About the largest eigenvalue of C⁻¹F, and never more, by Lanczos's method. */
  private *largestLoad(): Steps<number> {
    const { c, factor } = this.field;
    const { y, w, next, z } = this.scratch;
    const n = c.rows;
    const steps = Math.min(n, SKETCHED.lanczosSteps);
    const tridiagonal = z.resize(steps, steps).fill(0);
    // The last filtered vectors are rich in the largest loads.
    let image = this.load(next, submatrix(w, y, null, [0])).toValues();
    let previous: Float64Array = new Float64Array(n);
    for (let i = 0; i < steps; i++) {
      const vector = solveFactored(factor, w.load(image, 1, n)).toValues();
      const length = Math.sqrt(dot(vector, image));
      if (!(length > (i === 0 ? 0 : 1e-8 * tridiagonal.get(0, 0)))) break;
      if (i > 0)
        [tridiagonal.data[i * z.stride + i - 1], tridiagonal.data[(i - 1) * z.stride + i]] = [length, length];
      const unit = vector.map((value) => value / length);
      const current = image.map((value) => value / length);
      const loaded = this.load(next, y.load(unit, n, 1)).toValues();
      const quotient = dot(unit, loaded);
      tridiagonal.set(i, i, quotient);
      image = loaded.map((value, j) => value - quotient * current[j] - length * previous[j]);
      previous = current;
      yield;
    }
    return symmetricEigen(y, null, tridiagonal) ? y.data[0] : NaN;
  }
}
