// Operations that take seconds on thousands of rows. Each yields between panels, so that its caller can pause or stop.
import { expectEqual, type Matrix } from './matrix.js';
import { eliminatePanel, PANEL } from './cholesky.js';
import { ACCUMULATE, mirrorUpper, UPPER_ONLY } from './products.js';
import { heap, kernels } from './runtime.js';

export type Steps<T = void> = Generator<undefined, T>;

/** Runs steps to their end. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const address = (a: Matrix, row: number, column = 0): number => a.pointer + 8 * (row * a.stride + column);

/** Overwrites the upper triangle of A with U, where UᵀU = A, and the lower with Uᵀ. False unless A is positive definite. */
export function* choleskySteps(a: Matrix): Steps<boolean> {
  for (let first = 0; first < a.rows; first += PANEL) {
    const left = a.rows - first;
    const count = Math.min(PANEL, left);
    heap.operations += count * (left * (left - count + 24) + 300) + count ** 3 / 3;
    if (!eliminatePanel(a, first, count)) return false;
    yield;
  }
  mirrorUpper(a);
  return true;
}

/** B ← U⁻ᵀB, for the factor that `choleskySteps` leaves. */
export function* forwardSteps(u: Matrix, b: Matrix): Steps<Matrix> {
  expectEqual('the rows of the right-hand side', u.rows, b.rows);
  const [us, bs] = [u.stride * 8, b.stride * 8];
  for (let first = 0; first < u.rows; first += PANEL) {
    const next = Math.min(first + PANEL, u.rows);
    const panel = address(b, first);
    heap.operations += 2 * (next - first) * (u.rows - first) * (b.columns + 8);
    kernels.forwardSolve(address(u, first, first), us, panel, bs, next - first, b.columns, 0);
    kernels.product(
      address(b, next),
      bs,
      address(u, first, next),
      us,
      panel,
      bs,
      u.rows - next,
      b.columns,
      next - first,
      -1,
      ACCUMULATE,
    );
    yield;
  }
  return b;
}

/** B ← U⁻¹B, for the factor that `choleskySteps` leaves. */
export function* backwardSteps(u: Matrix, b: Matrix): Steps<Matrix> {
  expectEqual('the rows of the right-hand side', u.rows, b.rows);
  const [us, bs] = [u.stride * 8, b.stride * 8];
  for (let first = PANEL * Math.floor((u.rows - 1) / PANEL); first >= 0; first -= PANEL) {
    const count = Math.min(PANEL, u.rows - first);
    const panel = address(b, first);
    heap.operations += 2 * count * (first + count) * (b.columns + 8);
    kernels.backwardSolve(address(u, first, first), us, panel, bs, count, b.columns);
    kernels.product(b.pointer, bs, address(u, first), us, panel, bs, first, b.columns, count, -1, ACCUMULATE);
    yield;
  }
  return b;
}

/** B ← (UᵀU)⁻¹B. */
export function* solveSteps(u: Matrix, b: Matrix): Steps<Matrix> {
  return yield* backwardSteps(u, yield* forwardSteps(u, b));
}

function* accumulate(out: Matrix, a: Matrix, b: Matrix, flags: number): Steps<Matrix> {
  for (let first = 0; first < a.rows; first += 2 * PANEL) {
    const depth = Math.min(2 * PANEL, a.rows - first);
    heap.operations += (flags & UPPER_ONLY ? 1 : 2) * a.columns * b.columns * depth;
    kernels.product(
      out.pointer,
      out.stride * 8,
      address(a, first),
      a.stride * 8,
      address(b, first),
      b.stride * 8,
      a.columns,
      b.columns,
      depth,
      1,
      ACCUMULATE | flags,
    );
    yield;
  }
  return out;
}

/** out = AᵀB. */
export function crossProductSteps(out: Matrix, a: Matrix, b: Matrix): Steps<Matrix> {
  expectEqual('the inner dimension', a.rows, b.rows);
  return accumulate(out.resize(a.columns, b.columns).fill(0), a, b, 0);
}

/** out += AᵀA, for a symmetric `out`. */
export function* addGramSteps(out: Matrix, a: Matrix): Steps<Matrix> {
  expectEqual('the order of the sum', a.columns, out.rows);
  return mirrorUpper(yield* accumulate(out, a, a, UPPER_ONLY));
}
