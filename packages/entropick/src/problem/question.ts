import { type AnyCriterion, InputError, type OptionValue } from '@entropick/core';
import { checkRules, mention, say } from '@entropick/core/internal';
import { type Access, type Dataset, type NameList, readDataset, Reader } from '@entropick/io';
import { CONDITIONS } from '../conditions/chain.js';
import { includedUnits, type Setting, type SideCondition } from '../conditions/condition.js';
import { withoutYielded } from '../options/option-table.js';
import { type ProblemOptions, QUESTION_OPTIONS, type SearchOptions, searchOptionsOf } from '../options/options.js';
import { loadPlugins, type Plugins } from '../registry.js';
import {
  chooseCriterion,
  formFor,
  readCriterionOptions,
  withCriterionSettings,
  withMeanFor,
} from './criterion-choice.js';
import { type Picked, toPicks } from './model.js';

/** Everything read and named, in the input's own indices. Nothing after this sees the options that describe the problem. */
export interface Question extends Setting {
  readonly plugins: Plugins;
  readonly criterion: AnyCriterion;
  readonly criterionOptions: Readonly<Record<string, OptionValue>>;
  /** How many to choose, or how many at most. A sweep needs neither. */
  readonly size?: number;
  readonly maxSize?: number;
  /** How often a list may name one candidate. */
  readonly repeats: number;
  readonly search: SearchOptions;
  /** Only while a solve's first problem is being prepared. */
  stopIfLate?: () => void;
}

const conditions = CONDITIONS as readonly SideCondition[];

function refuseOverlap({ dataset, include }: Setting, others: readonly number[], role: string): void {
  const barred = new Set(others);
  const both = include.find((j) => barred.has(j));
  if (both !== undefined)
    throw new InputError(
      `"${dataset.names.list[both]}" is both included and ${role}. Take it off one of the lists.`,
      'include',
    );
}

async function readFixed(
  options: ProblemOptions,
  reader: Reader,
  { names, existing = [] }: Dataset,
  repeats: number,
): Promise<Pick<Setting, 'include' | 'exclude'>> {
  const included = await names.resolve(reader, options.include, 'include', repeats);
  const excluded = await names.resolve(reader, options.exclude, 'exclude');
  return {
    include: [...included, ...existing.filter((j) => !included.includes(j))],
    // A site in place stays there, though its row in the main table may be excluded.
    exclude: excluded.filter((j) => !existing.includes(j)),
  };
}

/** The size that the options ask for. It must agree with one that a side condition decides. */
function askedSize({ size, add }: ProblemOptions, setting: Setting): number | undefined {
  const asked = size ?? (add === undefined ? undefined : add + includedUnits(setting).length);
  const decided = setting.reductions.find((reduction) => reduction.size)?.size ?? asked;
  if (asked === undefined || asked === decided) return decided;
  const option = size === undefined ? 'add' : 'size';
  throw new InputError(
    say`The blocks add up to ${decided}, and the size is ${asked}. Leave ${mention(option)} out.`,
    option,
  );
}

export async function readQuestion(
  given: ProblemOptions,
  access?: Access,
  signal?: AbortSignal,
): Promise<Question> {
  const plugins = await loadPlugins(given.plugin);
  const all = withCriterionSettings(given, plugins.registry);
  const options = withoutYielded(all, plugins.registry);
  checkRules(options, QUESTION_OPTIONS);
  const named = chooseCriterion(all, plugins.registry);
  const reader = new Reader(access);
  const read = await readDataset(reader, { ...options, signal });
  const criterion = formFor(named, read, options);
  const dataset = withMeanFor(criterion, read, options, reader);
  const repeats = conditions.reduce((product, condition) => product * (condition.repeats?.(options) ?? 1), 1);
  const fixed = await readFixed(options, reader, dataset, repeats);
  const criterionOptions = await readCriterionOptions(named, all, reader, dataset);
  const targets = [
    ...new Set([...((criterionOptions.targets ?? []) as readonly number[]), ...(dataset.targets ?? [])]),
  ];

  let setting: Setting = { reader, dataset, ...fixed, targets, reductions: [] };
  refuseOverlap(setting, setting.exclude, 'excluded');
  refuseOverlap(setting, targets, 'a target, which cannot be chosen');
  for (const condition of conditions) {
    const reduction = await condition.read(options, setting);
    if (reduction) setting = { ...setting, reductions: [...setting.reductions, reduction] };
  }
  return {
    ...setting,
    plugins,
    criterion,
    criterionOptions,
    size: askedSize(options, setting),
    maxSize: options.maxSize,
    repeats,
    search: searchOptionsOf(options),
  };
}

export function sizeOf({ size, maxSize }: Question): number {
  if (maxSize !== undefined)
    throw new InputError(
      say`${mention('maxSize')} applies to solve and score alone. Give ${mention('size')}.`,
      'maxSize',
    );
  if (!size)
    throw new InputError(
      say`Say how many to choose: ${mention('size', 'S')}, or ${mention('add', 'K')} beside ${mention('include')}.`,
      'size',
    );
  return size;
}

/** The picks that a user's list names. */
export async function readPicks(question: Question, list: NameList, option: string): Promise<Picked[]> {
  const { dataset, reader, repeats, reductions } = question;
  const listed = toPicks(await dataset.names.resolve(reader, list, option, repeats));
  return reductions.reduce((picks, reduction) => reduction.place?.(picks, option) ?? picks, listed);
}

/** The same question, searched in another way. */
export const withSearch = (question: Question, changes: SearchOptions): Question => ({
  ...question,
  search: { ...question.search, ...changes },
});
