import { largestPositions, range } from '@entropick/core';
import { countOperations, type Matrix, type Workspace } from '@entropick/linalg';
import { Sparse, type SparseRow, type Steps } from '@entropick/linalg/internal';
import type { Selection } from '../choice/selection.js';
import { CELLS } from './tuning.js';
import type { Units } from '../choice/units.js';

/** A vector f on a candidate and its nearest neighbours. Level 0 is the candidate alone. The indices ascend. */
export interface Cell extends SparseRow {
  readonly centre: number;
  readonly level: number;
}

/** A weaker correlation makes no neighbour. */
const LEAST_CORRELATION = 1e-3;

const CELLS_PER_STEP = 256;

function neighboursOf(correlations: Float64Array, centre: number, most: number): number[] {
  const strengths = correlations.map(Math.abs);
  strengths[centre] = 2;
  return largestPositions(strengths, most)
    .filter((j) => strengths[j] > LEAST_CORRELATION)
    .sort((a, b) => strengths[b] - strengths[a]);
}

/** Around each candidate, its most correlated neighbours up to each of the masses. Of large cells that nearly coincide, one is kept. */
export function* findCells(c: Matrix, { x, units }: Selection): Steps<Cell[]> {
  const { masses, taper, core } = CELLS;
  const n = c.rows;
  const most = Math.min(n, Math.ceil((3 * units.length) / units.count) * units.width + 8);
  const covered = masses.map(() => new Uint8Array(n));
  const cells: Cell[] = [];
  for (let centre = 0; centre < n; centre++) {
    const correlations = c.row(centre);
    const near = neighboursOf(correlations, centre, most);
    const seen = new Set<number>();
    let sum = 0;
    const reached = near.map((j) => {
      for (const unit of units.at[j]) if (!seen.has(unit)) sum += x[unit];
      for (const unit of units.at[j]) seen.add(unit);
      return sum;
    });
    cells.push({ centre, level: 0, indices: [centre], values: [1] });
    let last = 1;
    masses.forEach((mass, k) => {
      const count = reached.findLastIndex((value) => value < mass) + 1;
      if (count <= last) return;
      last = count;
      if (covered[k][centre]) return;
      for (const j of near.slice(0, core * count)) covered[k][j] = 1;
      const indices = near.slice(0, count);
      const outward = (i: number): number => (reached[i] + (reached[i - 1] ?? 0)) / 2 / reached[count - 1];
      const values = indices.map(
        (j, i) => Math.sign(correlations[j]) * (1 - taper.depth * outward(i) ** taper.power),
      );
      const order = range(count).sort((a, b) => indices[a] - indices[b]);
      cells.push({
        centre,
        level: k + 1,
        indices: order.map((i) => indices[i]),
        values: order.map((i) => values[i]),
      });
    });
    countOperations(400 * n + 6000 * most);
    yield;
  }
  return cells;
}

/** The cells of one node. Vectors over the cells follow the order of `cells`. */
export class CellList {
  readonly length: number;
  /** A row for each cell, and its transpose. */
  readonly matrix: Sparse;
  readonly transposed: Sparse;
  /** By cell: the units that hit it. */
  private readonly hitters: Int32Array[];
  private readonly entries: number;

  constructor(
    readonly cells: readonly Cell[],
    order: number,
    private readonly units: Units,
    workspace: Workspace,
  ) {
    const columns = Array.from({ length: order }, () => ({ indices: [] as number[], values: [] as number[] }));
    cells.forEach(({ indices, values }, cell) =>
      indices.forEach((j, i) => {
        columns[j].indices.push(cell);
        columns[j].values.push(values[i]);
      }),
    );
    this.length = cells.length;
    this.matrix = new Sparse(cells, order, workspace);
    this.transposed = new Sparse(columns, cells.length, workspace);
    this.hitters = cells.map(({ indices }) => Int32Array.from(new Set(indices.flatMap((j) => units.at[j]))));
    this.entries = cells.reduce((sum, { indices }) => sum + indices.length, 0);
  }

  /** Each cell alone would just fit under C at 1 over its energy, fᵀC⁻¹f. */
  firstWeights(energies: Float64Array, loneWeight: number): Float64Array {
    return energies.map((energy, i) => (this.cells[i].level === 0 ? loneWeight : 1) / energy);
  }

  /** By cell: min(1, its mass under x), with the corner rounded over ±`width`, and the slope of that. */
  saturation(x: Float64Array, width: number): { filled: Float64Array; slopes: Float64Array } {
    const filled = new Float64Array(this.length);
    const slopes = new Float64Array(this.length);
    for (let cell = 0; cell < this.length; cell++) {
      const own = this.hitters[cell];
      let mass = 0;
      for (let i = 0; i < own.length; i++) mass += x[own[i]];
      const slope = Math.max(0, Math.min(1, (1 + width - mass) / (2 * width)));
      slopes[cell] = slope;
      filled[cell] = Math.max(1e-4, slope === 1 ? mass : 1 - width * slope * slope);
    }
    countOperations(30 * this.entries + 200 * this.length);
    return { filled, slopes };
  }

  /** By unit: the sum of values × shares over the cells that it hits. */
  gains(values: Float64Array, shares: Float64Array): Float64Array {
    const gains = new Float64Array(this.units.length);
    for (let cell = 0; cell < this.length; cell++) {
      const own = this.hitters[cell];
      const value = values[cell] * shares[cell];
      for (let i = 0; i < own.length; i++) gains[own[i]] += value;
    }
    countOperations(30 * this.entries + 200 * this.length);
    return gains;
  }

  /** out += sign·Σ weight·f·fᵀ, in the upper triangle alone. */
  *addTo(out: Matrix, weights: Float64Array, sign = 1): Steps<Matrix> {
    for (let first = 0; first < this.length; first += CELLS_PER_STEP) {
      this.matrix.addUpperGram(out, weights, sign, first, Math.min(this.length, first + CELLS_PER_STEP));
      yield;
    }
    return out;
  }
}
