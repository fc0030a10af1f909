import { type AnyCriterion, InputError } from '@entropick/core';
import {
  type Access,
  type Dataset,
  readDataset,
  Reader,
  readSideConditions,
  type SideConditions,
} from '@entropick/io';
import type { ProblemOptions } from './options.js';
import { loadPlugins, type Plugins } from './registry.js';
import { flagOf } from './validate.js';

/** Everything read and named, in the input's own indices. Only the size is still open. */
export interface Question extends SideConditions {
  readonly options: ProblemOptions;
  readonly reader: Reader;
  readonly plugins: Plugins;
  readonly criterion: AnyCriterion;
  readonly dataset: Dataset;
  /** A replicated run may repeat. */
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly targets: readonly number[];
}

export function criterionName(options: ProblemOptions): string {
  const implied =
    options.candidates !== undefined
      ? 'd-optimal'
      : options.targets !== undefined
        ? 'remote'
        : options.top !== undefined
          ? 'generalized'
          : 'entropy';
  return options.criterion ?? implied;
}

function chooseCriterion(options: ProblemOptions, { registry }: Plugins): AnyCriterion {
  const criterion = registry.find('criterion', criterionName(options));
  for (const [key, input] of [
    ['top', 'top'],
    ['targets', 'targets'],
    ['costs', 'neutral'],
  ] as const) {
    if (options[key] !== undefined && !criterion.takes?.includes(input))
      throw new InputError(
        `${flagOf(key)} does not apply to the criterion "${criterion.name}". Leave it out.`,
        key,
      );
  }
  return criterion;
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
  if (options.replicates !== undefined && options.candidates === undefined)
    throw new InputError('--replicates needs --candidates. Add that, or leave it out.', 'replicates');
  const plugins = await loadPlugins(options.plugin);
  const criterion = chooseCriterion(options, plugins);
  const reader = new Reader(access);
  const dataset = await readDataset(reader, { ...options, signal });
  const { names } = dataset;
  const include = await names.resolve(reader, options.include, 'include', options.replicates);
  const exclude = await names.resolve(reader, options.exclude, 'exclude');
  const targets = await names.resolve(reader, options.targets, 'targets');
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
  return { options, reader, plugins, criterion, dataset, include, exclude, targets, ...conditions };
}

export function sizeOf({ options, include }: Question): number {
  const size = options.size ?? (options.add === undefined ? undefined : options.add + include.length);
  if (!size) throw new InputError('Say how many to choose: --size S, or --add K beside --include.', 'size');
  return size;
}
