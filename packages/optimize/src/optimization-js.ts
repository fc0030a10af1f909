// @ts-expect-error The package has no types.
import optimizationJs from 'optimization-js';
import { Evaluator, type Minimum, type MinimizeOptions, type Point, type Smooth } from './minimization.js';

/** How far each fresh start moves from the best point so far. */
const PUSHES = [0.3, 2, 0.05];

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
  let from = evaluator.at(start);
  for (const push of PUSHES) {
    // z = 0 is stationary, and a maximum where the slope is negative, so such a coordinate starts well beyond it.
    const z = from.x.map((value, i) =>
      bounded[i] ? Math.sqrt(value - lower[i] + (from.gradient[i] < 0 ? push : 0)) : value,
    );
    try {
      optimizationJs.minimize_L_BFGS(
        (trial: number[]) => at(trial).value,
        (trial: number[]) => at(trial).gradient.map((value, i) => (bounded[i] ? 2 * trial[i] * value : value)),
        z,
      );
    } catch (error) {
      if (!(error instanceof Finished)) throw error;
    }
    if (evaluator.exhausted) break;
    from = evaluator.at(evaluator.best.x);
  }
  return evaluator.best;
}
