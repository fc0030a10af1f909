import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { ReadOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { mirrorIfTriangular } from '../statistics/covariance-check.js';
import { Names, numbered } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import type { Examined } from './dataset.js';
import { readSquare } from './matrix/matrix.js';

/** The two directions may differ by this share, as by rounding. Their mean counts. */
const ASYMMETRY = 1e-6;

export async function readDistances(reader: Reader, source: Source, options: ReadOptions): Promise<Examined> {
  const { place, matrix, names: given } = await readSquare(reader, source, 'distances', options, true);
  const { rows: n, values } = matrix;
  const names = new Names(given ?? numbered(n), place);
  if (mirrorIfTriangular(matrix))
    reader.note('mirrored', `${place}: one triangle is all zeros, so the other was mirrored onto it.`);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const [there, back] = [values[i * n + j], values[j * n + i]];
      const fault =
        i === j
          ? there !== 0 &&
            say`and not 0. For a covariance or similarities, give the file without ${mention('distances')}`
          : Math.min(there, back) < 0
            ? `and ${back} back. No distance can be negative`
            : Math.abs(there - back) > ASYMMETRY * there &&
              `but ${back} back. Make them equal, or give one triangle only`;
      if (fault)
        throw new InputError(
          say`${place}: the distance from ${quoted(names.list[i])} to ${quoted(names.list[j])} is ${there}, ${fault}.`,
          'distances',
          i === j ? 'wrong-role' : 'bad-input',
        );
    }
  }
  reader.access.record?.(values);
  const distance = (i: number, j: number): number => (values[i * n + j] + values[j * n + i]) / 2;
  return { names, distance, evidence: { place, places: { count: n, distance } } };
}
