import { type Constraint, type ConstraintReport, type Details, range, satisfies, toRows } from '@entropick/core';
import { type OptionSpecs, type Text } from '@entropick/core/internal';
import type { DataOptions, Dataset, Reader } from '@entropick/io';
import type { ValuesOf } from '../options/option-kinds.js';
import { type Model, type Picked, toPicks } from '../problem/model.js';

/** What has been read when a side condition reads its own options. All indices are the input's candidates. */
export interface Setting {
  readonly reader: Reader;
  readonly dataset: Dataset;
  /** With those in place. A replicated run may repeat. */
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly targets: readonly number[];
  /** Of the side conditions in use, in the order in which they apply. */
  readonly reductions: readonly Reduction[];
}

/** A column that a side condition puts before a design's own. */
export interface RunColumn {
  readonly heading: string;
  cell(pick: Picked): string | number;
}

/** A side condition on one question. Only `apply` knows the encoding; the rest works on picks, in the user's terms. */
export interface Reduction {
  apply(model: Model): Model;
  /** Each way in which an answer breaks the condition, as a clause such as "it holds only part of the group". */
  check?(picks: readonly Picked[]): Text[];
  /** How an answer stands against each numeric limit. One that is not satisfied is a breach too. */
  limits?(picks: readonly Picked[]): ConstraintReport[];
  describe?(picks: readonly Picked[]): Details;
  readonly column?: RunColumn;
  /** Splits picks into the units that a size counts, and makes each unit whole. */
  units?(picks: readonly Picked[]): Picked[][];
  /** Completes the picks of a list that the user gave under `option`, as by giving each its block. */
  place?(picks: readonly Picked[], option: string): Picked[];
  /** The size, where the condition decides it. */
  readonly size?: number;
  /** Those of the new blocks, and the factors that keep one level in each, by their places among the design's columns. */
  readonly blockSizes?: readonly number[];
  readonly hardFactors?: readonly number[];
}

export interface SideCondition<Options extends OptionSpecs = OptionSpecs> {
  readonly options: Options;
  /** How many times more often it lets a list name one candidate. */
  repeats?(options: ValuesOf<Options>): number;
  /** Reads its options and their files. Undefined where the question does not use it. */
  read(
    options: ValuesOf<Options> & Omit<DataOptions, keyof Options>,
    setting: Setting,
  ): Reduction | undefined | Promise<Reduction | undefined>;
}

/** Gives `read` the types of the condition's own options. */
export const sideCondition = <const Options extends OptionSpecs>(
  condition: SideCondition<Options>,
): SideCondition<Options> => condition;

/** The whole units that these picks belong to. Without groups, each pick is one. */
export function unitsOf({ reductions }: Setting, picks: readonly Picked[]): Picked[][] {
  return reductions.find(({ units }) => units)?.units!(picks) ?? picks.map((pick) => [pick]);
}

export const blockSizesOf = ({ reductions }: Setting): readonly number[] | undefined =>
  reductions.find(({ blockSizes }) => blockSizes)?.blockSizes;

/** The units that every answer holds. */
export const includedUnits = (setting: Setting): Picked[][] => unitsOf(setting, toPicks(setting.include));

export const timesPicked = (picks: readonly Picked[], candidate: number): number =>
  picks.filter((pick) => pick.candidate === candidate).length;

/** How the sum of `terms` stands against a limit. */
export function reportOn(
  { name, sense, rhs }: Pick<Constraint, 'name' | 'sense' | 'rhs'>,
  terms: readonly number[],
): ConstraintReport {
  const indices = range(terms.length);
  const activity = terms.reduce((sum, term) => sum + term, 0);
  const satisfied = satisfies(toRows({ name, sense, rhs, indices, values: terms }), indices);
  const slack = { '<=': rhs - activity, '>=': activity - rhs, '=': -Math.abs(activity - rhs) }[sense];
  return { name, sense, rhs, activity, slack: satisfied ? Math.max(0, slack) : slack, satisfied };
}

/** How a list of indices stands against a constraint. An index counts as often as it is listed. */
export function reportOnList(constraint: Constraint, list: readonly number[]): ConstraintReport {
  const times = new Map<number, number>();
  for (const index of list) times.set(index, (times.get(index) ?? 0) + 1);
  const terms: number[] = [];
  constraint.indices.forEach((index, i) => {
    for (let left = times.get(index) ?? 0; left > 0; left--) terms.push(constraint.values[i]);
  });
  return reportOn(constraint, terms);
}
