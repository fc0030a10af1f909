// The form for up to some hundreds of candidates. It adds tolls and Fiedler's inequality, and a round costs an eigensolve.
import { range } from '@entropick/core';
import {
  addGram,
  cholesky,
  columnSquares,
  copy,
  countOperations,
  crossProduct,
  crossProductLower,
  eigenvalueCeiling,
  eigenvalueFloor,
  entrywise,
  forwardSolve,
  gram,
  invertFactor,
  type Matrix,
  scale,
  symmetricEigen,
  transpose,
} from '@entropick/linalg';
import { addGramSteps, backwardSteps, dot, mirrorUpper, type Steps } from '@entropick/linalg/internal';
import type { HitBound } from './covering.js';
import {
  confirmCells,
  factorInflated,
  type Field,
  inflated,
  solvingAllowance,
  stepSelection,
  taken,
} from './field.js';
import { clip, sum } from '../choice/selection.js';
import { DENSE } from './tuning.js';

type Name =
  'g' | 'distances' | 'whiten' | 'whitenT' | 'points' | 'speeds' | 'm' | 'k' | 'z' | 'a' | 'b' | 'onCells' | 'list';
const NAMES: Name[] = [
  'g',
  'distances',
  'whiten',
  'whitenT',
  'points',
  'speeds',
  'm',
  'k',
  'z',
  'a',
  'b',
  'onCells',
  'list',
];

/** The price is raised by this share before U·Uᵀ ⪰ M is checked, since the two are equal on U's own directions. */
const PRICE_MARGIN = 1e-6;

/** With M = G − C∘(μ + ½(τ_i + τ_j) + spread·distances + ‖v_i − v_j‖²), it takes U from the eigenpairs of M·z = λ·K·z. */
export class DenseForm {
  private readonly matrices: Record<Name, Matrix>;
  private readonly tolls: Float64Array;
  private readonly weightSpeeds: Float64Array;
  private price: number;
  private spread = 0;
  private rounds = 0;
  private pressures?: Float64Array;
  /** Whether the weights fit under C. Undefined until that is checked. */
  private confirmed?: boolean;
  /** The correlations are at least this times I. */
  private floor = 0;

  constructor(private readonly field: Field) {
    const { levels } = field.components;
    this.matrices = Object.fromEntries(NAMES.map((name) => [name, field.workspace.matrix()])) as Record<
      Name,
      Matrix
    >;
    this.tolls = new Float64Array(field.c.rows);
    this.weightSpeeds = new Float64Array(field.cells.length);
    this.price = Math.max(
      levels[Math.min(2 * field.picks, levels.length) - 1] * (levels.length < field.picks ? 0.01 : 1),
      1e-9 * levels[0],
    );
  }

