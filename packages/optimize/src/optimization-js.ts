// @ts-expect-error The package has no types.
import optimizationJs from 'optimization-js';
import { Evaluator, type Minimum, type MinimizeOptions, type Point, type Smooth } from './minimization.js';

class Finished extends Error {}

/** optimization-js has neither bounds nor a cap, so it runs on x = lower + z², and is stopped by a throw. */
export function viaOptimizationJs(f: Smooth, start: readonly number[], options: MinimizeOptions): Minimum {
  const evaluator = new Evaluator(f, options);
  const { lower } = options;
  const bounded = lower.map(Number.isFinite);
  let last: { key: string; point: Point } | undefined;
  const at = (z: number[]): Point => {
    const key = z.join();
    if (last?.key === key) return last.point;
    if (evaluator.exhausted) throw new Finished();
    last = { key, point: evaluator.at(z.map((value, i) => (bounded[i] ? lower[i] + value * value : value))) };
    if (last.point.value === Infinity) throw new Finished();
    return last.point;
  };
  evaluator.at(start);
  try {
    optimizationJs.minimize_L_BFGS(
      (z: number[]) => at(z).value,
      (z: number[]) => at(z).gradient.map((value, i) => (bounded[i] ? 2 * z[i] * value : value)),
      // z = 0 is stationary whatever the gradient.
      start.map((value, i) => (bounded[i] ? Math.sqrt(Math.max(value - lower[i], 0.05)) : value)),
    );
  } catch (error) {
    if (!(error instanceof Finished)) throw error;
  }
  return evaluator.best;
}
