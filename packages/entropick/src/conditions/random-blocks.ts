// Blocks that are random, and factors that keep one level in each. The information is Xᵀ(I + ηZZᵀ)⁻¹X, where Z marks the
// blocks. That is the Schur complement of the design [X Z] under a prior of 1/η on each block, so every cut applies.
import { type CriterionInput, type Dense, InputError, range, sharedDense } from '@entropick/core';
import { mention, type OptionSpec, say } from '@entropick/core/internal';
import type { Model } from '../problem/model.js';
import { widened } from '../problem/widened.js';
import { blockSizesOf, type Setting, sideCondition } from './condition.js';
import { type Plot, readHardFactors } from './whole-plots.js';

const WHERE_HARD = 1;

const RULES = {
  needs: [['blocks']],
  cure: 'Give the size of each block, or whole plot.',
  unsuited: ({ takes }) => (takes?.includes('randomBlocks') ? undefined : '. Leave it out.'),
} as const satisfies Partial<OptionSpec>;

/** By block: how many runs it holds. Those in place are the last. */
function runsByBlock({ members, items, exclude }: Model, setting: Setting): number[] {
  const { existing = [] } = setting.dataset;
  const barred = new Set(exclude);
  const offered = members?.filter(([item], j) => !barred.has(j) && !existing.includes(items[item].candidate));
  const width = offered?.[0]?.length ?? 1;
  if (offered?.some(({ length }) => length !== width))
    throw new InputError(
      say`Random blocks must each hold a known number of runs, and the groups differ in size. Give groups of one size, or leave ${mention('varianceRatio')} out.`,
      'group',
    );
  return [...blockSizesOf(setting)!.map((size) => size * width), ...(existing.length > 0 ? [existing.length] : [])];
}

/**
 * Each run's row gains its block's term. A whole plot takes over its block's prior: for any vector c, the rows (x − c, 1)
 * of its runs and its own row (−c, 1)/√η leave the same Schur complement. With c near the runs' mean, a fractional design
 * cannot estimate a hard factor within a block, which keeps the bounds tight.
 */
function rowsInBlocks(
  { rows, columns: k, values }: Dense,
  model: Model,
  counts: readonly number[],
  plots: readonly Plot[],
): Dense {
  const ratio = model.varianceRatio!;
  const width = k + (ratio > 0 ? counts.length : 0);
  const matrix = sharedDense(rows + (model.wholePlots?.count ?? 0), width);
  model.items.forEach(({ block }, row) => {
    matrix.values.set(values.subarray(row * k, (row + 1) * k), row * width);
    if (ratio > 0) matrix.values[row * width + k + block!] = 1;
  });
  for (const { block, variable, runs } of ratio > 0 ? plots : []) {
    const share = (counts[block] * ratio) / (1 + counts[block] * ratio);
    for (let j = 0; j < k; j++) {
      const shift = (share * runs.reduce((sum, run) => sum + values[run * k + j], 0)) / runs.length;
      for (const run of runs) matrix.values[run * width + j] -= shift;
      matrix.values[variable * width + j] = -shift / Math.sqrt(ratio);
    }
    matrix.values[variable * width + k + block] = 1 / Math.sqrt(ratio);
  }
  return matrix;
}

function inRandomBlocks(
  plain: CriterionInput,
  model: Model,
  counts: readonly number[],
  plots: readonly Plot[],
): CriterionInput {
  const { items, wholePlots, copies } = model;
  const ratio = model.varianceRatio!;
  const { matrix, terms, prior = sharedDense(0, 0) } = plain.design!;
  const blocks = ratio > 0 ? range(counts.length) : [];
  const order = terms.length + blocks.length;
  const wide = widened(prior, order);
  for (const block of blocks)
    if (!plots.some((plot) => plot.block === block)) wide.values[(terms.length + block) * (order + 1)] = 1 / ratio;
  const plotRows = plots.flatMap(({ block }) => range(copies).map(() => block));
  return {
    ...plain,
    names: [...plain.names, ...plotRows.map((block) => `whole plot ${block + 1}`)],
    size: plain.size + (wholePlots?.size ?? 0),
    exclude: [...plain.exclude, ...(wholePlots?.exclude ?? [])],
    noise: plain.noise && { ...plain.noise, shares: [...plain.noise.shares, ...blocks.map(() => 0)] },
    design: {
      matrix: rowsInBlocks(matrix, model, counts, plots),
      terms: [...terms, ...blocks.map((block) => `block[${block + 1}]`)],
      prior: wide.values.some(Boolean) ? wide : undefined,
    },
    randomBlocks: {
      plain: { ...plain, neutral: plain.neutral + plotRows.length },
      blocks: [...items.map(({ block }) => block!), ...plotRows],
      logDeterminant: blocks.reduce((sum, block) => sum + Math.log(counts[block] + 1 / ratio), 0),
    },
  };
}

export const randomBlocks = sideCondition({
  options: {
    hardToChange: {
      kind: 'names',
      label: 'Factors that are hard to change',
      description: `These factors keep one level within each block. It implies a --variance-ratio of ${WHERE_HARD}`,
      conflicts: { group: 'a whole plot is made of single runs. Leave one out' },
      ...RULES,
    },
    varianceRatio: {
      kind: 'number',
      label: "Variance of a block, over a run's",
      description:
        'The blocks are random, with this many times the variance of a run, and are not terms of the model',
      placeholder: 'RATIO',
      least: 0,
      most: 1e6,
      ...RULES,
    },
  },
  read({ hardToChange, varianceRatio: given }, setting) {
    if (hardToChange === undefined && given === undefined) return undefined;
    const varianceRatio = given ?? WHERE_HARD;
    if (setting.dataset.design!.rootWeight && varianceRatio > 0)
      throw new InputError(
        say`Random blocks apply only to the gaussian ${mention('family')}. Use fixed blocks, or give ${mention('varianceRatio', '0')}.`,
        'varianceRatio',
      );
    const hard = hardToChange === undefined ? undefined : readHardFactors(hardToChange, setting);
    return {
      hardFactors: hard?.columns,
      apply(fixed) {
        const counts = runsByBlock(fixed, setting);
        const { model: split = fixed, plots = [] } = hard?.apply(fixed) ?? {};
        const others = [...split.identity.others, { varianceRatio, levels: hard?.levelOf }];
        const model: Model = { ...split, terms: [], varianceRatio, identity: { ...split.identity, others } };
        return { ...model, adapt: (input) => inRandomBlocks(input, model, counts, plots) };
      },
      check: hard?.check,
      place(picks, option) {
        const [breach] = hard?.check(picks) ?? [];
        if (breach) throw new InputError(say`${mention(option)}: ${breach}. List the runs block by block.`, option);
        return [...picks];
      },
    };
  },
});
