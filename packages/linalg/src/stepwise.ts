// Operations that take seconds on thousands of rows. Each yields between panels, so that its caller can pause or stop.
import { expectEqual, type Matrix } from './matrix.js';
import { eliminatePanel, PANEL } from './cholesky.js';
import { ACCUMULATE, mirrorUpper, UPPER_ONLY } from './products.js';
import { heap, kernels } from './runtime.js';

export type Steps<T = void> = Generator<undefined, T>;

/** Runs steps to their end. `between` may throw, to stop them. */
export function finish<T>(steps: Steps<T>, between?: () => void): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    between?.();
  }
}

const DEEP_FROM = 600;

const address = (a: Matrix, row: number, column = 0): number => a.pointer + 8 * (row * a.stride + column);

/** Overwrites the upper triangle of A with U, where UᵀU = A, and the lower with Uᵀ. False unless A is positive definite. */
export function* choleskySteps(a: Matrix): Steps<boolean> {
  for (let first = 0, count; first < a.rows; first += count) {
    const left = a.rows - first;
    // A deeper panel passes over a large matrix half as often.
    count = Math.min(left > DEEP_FROM ? 2 * PANEL : PANEL, left);
    heap.operations += count * (left * (left - count + 24) + 300) + count ** 3 / 3;
    if (!eliminatePanel(a, first, count)) return false;
    yield;
  }
  mirrorUpper(a);
  return true;
}

/** B ← U⁻ᵀB, for the factor that `choleskySteps` leaves. With `lower`, B has zeros above its diagonal. */
function* forwardSteps(u: Matrix, b: Matrix, lower = false): Steps<Matrix> {
  expectEqual('the rows of the right-hand side', u.rows, b.rows);
  const [us, bs] = [u.stride * 8, b.stride * 8];
  for (let first = 0; first < u.rows; first += PANEL) {
    const next = Math.min(first + PANEL, u.rows);
    const panel = address(b, first);
    const columns = lower ? next : b.columns;
    heap.operations += 2 * (next - first) * (u.rows - first) * (columns + 8);
    kernels.forwardSolve(address(u, first, first), us, panel, bs, next - first, columns, 0);
    kernels.product(
      address(b, next),
      bs,
      address(u, first, next),
      us,
      panel,
      bs,
      u.rows - next,
      columns,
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

/** out += alpha·AᵀB. With `lower`, both have zeros above their diagonals. */
function* accumulate(out: Matrix, a: Matrix, b: Matrix, { alpha = 1, flags = 0, lower = false }): Steps<Matrix> {
  for (let first = 0; first < a.rows; first += PANEL) {
    const depth = Math.min(PANEL, a.rows - first);
    const [rows, columns] = lower ? [first + depth, first + depth] : [a.columns, b.columns];
    heap.operations += (flags & UPPER_ONLY ? 1 : 2) * rows * columns * depth;
    kernels.product(
      out.pointer,
      out.stride * 8,
      address(a, first),
      a.stride * 8,
      address(b, first),
      b.stride * 8,
      rows,
      columns,
      depth,
      alpha,
      ACCUMULATE | flags,
    );
    yield;
  }
  return out;
}

/** out = AᵀB. */
export function crossProductSteps(out: Matrix, a: Matrix, b: Matrix): Steps<Matrix> {
  expectEqual('the inner dimension', a.rows, b.rows);
  return accumulate(out.resize(a.columns, b.columns).fill(0), a, b, {});
}

/** out += alpha·AᵀA, for a symmetric `out`. */
export function* addGramSteps(out: Matrix, a: Matrix, alpha = 1): Steps<Matrix> {
  expectEqual('the order of the sum', a.columns, out.rows);
  return mirrorUpper(yield* accumulate(out, a, a, { alpha, flags: UPPER_ONLY }));
}

/** Overwrites A with its inverse. False unless A is positive definite. */
export function* invertSteps(a: Matrix, scratch: Matrix): Steps<boolean> {
  if (!(yield* choleskySteps(a))) return false;
  yield* forwardSteps(a, scratch.setIdentity(a.rows), true);
  mirrorUpper(yield* accumulate(a.fill(0), scratch, scratch, { flags: UPPER_ONLY, lower: true }));
  return true;
}
