// Several columns from one variable.
import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Spline } from '../../language/formula.js';
import { dot } from '../../statistics/basis.js';

/** R's poly(): the powers of x, each made orthogonal over the candidates to the lower ones, and of unit length. */
export function orthogonalPowers(x: readonly number[], degree: number, label: string): number[][] {
  if (new Set(x).size <= degree)
    throw new InputError(
      say`${mention('model')}: ${label} needs more than ${degree} different levels. Lower its degree.`,
      'model',
    );
  const mean = x.reduce((sum, value) => sum + value) / x.length;
  const basis = [x.map(() => x.length ** -0.5)];
  while (basis.length <= degree) {
    let next = basis.at(-1)!.map((value, i) => value * (x[i] - mean));
    for (const lower of basis) {
      const overlap = dot(next, lower);
      next = next.map((value, i) => value - overlap * lower[i]);
    }
    const length = Math.sqrt(dot(next, next));
    basis.push(next.map((value) => value / length));
  }
  return basis.slice(1);
}

/** R's bs(): the B-splines over the range of x, without the first. It gives their values at any point of that range. */
export function bSplines(
  x: readonly number[],
  { degree, df, knots }: Spline,
  label: string,
): (at: number) => number[] {
  const sorted = Float64Array.from(x).sort();
  const [low, high] = [sorted[0], sorted.at(-1)!];
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    return sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]);
  };
  const count = (df ?? degree) - degree;
  const inner = knots?.toSorted((a, b) => a - b) ?? range(count).map((i) => quantile((i + 1) / (count + 1)));
  if (count < 0 || !(low < high) || !inner.every((knot) => knot > low && knot < high))
    throw new InputError(
      say`${mention('model')}: the spline ${label} needs a df of at least ${degree}, and knots strictly between ${low} and ${high}. Change its df or its knots.`,
      'model',
    );
  const ends = (end: number): number[] => range(degree + 1).map(() => end);
  const t = [...ends(low), ...inner, ...ends(high)];
  // The recursion of Cox and de Boor. The last interval is closed at its upper end.
  return (at) => {
    const interval = degree + inner.filter((knot) => knot <= at).length;
    let values = range(t.length - 1).map((i) => Number(i === interval));
    for (let d = 1; d <= degree; d++) {
      const lower = values;
      const rise = (i: number): number => (t[i + d] > t[i] ? (at - t[i]) / (t[i + d] - t[i]) : 0);
      values = range(lower.length - 1).map((i) => rise(i) * lower[i] + (1 - rise(i + 1)) * lower[i + 1]);
    }
    return values.slice(1);
  };
}
