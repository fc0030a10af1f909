import { type Dense, InputError, type Noise } from '@entropick/core';
import { sideOptions } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { checkCovariance } from '../../statistics/covariance-check.js';
import type { DataOptions, Dataset } from '../dataset.js';
import { readMatrix } from '../matrix/matrix.js';
import type { Design } from './design.js';

async function readPrior(
  reader: Reader,
  source: Source,
  terms: readonly string[],
  options: DataOptions,
): Promise<{ matrix: Dense; noise?: Noise }> {
  const prior = await readMatrix(reader, source, 'prior', sideOptions(options));
  if (prior.matrix.rows !== terms.length) {
    throw new InputError(
      `${prior.place}: the prior is of order ${prior.matrix.rows}, and the model has ${terms.length} terms: ${terms.join(', ')}. Give a row and a column for each, in that order.`,
      'prior',
    );
  }
  if (prior.names?.every((name) => terms.includes(name)) && prior.names.some((name, j) => name !== terms[j])) {
    throw new InputError(
      `${prior.place}: the prior's terms are not in the model's order, which is: ${terms.join(', ')}. Reorder them.`,
      'prior',
    );
  }
  reader.access.record?.(prior.matrix.values);
  return { matrix: prior.matrix, noise: await checkCovariance(prior, reader) };
}

export async function withPrior(reader: Reader, design: Design, options: DataOptions): Promise<Dataset> {
  const { names, table, inputRows, existing, matrix, terms } = design;
  const { prior: source } = options;
  reader.access.record?.(matrix.values);
  const prior =
    source === undefined
      ? undefined
      : await reader.about('prior', source, () => readPrior(reader, source, terms, options));
  return { names, table, inputRows, existing, design: { ...design, prior: prior?.matrix }, noise: prior?.noise };
}