  *start(): Steps<boolean> {
    const { field } = this;
    const { c, factor, scales, data, work, rounding } = field;
    const { g, distances, whiten, whitenT, points, speeds } = this.matrices;
    const n = c.rows;
    yield* addGramSteps(
      g.resize(n, n).fill(0),
      scale(work, taken(work, data, 'cross', field.selection.units), null, scales),
    );
    this.floor = eigenvalueFloor(c) - n * rounding;
    transpose(whitenT, invertFactor(whiten, factor));
    distances.resize(n, n);
    // Column j of the points is v_j. They start as the columns of C's factor.
    points.resize(n, n);
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) {
        distances.set(i, j, Math.sqrt(Math.max(0, 2 * (c.get(i, i) - c.get(i, j)))));
        points.set(i, j, j >= i ? 0.1 * Math.sqrt(this.price) * factor.get(i, j) : 0);
      }
    speeds.resize(n, n).fill(0);
    if (!field.weights.some((weight) => weight > 0))
      field.weights = field.cells.firstWeights(this.energies(whitenT), DENSE.loneWeight);
    return this.floor > 0;
  }

  /** One step in everything. `progress` runs from 0 to 1, and the steps shrink with it. Only with `certain` does it give a bound. */
  *round(progress: number, stage: number, certain: boolean): Steps<HitBound | undefined> {
    const { field } = this;
    const { cells, selection, picks } = field;
    const { k, z, list, a } = this.matrices;
    const { first, added, growth } = DENSE.sharpness;
    const sharpness = 2 ** Math.round(Math.log2(first + added * progress * growth ** stage));
    if (this.rounds % DENSE.roundsPerFit === 0) {
      this.pressures = yield* this.fitWeights(sharpness);
      this.confirmed = undefined;
    }
    if (certain) this.confirmed ??= yield* confirmCells(field);
    const confirmed = certain && this.confirmed;
    const { filled, slopes } = cells.saturation(
      selection.x,
      DENSE.width.first * (1 - progress) + DENSE.width.last * progress,
    );
    const largest = yield* factorInflated(field, filled, k);
    const magnitude = this.formRest();
    const modes = Number.isNaN(largest)
      ? undefined
      : yield* this.solve(DENSE.softness * this.price * (1.05 - progress));
    if (!modes) return undefined;

    const scaled = scale(a, z, null, list.load(modes.excesses.map(Math.sqrt), 1, z.columns));
    const energies = this.energies(scaled);
    const values = energies.map((energy, i) => (field.weights[i] * energy) / filled[i] ** 2);
    const tolls = selection.units.fromSites(this.tolls, -this.price);
    const { explained, allowance } = confirmed
      ? yield* this.confirm(scaled, filled, largest, magnitude)
      : { explained: NaN, allowance: NaN };
    const constant = this.price * picks + explained - dot(values, filled) + allowance;

    if (++this.rounds % DENSE.roundsPerFit === 0)
      this.stepWeights(
        energies.map((energy, i) => energy * (1 / filled[i] - 1)),
        this.pressures!,
        sharpness,
      );
    this.stepPrices(modes.shares, progress);
    stepSelection(field, { values, tolls, slopes }, DENSE.selectionStep);
    return Number.isFinite(constant) ? { constant, values, tolls } : undefined;
  }

  /** By cell: ‖Yᵀf‖². */
  private energies(y: Matrix): Float64Array {
    const { onCells } = this.matrices;
    this.field.cells.matrix.multiply(onCells, y);
    countOperations(20 * onCells.rows * onCells.columns);
    const { data, stride, rows, columns } = onCells;
    const energies = new Float64Array(rows);
    for (let cell = 0; cell < rows; cell++) {
      let squares = 0;
      for (let at = cell * stride, end = at + columns; at < end; at++) squares += data[at] * data[at];
      energies[cell] = squares;
    }
    return energies;
  }

  /** Scales the weights until F = Σ p·f·fᵀ just fits under C. Returns each cell's pressure on (C⁻¹F)^sharpness. */
  private *fitWeights(sharpness: number): Steps<Float64Array> {
    const { field } = this;
    const { a, b, whiten, whitenT } = this.matrices;
    const n = field.c.rows;
    mirrorUpper(yield* field.cells.addTo(a.resize(n, n).fill(0), field.weights));
    gram(a, whitenT, crossProduct(b, a, whitenT));
    const largest = eigenvalueCeiling(a) * (1 + 1e-6);
    field.weights = field.weights.map((weight) => weight / largest);
    entrywise(a, 0, 1 / largest, a, null);
    yield;
    for (let power = 2; power < sharpness; power *= 2) copy(a, gram(b, a));
    return this.energies(transpose(a, crossProductLower(b, a, whiten)));
  }

  /** Forms M, and returns a bound on the size of its terms. */
  private formRest(): number {
    const { g, distances, points, m } = this.matrices;
    const { c } = this.field;
    const { price, spread, tolls } = this;
    const n = c.rows;
    gram(m, points);
    const halves = tolls.map((toll, j) => m.get(j, j) + toll / 2);
    const reach = tolls.reduce(
      (most, toll, j) => Math.max(most, g.get(j, j) + Math.abs(toll) + 4 * m.get(j, j)),
      0,
    );
    for (let i = 0; i < n; i++)
      for (let j = 0, at = i * m.stride; j < n; j++, at++)
        m.data[at] =
          g.data[at] - c.data[at] * (price + spread * distances.data[at] + halves[i] + halves[j] - 2 * m.data[at]);
    countOperations(60 * n * n);
    return reach + price + 2 * spread;
  }

  /** Leaves in Z the eigenvectors whose λ is above, or within some `softness` of, zero. `k` holds K's factor. */
  private *solve(softness: number): Steps<{ excesses: Float64Array; shares: Float64Array } | undefined> {
    const { m, k, z, a, b, list } = this.matrices;
    forwardSolve(k, transpose(a, forwardSolve(k, copy(b, m))));
    if (!symmetricEigen(list, b, a)) return undefined;
    const values = list.toValues().filter((value, l) => l === 0 || value > -7 * softness);
    yield* backwardSteps(k, transpose(z, b.resize(values.length, m.rows)));
    return {
      excesses: values.map((value) => Math.max(0, value)),
      shares: values.map((value) => 1 / (1 + Math.exp(-value / softness))),
    };
  }

  /** Takes U = K·Z as it is computed, and proves U·Uᵀ ⪰ M by a Cholesky factor. The allowance is NaN where that fails. */
  private *confirm(
    z: Matrix,
    filled: Float64Array,
    largest: number,
    magnitude: number,
  ): Steps<{ explained: number; allowance: number }> {
    const { c, work, rounding, picks } = this.field;
    const { m, k, b, list } = this.matrices;
    mirrorUpper(yield* inflated(this.field, filled, k));
    const u = crossProduct(b, z, k);
    const explained = range(u.rows).reduce(
      (total, l) => total + u.row(l).reduce((part, value, j) => part + value * z.get(j, l), 0),
      0,
    );
    const error = rounding * (Math.sqrt(c.rows) * magnitude + sum(columnSquares(list, u).row(0)));
    entrywise(entrywise(work, 0, -1, m, null), 1, PRICE_MARGIN * this.price, c, null);
    if (!cholesky(addGram(work, u, 1).addToDiagonal(error))) return { explained, allowance: NaN };
    const solving = solvingAllowance(
      this.field.data().variance,
      rounding * largest,
      sum(columnSquares(list, z).row(0)),
      this.floor,
    );
    return { explained, allowance: solving + picks * (PRICE_MARGIN * this.price + (3 * error) / this.floor) };
  }

  /** A cell's weight rises where its worth is high beside its pressure. */
  private stepWeights(worths: Float64Array, pressures: Float64Array, sharpness: number): void {
    const { field, weightSpeeds: speeds } = this;
    const balanced = dot(field.weights, pressures) / dot(field.weights, worths);
    const moved = field.weights.map((weight, i) => {
      speeds[i] =
        DENSE.weightStep.momentum * speeds[i] + (clip(Math.log((balanced * worths[i]) / pressures[i]), 1) || 0);
      return weight * Math.exp((DENSE.weightStep.size * speeds[i]) / (sharpness + 3));
    });
    const least = (1e-4 * sum(moved)) / moved.length;
    field.weights = moved.map((weight) => Math.max(weight, least));
    countOperations(1500 * moved.length);
  }

  /** Z's soft projector stands for W. The price, the tolls and the points each move against what it breaks. */
  private stepPrices(shares: Float64Array, progress: number): void {
    const { c, selection } = this.field;
    const { z, a, b, list, points, speeds, distances } = this.matrices;
    const { tolls, price } = this;
    const n = c.rows;
    const x = selection.units.toSites(selection.x);
    const mass = sum(x);
    const typical = mass / n;
    scale(a, transpose(a, z), list.load(shares.map(Math.sqrt), 1, shares.length), null);
    const coupling = entrywise(b, 0, 1, gram(b, a), c);
    const used = new Float64Array(n);
    const damping = new Float64Array(n);
    let stretched = 0;
    for (let i = 0; i < n; i++) {
      let magnitude = 0.2 * typical;
      for (let at = i * b.stride, end = at + n; at < end; at++) {
        used[i] += coupling.data[at];
        magnitude += Math.abs(coupling.data[at]);
        stretched += coupling.data[at] * distances.data[at];
      }
      damping[i] = 1 / magnitude;
      coupling.data[i * (b.stride + 1)] -= used[i];
    }
    const pull = crossProduct(z, transpose(a, points), coupling);
    entrywise(speeds, DENSE.pointStep.momentum, 1, scale(pull, pull, null, list.load(damping, 1, n)), null);
    entrywise(points, 1, -DENSE.pointStep.size * (1 - progress), speeds, null);
    this.spread = Math.max(0, this.spread + DENSE.spreadStep * price * clip(stretched / mass, 0.5));
    for (let j = 0; j < n; j++)
      tolls[j] += DENSE.tollStep * (1 - progress) * price * clip((used[j] - x[j]) / (x[j] + typical), 1);
    const mean = dot(tolls, x) / mass;
    for (let j = 0; j < n; j++) tolls[j] -= mean;
    this.price *= Math.exp(DENSE.priceStep * clip(sum(used) / mass - 1, 0.5));
    countOperations(80 * n * n);
  }
}
