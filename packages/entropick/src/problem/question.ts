import { type AnyCriterion, InputError, type OptionValue } from '@entropick/core';
import {
  type Access,
  type Dataset,
  readDataset,
  Reader,
  readSideConditions,
  type SideConditions,
} from '@entropick/io';
import { chooseCriterion, readCriterionOptions, sourceOf } from './criterion-choice.js';
import type { ProblemOptions } from '../options/options.js';
import { loadPlugins, type Plugins } from '../registry.js';
import { flagOf } from '../options/option-table.js';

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
}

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
  const plugins = await loadPlugins(options.plugin);
  const criterion = chooseCriterion(options, plugins.registry);
  const reader = new Reader(access);
  const dataset = await readDataset(reader, { ...options, signal });
  const { names } = dataset;
  const include = await names.resolve(reader, options.include, 'include', options.replicates);
  const exclude = await names.resolve(reader, options.exclude, 'exclude');
  const criterionOptions = await readCriterionOptions(criterion, options, reader, dataset);
  const targets = (criterionOptions.targets ?? []) as readonly number[];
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
  return {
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
}

export function sizeOf({ options, include }: Question): number {
  const size = options.size ?? (options.add === undefined ? undefined : options.add + include.length);
  if (!size) throw new InputError('Say how many to choose: --size S, or --add K beside --include.', 'size');
  return size;
}
