// L-BFGS-B, after Byrd, Lu, Nocedal and Zhu.
import { dot, Evaluator, type Minimum, type MinimizeOptions, type Point, type Smooth } from './minimization.js';

const PAIRS = 8;

/** B = θI + Σ sign·uuᵀ: the BFGS updates by the last few steps, unrolled. */
class Model {
  private readonly pairs: { step: number[]; change: number[] }[] = [];
  private terms: { u: number[]; sign: number }[] = [];
  private theta = 1;

  get empty(): boolean {
    return this.pairs.length === 0;
  }

  times(v: readonly number[]): number[] {
    const product = v.map((value) => this.theta * value);
    for (const { u, sign } of this.terms) {
      const factor = sign * dot(u, v);
      for (let i = 0; i < v.length; i++) product[i] += factor * u[i];
    }
    return product;
  }

  learn(from: Point, to: Point): void {
    const latest = {
      step: to.x.map((value, i) => value - from.x[i]),
      change: to.gradient.map((value, i) => value - from.gradient[i]),
    };
    const curvature = dot(latest.step, latest.change);
    if (!(curvature > 1e-12 * dot(latest.change, latest.change))) return;
    if (this.pairs.push(latest) > PAIRS) this.pairs.shift();
    this.theta = dot(latest.change, latest.change) / curvature;
    this.terms = [];
    for (const { step, change } of this.pairs) {
      const pushed = this.times(step);
      const [old, fresh] = [Math.sqrt(dot(step, pushed)), Math.sqrt(dot(step, change))];
      if (old > 0)
        this.terms.push(
          { u: pushed.map((value) => value / old), sign: -1 },
          { u: change.map((value) => value / fresh), sign: 1 },
        );
    }
  }
}

/** The longest step from x along a direction that stays in the box, for each coordinate. */
function reaches(
  x: readonly number[],
  direction: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): number[] {
  return direction.map((d, i) => (d === 0 ? Infinity : ((d < 0 ? lower[i] : upper[i]) - x[i]) / d));
}

/** The move to the model's first minimum along the projected gradient, and the coordinates that stay free. */
function cauchyPoint(
  { x, gradient }: Point,
  model: Model,
  lower: readonly number[],
  upper: readonly number[],
): { move: number[]; free: boolean[] } {
  const direction = gradient.map((value) => -value);
  const breaks = reaches(x, direction, lower, upper);
  const move = x.map(() => 0);
  const free = x.map(() => true);
  let time = 0;
  for (const next of x.map((_, i) => i).sort((a, b) => breaks[a] - breaks[b] || 0)) {
    if (breaks[next] > time) {
      const pushed = model.times(direction);
      const slope = dot(gradient, direction) + dot(move, pushed);
      if (!(slope < 0)) break;
      const ideal = -slope / Math.max(dot(direction, pushed), 1e-300);
      const length = Math.min(ideal, breaks[next] - time);
      direction.forEach((d, i) => (move[i] += length * d));
      if (length === ideal) break;
      time = breaks[next];
    }
    direction[next] = 0;
    free[next] = false;
  }
  return { move, free };
}

/** Conjugate gradients on the model over the free coordinates. */
function subspaceStep(
  gradient: readonly number[],
  move: readonly number[],
  free: readonly boolean[],
  model: Model,
): number[] {
  const residual = model.times(move).map((value, i) => (free[i] ? -gradient[i] - value : 0));
  const step = move.map(() => 0);
  let direction = [...residual];
  let squared = dot(residual, residual);
  for (let round = 0, enough = 1e-12 * squared; round <= 2 * PAIRS && squared > enough; round++) {
    const pushed = model.times(direction);
    const length = squared / dot(direction, pushed);
    if (!(length > 0 && length < Infinity)) break;
    direction.forEach((d, i) => {
      step[i] += length * d;
      if (free[i]) residual[i] -= length * pushed[i];
    });
    const ratio = dot(residual, residual) / squared;
    squared *= ratio;
    direction = direction.map((d, i) => residual[i] + ratio * d);
  }
  return step;
}

/** The weak Wolfe conditions, by doubling and bisection, which also copes with kinks. */
function wolfeSearch(
  evaluator: Evaluator,
  from: Point,
  direction: readonly number[],
  first: number,
  longest: number,
): Point | undefined {
  const slope = dot(from.gradient, direction);
  let [low, high, length] = [0, Infinity, Math.min(first, longest)];
  let accepted: Point | undefined;
  for (let round = 0; round < 30 && slope < 0 && !evaluator.exhausted; round++) {
    const trial = evaluator.along(from, direction, length);
    if (trial.value <= from.value + 1e-4 * length * slope) {
      accepted = trial;
      if (dot(trial.gradient, direction) >= 0.9 * slope || length >= longest) break;
      low = length;
    } else high = length;
    length = high < Infinity ? low + (high - low) * (low === 0 ? 0.3 : 0.5) : Math.min(3 * length, longest);
  }
  return accepted;
}

export function lbfgsb(f: Smooth, start: readonly number[], options: MinimizeOptions): Minimum {
  const evaluator = new Evaluator(f, options);
  const { lower } = options;
  const { upper } = evaluator;
  const model = new Model();
  let point = evaluator.at(start);
  while (point.value < Infinity && !evaluator.exhausted) {
    const { move, free } = cauchyPoint(point, model, lower, upper);
    const step = subspaceStep(point.gradient, move, free, model);
    const corner = point.x.map((value, i) => value + move[i]);
    const allowed = Math.max(0, Math.min(1, ...reaches(corner, step, lower, upper)));
    const direction = move.map((value, i) => value + allowed * step[i]);
    const longest = Math.max(1, Math.min(...reaches(point.x, direction, lower, upper)));
    const first = model.empty ? Math.min(1, 1 / Math.sqrt(dot(direction, direction))) : 1;
    const next = wolfeSearch(evaluator, point, direction, first, longest);
    if (!next || point.value - next.value < options.tolerance) break;
    model.learn(point, next);
    point = next;
  }
  return evaluator.best;
}
