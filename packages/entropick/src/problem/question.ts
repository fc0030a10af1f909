import { type AnyCriterion, flagOf, InputError, type OptionValue } from '@entropick/core';
import {
  type Access,
  type Dataset,
  type NameList,
  readDataset,
  Reader,
  readSideConditions,
  type SideConditions,
} from '@entropick/io';
import { blockSizes, inBlocks, mostRepeats, placeInBlocks } from './blocks.js';
import { chooseCriterion, formFor, readCriterionOptions, sourceOf } from './criterion-choice.js';
import { type Group, groupsOf } from './group-column.js';
import type { ProblemOptions } from '../options/options.js';
import { loadPlugins, type Plugins } from '../registry.js';

/** Everything read and named, in the input's own indices. Only the size is still open. */
export interface Question extends SideConditions {
  readonly options: ProblemOptions;
  readonly reader: Reader;
  readonly plugins: Plugins;
  readonly criterion: AnyCriterion;
  readonly criterionOptions: Readonly<Record<string, OptionValue>>;
  readonly dataset: Dataset;
  /** A replicated run may repeat. */
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly targets: readonly number[];
  /** Under --group: the candidates that go together. */
  readonly groups?: readonly Group[];
  /** Under --blocks: their sizes. Each run of the input is then a candidate once for each block. */
  readonly blocks?: readonly number[];
}

const APART = [
  ['group', ['replicates', 'blocks'], 'a group is chosen once or not at all'],
  ['group', ['costs'], 'a cost per group is a constraint, such as "sum(cost) <= 100"'],
  ['blocks', ['add', 'maxSize'], 'the blocks fix the size'],
  ['blocks', ['existing'], 'runs already made are in none of the blocks'],
  ['blocks', ['costs'], 'fixed costs are by candidate, and not by block'],
  ['minDistance', ['replicates', 'blocks'], 'a repeated run is at no distance from itself'],
  ['maxSize', ['checkpoint', 'resume', 'start'], 'it runs a search for each size'],
] as const;

export async function readQuestion(
  options: ProblemOptions,
  access?: Access,
  signal?: AbortSignal,
): Promise<Question> {
  const orphan =
    options.costs === undefined &&
    (['budget', 'locations', 'maxLocations'] as const).find((key) => options[key] !== undefined);
  if (orphan)
    throw new InputError(
      `${flagOf(orphan)} needs --costs FILE. For a plain cost per site, use --sites FILE with --constraint "sum(cost) <= B".`,
      orphan,
    );
  if (options.replicates !== undefined && sourceOf(options) !== 'design')
    throw new InputError('--replicates needs --candidates or --factor. Add that, or leave it out.', 'replicates');
  for (const [first, rivals, reason] of APART) {
    const second = rivals.find((key) => options[key] !== undefined);
    if (options[first] !== undefined && second)
      throw new InputError(
        `${flagOf(first)} cannot be combined with ${flagOf(second)}: ${reason}. Leave one out.`,
        second,
      );
  }
  const plugins = await loadPlugins(options.plugin);
  const named = chooseCriterion(options, plugins.registry);
  const reader = new Reader(access);
  const dataset = await readDataset(reader, { ...options, signal });
  const { names } = dataset;
  const criterion = formFor(named, dataset, options);
  const listed = await names.resolve(reader, options.include, 'include', mostRepeats(options));
  const include = [...listed, ...(dataset.existing ?? []).filter((j) => !listed.includes(j))];
  // A site in place stays there, though its row in the main table may be excluded.
  const exclude = (await names.resolve(reader, options.exclude, 'exclude')).filter(
    (j) => !dataset.existing?.includes(j),
  );
  const criterionOptions = await readCriterionOptions(named, options, reader, dataset);
  const targets = [
    ...new Set([...((criterionOptions.targets ?? []) as readonly number[]), ...(dataset.targets ?? [])]),
  ];
  for (const [others, role] of [
    [exclude, 'excluded'],
    [targets, 'a target, which cannot be chosen'],
  ] as const) {
    const barred = new Set(others);
    const both = include.find((j) => barred.has(j));
    if (both !== undefined)
      throw new InputError(
        `"${names.list[both]}" is both included and ${role}. Take it off one of the lists.`,
        'include',
      );
  }
  const conditions = await readSideConditions(reader, dataset, options, new Set([...exclude, ...targets]));
  const question = {
    options,
    reader,
    plugins,
    criterion,
    criterionOptions,
    dataset,
    include,
    exclude,
    targets,
    ...conditions,
  };
  if (options.blocks !== undefined) return inBlocks(question, blockSizes(options));
  return options.group === undefined ? question : { ...question, groups: groupsOf(question, options.group) };
}

/** How many these candidates count for in a size. */
export function countOf({ groups }: Pick<Question, 'groups'>, indices: readonly number[]): number {
  const held = new Set(indices);
  return groups ? groups.filter(({ members }) => members.some((j) => held.has(j))).length : indices.length;
}

export function sizeOf(question: Question): number {
  const { options, include, blocks } = question;
  if (options.maxSize !== undefined)
    throw new InputError('--max-size applies to solve and score alone. Give --size.', 'maxSize');
  const size =
    blocks?.reduce((a, b) => a + b) ??
    options.size ??
    (options.add === undefined ? undefined : options.add + countOf(question, include));
  if (!size) throw new InputError('Say how many to choose: --size S, or --add K beside --include.', 'size');
  return size;
}

/** The candidates that a list names. Under --blocks it lists the first block's runs first. */
export async function readSubset(
  { dataset, reader, options, blocks }: Question,
  list: NameList,
  option: string,
): Promise<number[]> {
  const listed = await dataset.names.resolve(reader, list, option, mostRepeats(options));
  return blocks ? placeInBlocks(listed, blocks, options.replicates ?? 1, option) : listed;
}
