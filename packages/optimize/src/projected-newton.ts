import { cholesky, solveFactored, withWorkspace } from '@entropick/linalg';
import { dot, Evaluator, type Minimum, type MinimizeOptions, type Point, type Smooth } from './minimization.js';

function differences(f: Smooth, { x, gradient }: Point): number[][] {
  return x.map((_, i) => {
    const shifted = [...gradient];
    f.evaluate(x.with(i, x[i] + 1e-6), shifted);
    return shifted.map((value, k) => (value - gradient[k]) / 1e-6);
  });
}

/** Solves (H + damping·I)·d = −g on the free coordinates; undefined where that is not positive definite. */
function dampedStep(
  hessian: number[][],
  gradient: readonly number[],
  free: readonly number[],
  damping: number,
): number[] | undefined {
  return withWorkspace((workspace) => {
    const factor = workspace.from(free.map((i) => free.map((k) => (hessian[i][k] + hessian[k][i]) / 2)));
    if (!cholesky(factor.addToDiagonal(damping))) return undefined;
    const { data } = solveFactored(factor, workspace.from([free.map((i) => -gradient[i])]));
    const step = gradient.map(() => 0);
    free.forEach((i, k) => (step[i] = data[k]));
    return step;
  });
}

/** Newton's method on the coordinates that are not held at a bound, with Levenberg's damping. */
export function projectedNewton(f: Smooth, start: readonly number[], options: MinimizeOptions): Minimum {
  const evaluator = new Evaluator(f, options);
  let point = evaluator.at(start);
  let damping = 1e-3;
  while (point.value < Infinity && !evaluator.exhausted) {
    const { x, gradient } = point;
    const free = x
      .map((_, i) => i)
      .filter((i) => (gradient[i] > 0 ? x[i] > options.lower[i] : x[i] < evaluator.upper[i]));
    if (free.every((i) => Math.abs(gradient[i]) < 1e-12)) break;
    const hessian = f.hessian?.() ?? differences(f, point);
    let next = point;
    while (!(next.value < point.value)) {
      if (damping > 1e12 || evaluator.exhausted) return evaluator.best;
      const step = dampedStep(hessian, gradient, free, damping);
      // Where the function is flat the model's step is huge: go no further than the point's own size suggests.
      if (step)
        next = evaluator.along(point, step, Math.min(1, (2 + Math.sqrt(dot(x, x))) / Math.sqrt(dot(step, step))));
      damping = next.value < point.value ? Math.max(damping / 5, 1e-10) : damping * 10;
    }
    if (point.value - next.value < options.tolerance) break;
    point = next;
  }
  return evaluator.best;
}
