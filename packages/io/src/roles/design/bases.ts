// Several columns from one variable.
import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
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
