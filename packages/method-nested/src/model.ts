import { range, type Row } from '@entropick/core';
import { countOperations, type Matrix } from '@entropick/linalg';
import { excludedPairs, roundingShare } from '@entropick/picks';
import { neighbourOrder } from './order.js';
import { claim, modelAddress, publishModel, type Store } from './store.js';

/** A stored variance is raised by this share, beyond its rounding, so that the model also bounds the other sizes of a sweep. */
const HEADROOM = 1e-12;
/** Products of correlations this small would be subnormal, and slow. */
const NEGLIGIBLE = 1e-60;
const HEADER = 8;

/** The root of a problem, as its criterion gives it. */
export interface Root {
  readonly free: readonly number[];
  readonly count: number;
  readonly matrices: readonly Matrix[];
  readonly rows: readonly Row[];
}

/**
 * What a memo is about: the root's matrices in the order of the search, scaled, with their variances raised, and with
 * an infinite covariance for each pair that excludes each other. In the store it is a header of the order, the number
 * of terms and their scale, then the candidates, and then each matrix as its diagonal and its rows.
 */
export class Model {
  readonly candidates: number[];
  readonly terms: number;
  /** In doubles, with room for the kernels' blocks of eight. */
  readonly stride: number;
  /** Every matrix is multiplied by this power of two, which keeps the factors near 1. */
  readonly scale: number;
  readonly matricesAddress: number;
  /** Each term's diagonal and rows. They alone decide what a memo's entries mean. */
  readonly values: Float64Array;

  /** The store's model, which is made from the root if there is none. Undefined where it is not one of this root. */
  static of(store: Store, root: Root): Model | undefined {
    const model = new Model(store, modelAddress(store) || publishModel(store, Model.write(store, root)));
    return model.bounds(root) ? model : undefined;
  }

  private static write(store: Store, root: Root): number {
    const { free, matrices } = root;
    const [n, stride] = [free.length, strideOf(free.length)];
    const length = HEADER + stride * (1 + matrices.length * (n + 1));
    const address = claim(store, 8 * length);
    const values = new Float64Array(store.memory.buffer, address, length);
    const logVariances = matrices
      .flatMap((matrix) => range(n).map((i) => Math.log2(matrix.get(i, i))))
      .filter(Number.isFinite);
    const scale = 2 ** -Math.round(logVariances.reduce((sum, value) => sum + value / logVariances.length, 0));
    const positions = neighbourOrder(matrices[0]);
    values.set([n, matrices.length, scale]);
    values.set(
      positions.map((position) => free[position]),
      HEADER,
    );
    const excluded = exclusions(root);
    matrices.forEach((matrix, term) => {
      const start = HEADER + stride * (1 + term * (n + 1));
      positions.forEach((a, i) => {
        values[start + i] = scale * matrix.get(a, a) * (1 + roundingShare(n) + HEADROOM);
        for (let j = i + 1; j < n; j++) {
          const [b, entry] = [positions[j], matrix.get(a, positions[j])];
          const negligible = entry * entry < NEGLIGIBLE ** 2 * matrix.get(a, a) * matrix.get(b, b);
          values[start + (i + 1) * stride + j] =
            term === 0 && excluded[a * n + b] ? Infinity : negligible ? 0 : scale * entry;
        }
      });
    });
    return address;
  }

  private constructor({ memory }: Store, address: number) {
    // Growing by nothing shows this thread what others have claimed.
    memory.grow(0);
    const [n, terms, scale] = new Float64Array(memory.buffer, address, HEADER);
    this.candidates = [...new Float64Array(memory.buffer, address + 8 * HEADER, n)];
    [this.terms, this.scale, this.stride] = [terms, scale, strideOf(n)];
    this.matricesAddress = address + 8 * (HEADER + this.stride);
    this.values = new Float64Array(memory.buffer, this.matricesAddress, this.stride * terms * (n + 1));
  }

  /** Whether each stored matrix exceeds the root's, with its rounding, by one that is diagonally dominant. Then no gain is less. */
  private bounds(root: Root): boolean {
    const { free, count, matrices } = root;
    const { candidates, values, stride, scale } = this;
    const n = free.length;
    const positions = candidates.map((j) => free.indexOf(j));
    if (candidates.length !== n || positions.includes(-1) || matrices.length !== this.terms) return false;
    countOperations(400 * n * n * this.terms);
    const excluded = exclusions(root);
    return matrices.every((matrix, term) => {
      const start = stride * term * (n + 1);
      const roots = positions.map((a) => Math.sqrt(scale * matrix.get(a, a)));
      const room = roots.map((deviation, i) => values[start + i] / deviation ** 2 - 1 - roundingShare(count));
      for (let i = 0; i < n; i++)
        for (let j = i + 1; j < n; j++) {
          const stored = values[start + (i + 1) * stride + j];
          if (stored === Infinity && excluded[positions[i] * n + positions[j]]) continue;
          const difference =
            Math.abs(stored - scale * matrix.get(positions[i], positions[j])) / (roots[i] * roots[j]);
          room[i] -= difference;
          room[j] -= difference;
        }
      return room.every((share) => share >= 0);
    });
  }
}

const strideOf = (n: number): number => (n + 15) & ~7;

/** By pair of positions in `free`: 1 where a row forbids the two together. */
function exclusions({ free, rows }: Root): Uint8Array {
  const n = free.length;
  const positions = new Map(free.map((j, position) => [j, position]));
  const excluded = new Uint8Array(n * n);
  excludedPairs(rows, (first, second) => {
    const [a, b] = [positions.get(first), positions.get(second)];
    if (a !== undefined && b !== undefined) excluded[a * n + b] = excluded[b * n + a] = 1;
  });
  return excluded;
}
