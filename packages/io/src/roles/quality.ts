import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Reader } from '../source/reader.js';
import { quoted } from '../table/numbers.js';
import { numbersOf } from './attributes.js';
import type { Dataset } from './dataset.js';

/** Multiplies each candidate's row and column of the covariance. Those from a second file count 1 unless it says. */
export function withQuality(reader: Reader, dataset: Dataset, heading: string): Dataset {
  const { covariance, features, names, existing = [], targets = [] } = dataset;
  const weights = numbersOf(dataset, heading, 'quality', () => true);
  for (const j of [...existing, ...targets]) if (Number.isNaN(weights[j])) weights[j] = 1;
  const bad = weights.findIndex((weight) => !(weight > 1e-50 && weight < 1e50));
  if (bad >= 0)
    throw new InputError(
      say`${mention('quality')} ${quoted(heading)}: the value of ${quoted(names.list[bad])} is ${Number.isNaN(weights[bad]) ? 'missing' : weights[bad]}. Give each candidate a number above 0.`,
      'quality',
    );
  reader.access.record?.(weights);
  const n = covariance?.rows ?? 0;
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) covariance!.values[i * n + j] *= weights[i] * weights[j];
  return { ...dataset, weights, features: features && { ...features, weights } };
}
