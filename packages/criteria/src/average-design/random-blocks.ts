// A mean variance in random blocks. The weights leave the blocks' own terms out.
import { type Criterion, type Invariant, range, rank } from '@entropick/core';
import { orthonormalise } from '../design/orthonormal.js';
import { fromRawTerms, padded } from '../design/weights.js';
import { type AverageDesign, averageObjective } from './objective.js';
import { prepareAverage } from './prepare.js';

interface InBlocks extends AverageDesign {
  readonly random?: { readonly plain: AverageDesign; readonly blocks: readonly number[] };
}

/**
 * Adds a constant to the entries of two rows in one block. It is so large that a permutation which keeps the sum takes
 * blocks to blocks, with one sign for each. The drift holds as it is, since blocks never magnify a change in the runs.
 */
function keepingBlocks(plain: Invariant, blocks: readonly number[], runs: number): Invariant {
  let found: number | undefined;
  const bond = (): number => (found ??= 4 * rank(range(runs).map(plain.diagonal), 1).sum);
  return {
    countsExcluded: plain.countsExcluded,
    mark: (j) => Number(j < runs),
    diagonal: (j) => plain.diagonal(j) + (j < blocks.length ? bond() : 0),
    row(j) {
      const own = j < blocks.length ? bond() : 0;
      return Float64Array.from(plain.row(j), (entry, i) => entry + (blocks[i] === blocks[j] ? own : 0));
    },
    drift: (spread, floor) => plain.drift(spread + 2 * Number.EPSILON * bond(), floor),
  };
}

export function withRandomBlocks<Name extends string>(
  criterion: Criterion<'weighted-design' | 'prediction', unknown, Name>,
): Criterion<'weighted-design' | 'prediction', unknown, Name> {
  return {
    ...criterion,
    takes: [...criterion.takes!, 'randomBlocks'],
    prepare(input): InBlocks {
      const plain = criterion.prepare(input.randomBlocks?.plain ?? input) as AverageDesign;
      if (!input.randomBlocks) return plain;
      const design = orthonormalise(input, criterion.name);
      const raw = padded(plain.rawRoot, plain, design);
      const own = prepareAverage(input, design, fromRawTerms(design, raw), raw);
      return { ...own, scale: own.scale + plain.scale, random: { plain, blocks: input.randomBlocks.blocks } };
    },
    create(data: InBlocks, workspace) {
      if (!data.random) return criterion.create(data, workspace);
      const { plain, blocks } = data.random;
      const { runs: _runs, ...objective } = averageObjective(data, workspace);
      const invariant = criterion.create(plain, workspace).traits?.invariant;
      return {
        ...objective,
        traits: {
          of: objective.score,
          invariant: invariant && keepingBlocks(invariant, blocks, plain.matrix.rows),
        },
      };
    },
  };
}
