// A design in blocks. Each variable is repeated once for each block, and the model gains a term for each block.
import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Dataset, NameList } from '@entropick/io';
import { DESIGN_SOURCES } from '@entropick/io/internal';
import { counting, type Model, type Picked, repeatEach, repeatsOf, type Term, toPicks } from '../problem/model.js';
import { reportOn, type Setting, sideCondition, timesPicked, unitsOf } from './condition.js';

const MOST_BLOCKS = 200;

function blockSizes(blocks: NameList): number[] {
  const sizes = String(blocks)
    .split(',')
    .map((item) => (/^\s*\d{1,6}\s*$/.test(item) ? Number(item) : 0));
  if (sizes.includes(0) || sizes.length < 2 || sizes.length > MOST_BLOCKS)
    throw new InputError(
      say`${mention('blocks')} takes the sizes of 2 to ${MOST_BLOCKS} blocks, such as 4,4,3, not "${String(blocks).slice(0, 60)}".`,
      'blocks',
    );
  return sizes;
}

/** Treatment coding: the first block has no term where the model has a constant one. A block's term is weighted like any other. */
export function blockTerms(
  { matrix, spansConstant, rootWeight = () => 1 }: NonNullable<Dataset['design']>,
  count: number,
): Term[] {
  const { rows, columns, values } = matrix;
  const isConstant = (column: number): boolean =>
    values[column] !== 0 &&
    range(rows).every((row) => values[row * columns + column] * rootWeight(0) === values[column] * rootWeight(row));
  return range(count)
    .slice(spansConstant || range(columns).some(isConstant) ? 1 : 0)
    .map((block) => ({
      name: `block[${block + 1}]`,
      value: (pick) => (pick.block === block ? rootWeight(pick.candidate) : 0),
    }));
}

/** `sizes` are those of the new blocks. The runs in place, if there are any, are the block after them. */
function inBlocks(model: Model, sizes: readonly number[], count: number, { dataset }: Setting): Model {
  const existing = new Set(dataset.existing);
  const isInPlace = (variable: number): boolean =>
    existing.has(model.items[model.members?.[variable][0] ?? variable].candidate);
  const repeated = repeatEach(model, count, (item, block) => ({ ...item, block }));
  const variables = range(model.names.length);
  const misplaced = range(repeated.names.length).filter(
    (variable) => isInPlace(Math.floor(variable / count)) !== (variable % count === sizes.length),
  );
  const include = model.include.filter(isInPlace).map((variable) => variable * count + sizes.length);
  const exclude = [...new Set([...repeated.exclude, ...misplaced])];
  // An included run may go into any block, so it is a constraint and not a fixed variable.
  const required = model.include.filter((variable) => !isInPlace(variable));
  const constraints = [
    ...repeated.constraints,
    ...[...new Set(required)].map((variable) => {
      const times = required.filter((other) => other === variable).length;
      return counting(`--include ${model.names[variable]}`, repeatsOf([variable], count), '>=', times);
    }),
    ...sizes.map((size, block) => {
      const inBlock = variables.map((variable) => variable * count + block);
      return counting(`block ${block + 1}`, inBlock, '=', size);
    }),
  ];
  return {
    ...repeated,
    include,
    exclude,
    constraints,
    terms: [...model.terms, ...blockTerms(dataset.design!, count)],
    identity: { ...model.identity, candidates: repeated.items.length, sets: [include, exclude, []], constraints },
  };
}

export const blocks = sideCondition({
  options: {
    blocks: {
      kind: 'names',
      label: 'Sizes of blocks',
      description: 'A design in blocks of these sizes. Runs from --existing form one more block',
      placeholder: 'N,N,…',
      needs: [DESIGN_SOURCES],
      conflicts: { maxSize: 'the blocks fix the size. Leave one out' },
      notFor: ['sweep'],
    },
  },
  repeats: (options) => (options.blocks === undefined ? 1 : blockSizes(options.blocks).length),
  read(options, setting) {
    if (options.blocks === undefined) return undefined;
    const { dataset, reader, include } = setting;
    const { design, names, existing = [] } = dataset;
    const sizes = blockSizes(options.blocks);
    const count = sizes.length + (existing.length > 0 ? 1 : 0);
    const candidates = names.list.length * count;
    if (candidates > reader.limits.candidates || candidates * (design!.terms.length + count) > reader.limits.cells)
      throw new InputError(
        `With ${count} blocks there are ${candidates} candidates, which is past the limit. Use fewer.`,
        'blocks',
        'past-limit',
      );
    const blockByPosition = sizes.flatMap((size, block) => range(size).map(() => block));
    const required = include.filter((j) => !existing.includes(j));
    return {
      blockSizes: sizes,
      size: blockByPosition.length + existing.length,
      apply: (model) => inBlocks(model, sizes, count, setting),
      limits(picks) {
        const units = unitsOf(setting, picks);
        const included = [...new Set(required)].map((j) => {
          const limit = { name: `--include ${names.list[j]}`, rhs: timesPicked(toPicks(required), j) };
          return reportOn({ ...limit, sense: '>=' }, [timesPicked(picks, j)]);
        });
        const filled = sizes.map((rhs, block) => {
          const held = units.filter(([pick]) => pick.block === block).length;
          return reportOn({ name: `block ${block + 1}`, sense: '=', rhs }, [held]);
        });
        return [...included, ...filled];
      },
      column: {
        heading: design!.columns.includes('block') ? 'block (by --blocks)' : 'block',
        cell: ({ block }) => block! + 1,
      },
      // A list gives the first block's runs first.
      place(picks, option) {
        const units = unitsOf(
          setting,
          picks.filter(({ candidate }) => !existing.includes(candidate)),
        );
        if (units.length !== blockByPosition.length)
          throw new InputError(
            say`${mention(option)} must list ${blockByPosition.length} runs, block by block, and none more often in a block than ${mention('replicates')} allows.`,
            option,
          );
        return [
          ...units.flatMap((unit, i) => unit.map((pick): Picked => ({ ...pick, block: blockByPosition[i] }))),
          ...existing.map((candidate) => ({ candidate, block: sizes.length })),
        ];
      },
    };
  },
});
