// A design in blocks: run j in block b is the candidate j·B + b.
import { type Constraint, type Dense, InputError, range, sharedDense } from '@entropick/core';
import type { Dataset } from '@entropick/io';
import type { ProblemOptions } from '../options/options.js';

interface Asked {
  readonly options: ProblemOptions;
  readonly reader: { readonly limits: { readonly candidates: number; readonly cells: number } };
  readonly dataset: Dataset;
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly constraints: Constraint[];
}

const MOST_BLOCKS = 200;

export function blockSizes({ blocks, size }: ProblemOptions): number[] {
  const sizes = String(blocks)
    .split(',')
    .map((item) => (/^\s*\d{1,6}\s*$/.test(item) ? Number(item) : 0));
  if (sizes.includes(0) || sizes.length < 2 || sizes.length > MOST_BLOCKS)
    throw new InputError(
      `--blocks takes the sizes of 2 to ${MOST_BLOCKS} blocks, such as 4,4,3, not "${String(blocks).slice(0, 60)}".`,
      'blocks',
    );
  const total = sizes.reduce((a, b) => a + b);
  if (size !== undefined && size !== total)
    throw new InputError(`The blocks add up to ${total}, and the size is ${size}. Leave --size out.`, 'size');
  return sizes;
}

/** How often a list may name one run. */
export const mostRepeats = (options: ProblemOptions): number =>
  (options.replicates ?? 1) * (options.blocks === undefined ? 1 : blockSizes(options).length);

export function placeInBlocks(
  runs: readonly number[],
  blocks: readonly number[],
  replicates: number,
  option: string,
): number[] {
  const homes = blocks.flatMap((size, b) => range(size).map(() => b));
  const placed = runs.map((j, i) => j * blocks.length + homes[i]);
  if (runs.length !== homes.length || placed.some((j) => placed.filter((other) => other === j).length > replicates))
    throw new InputError(
      `--${option} must list ${homes.length} runs, block by block, and none more often in a block than --replicates allows.`,
      option,
    );
  return placed;
}

/** Treatment coding: the first block has no column where the model has a constant one. */
function withBlockTerms({ rows: n, columns: k, values }: Dense, count: number): { matrix: Dense; coded: number[] } {
  const constant = range(k).some((l) => values[l] !== 0 && range(n).every((j) => values[j * k + l] === values[l]));
  const coded = range(count).slice(Number(constant));
  const matrix = sharedDense(n * count, k + coded.length);
  for (let row = 0; row < matrix.rows; row++) {
    const j = Math.floor(row / count);
    matrix.values.set(
      [...values.subarray(j * k, (j + 1) * k), ...coded.map((b) => Number(row % count === b))],
      row * matrix.columns,
    );
  }
  return { matrix, coded };
}

/** The prior says nothing of the blocks. */
function widened({ rows: k, values }: Dense, order: number): Dense {
  const prior = sharedDense(order, order);
  for (let i = 0; i < k; i++) prior.values.set(values.subarray(i * k, (i + 1) * k), i * order);
  return prior;
}

export function inBlocks<Question extends Asked>(
  question: Question,
  blocks: readonly number[],
): Question & { blocks: readonly number[] } {
  const { dataset, include, exclude, constraints, reader } = question;
  const { design, names, noise, coordinates, table, sites } = dataset;
  if (!design)
    throw new InputError('--blocks needs --candidates or --factor. Add that, or leave it out.', 'blocks');
  const [n, count] = [names.list.length, blocks.length];
  if (n * count > reader.limits.candidates || n * count * (design.terms.length + count) > reader.limits.cells)
    throw new InputError(
      `With ${count} blocks there are ${n * count} candidates, which is past the limit. Use fewer.`,
      'blocks',
      'past-limit',
    );
  const everywhere = (runs: readonly number[]): number[] =>
    runs.flatMap((j) => range(count).map((b) => j * count + b));
  const repeated = <T>(list: readonly T[]): T[] => list.flatMap((item) => blocks.map(() => item));
  const sum = (name: string, indices: number[], sense: Constraint['sense'], rhs: number): Constraint => ({
    name,
    indices,
    values: indices.map(() => 1),
    sense,
    rhs,
  });
  const { matrix, coded } = withBlockTerms(design.matrix, count);
  const heading = design.columns.includes('block') ? 'block (by --blocks)' : 'block';
  return {
    ...question,
    blocks,
    include: [],
    exclude: everywhere(exclude),
    constraints: [
      ...constraints.map((row) => ({ ...row, indices: everywhere(row.indices), values: repeated(row.values) })),
      ...[...new Set(include)].map((j) =>
        sum(`--include ${names.list[j]}`, everywhere([j]), '>=', include.filter((other) => other === j).length),
      ),
      ...blocks.map((size, b) =>
        sum(
          `block ${b + 1}`,
          range(n).map((j) => j * count + b),
          '=',
          size,
        ),
      ),
    ],
    dataset: {
      // Lists still name the input's runs.
      names: names.shownAs(repeated(names.list)),
      noise: noise && { ...noise, shares: [...noise.shares, ...coded.map(() => 0)] },
      coordinates: coordinates && { ...coordinates, points: repeated(coordinates.points) },
      table: table && { ...table, rows: repeated(table.rows) },
      sites: sites && { ...sites, rows: repeated(sites.rows) },
      design: {
        names,
        matrix,
        prior: design.prior && widened(design.prior, matrix.columns),
        terms: [...design.terms, ...coded.map((b) => `block[${b + 1}]`)],
        columns: [heading, ...design.columns],
        run: (candidate: number) => [(candidate % count) + 1, ...design.run(Math.floor(candidate / count))],
      },
    },
  };
}
