export interface Smooth {
  /** The value at x, with the gradient written out. Infinity rejects the point. */
  evaluate(x: readonly number[], gradient: number[]): number;
  /** At the point last evaluated. Without it, Newton's method takes differences of the gradient. */
  hessian?(): number[][];
}

export interface MinimizeOptions {
  readonly lower: readonly number[];
  readonly upper?: readonly number[];
  readonly evaluations: number;
  /** Stop when a step gains less than this. */
  readonly tolerance: number;
  shouldStop?(): boolean;
}

export interface Minimum {
  x: number[];
  value: number;
}

export interface Point extends Minimum {
  gradient: number[];
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Evaluates within the bounds, counts the evaluations, and keeps the least value met. */
export class Evaluator {
  best: Minimum = { x: [], value: Infinity };
  readonly upper: readonly number[];
  private used = 0;

  constructor(
    private readonly f: Smooth,
    private readonly options: MinimizeOptions,
  ) {
    this.upper = options.upper ?? options.lower.map(() => Infinity);
  }

  get exhausted(): boolean {
    return this.used >= this.options.evaluations || this.options.shouldStop?.() === true;
  }

  at(wanted: readonly number[]): Point {
    const x = wanted.map((value, i) => Math.min(this.upper[i], Math.max(this.options.lower[i], value)));
    const gradient = x.map(() => 0);
    const computed = x.every(Number.isFinite) ? this.f.evaluate(x, gradient) : NaN;
    const value = Number.isFinite(computed) && gradient.every(Number.isFinite) ? computed : Infinity;
    if (value < this.best.value || this.used === 0) this.best = { x, value };
    this.used++;
    return { x, value, gradient };
  }

  along(from: Point, direction: readonly number[], length: number): Point {
    return this.at(from.x.map((value, i) => value + length * direction[i]));
  }
}
