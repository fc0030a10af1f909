import { type Constraint, type CriterionInput, type Problem, range } from '@entropick/core';

/** One use of a candidate in an answer. */
export interface Picked {
  /** Its index among the input's candidates. */
  readonly candidate: number;
  /** In a blocked design: its block, from 0. */
  readonly block?: number;
}

/** A column that a side condition adds to a design's model matrix. */
export interface Term {
  readonly name: string;
  value(pick: Picked): number;
}

/** What a checkpoint's fingerprint covers of the side conditions. Stored checkpoints depend on each part's form. */
export interface Identity {
  readonly candidates: number;
  readonly sets: readonly (readonly number[])[];
  readonly constraints: readonly Constraint[];
  readonly spending?: unknown;
  readonly replicates: number;
  /** A new condition appends its part here, and only where it is used. */
  readonly others: readonly unknown[];
}

/**
 * The problem as one side condition hands it to the next: choose `size` of the variables. A variable stands for one
 * item, or for several if it has `members`. The items are what the criterion scores.
 */
export interface Model {
  readonly items: readonly Picked[];
  /** By variable: its items. Without this, variable j is item j. */
  readonly members?: readonly (readonly number[])[];
  /** By variable. */
  readonly names: readonly string[];
  readonly size: number;
  readonly include: readonly number[];
  /** The targets too. */
  readonly exclude: readonly number[];
  readonly constraints: readonly Constraint[];
  /** Each run of this many consecutive variables is identical. */
  readonly copies: number;
  readonly terms: readonly Term[];
  /** Where the blocks are random: the variance of one, as a multiple of a run's. */
  readonly varianceRatio?: number;
  /** Variables that follow the named ones, and have rows of the design that are no runs. */
  readonly wholePlots?: WholePlots;
  /** Changes what the criterion is given. */
  adapt?(input: CriterionInput): CriterionInput;
  /** Variables that come last, and appear only in constraints. */
  readonly pseudo?: PseudoVariables;
  readonly identity: Identity;
}

export interface PseudoVariables {
  readonly count: number;
  /** How many of them every subset holds. */
  readonly size: number;
  /** Those that go with a subset of the named variables. */
  chosenWith(subset: readonly number[]): number[];
}

export interface WholePlots extends PseudoVariables {
  readonly blocks: NonNullable<Problem['plots']>;
  /** Every variable must have the same number of copies, and these are the spare ones. */
  readonly exclude: readonly number[];
}

export const ascending = (list: Iterable<number>): number[] => [...list].sort((a, b) => a - b);

export const toPicks = (candidates: readonly number[]): Picked[] => candidates.map((candidate) => ({ candidate }));

/** The items that these variables stand for. Pseudo-variables stand for none. */
export function itemsOf({ members, names }: Model, variables: readonly number[]): number[] {
  const named = variables.filter((variable) => variable < names.length);
  return ascending(members ? named.flatMap((variable) => members[variable]) : named);
}

/** The rows of the criterion's input that a subset of the variables stands for, without the pseudo-variables. */
export function rowsOf(model: Model, variables: readonly number[]): number[] {
  const { names, wholePlots } = model;
  const plots = variables.filter((j) => j >= names.length && j < names.length + (wholePlots?.count ?? 0));
  return [...itemsOf(model, variables), ...plots];
}

/** By item: the variable that stands for it. */
export function variablesByItem({ items, members }: Model): number[] {
  const variables = range(items.length);
  members?.forEach((own, variable) => own.forEach((item) => (variables[item] = variable)));
  return variables;
}

/** The picks that a subset of the variables stands for, in the input's order. */
export const lift = (model: Model, variables: readonly number[]): Picked[] =>
  itemsOf(model, variables).map((item) => model.items[item]);

/** By candidate: the items that are uses of it. */
export function itemsByCandidate({ items }: Model): number[][] {
  const found: number[][] = [];
  items.forEach(({ candidate }, item) => (found[candidate] ??= []).push(item));
  return found;
}

/** A subset of the named variables, with the other variables that go with it. */
export const completed = ({ wholePlots, pseudo }: Model, subset: readonly number[]): number[] =>
  ascending([...subset, ...(wholePlots?.chosenWith(subset) ?? []), ...(pseudo?.chosenWith(subset) ?? [])]);

/** The inverse of `lift`. A repeated pick takes the next copy, and is dropped where there is none. */
export function lowering(model: Model): (picks: readonly Picked[]) => number[] {
  const uses = itemsByCandidate(model);
  const variables = variablesByItem(model);
  return (picks) => {
    const taken = new Set<number>();
    for (const { candidate, block } of picks) {
      const item = uses[candidate].find((use) => model.items[use].block === block && !taken.has(use));
      if (item !== undefined) taken.add(item);
    }
    return completed(model, [...new Set(Array.from(taken, (item) => variables[item]))]);
  };
}

/** Where each of these went when everything was repeated `times` over. */
export const repeatsOf = (indices: readonly number[], times: number): number[] =>
  indices.flatMap((index) => range(times).map((k) => index * times + k));

/**
 * Replaces each variable j, and each item j, by `times` of them: j·times + k for each k. A constraint counts all of them.
 * The caller says which are included.
 */
export function repeatEach(model: Model, times: number, vary: (item: Picked, k: number) => Picked): Model {
  const each = range(times);
  const repeated = <T>(list: readonly T[]): T[] => list.flatMap((entry) => each.map(() => entry));
  return {
    ...model,
    items: model.items.flatMap((item) => each.map((k) => vary(item, k))),
    members: model.members?.flatMap((own) => each.map((k) => own.map((item) => item * times + k))),
    names: repeated(model.names),
    include: [],
    exclude: repeatsOf(model.exclude, times),
    constraints: model.constraints.map((constraint) => ({
      ...constraint,
      indices: repeatsOf(constraint.indices, times),
      values: repeated(constraint.values),
    })),
  };
}

/** The sum to 15 digits of the terms' magnitude, so that prices such as 0.1 + 0.2 stay the short decimals that they are. */
function decimalSum(terms: readonly number[]): number {
  const sum = terms.reduce((a, b) => a + b);
  if (terms.length === 1 || terms.every(Number.isInteger)) return sum;
  const magnitude = terms.reduce((total, term) => total + Math.abs(term), 0);
  const digits = 15 + Math.floor(Math.log10(Math.abs(sum))) - Math.floor(Math.log10(magnitude));
  return digits >= 1 ? Number(sum.toPrecision(digits)) : 0;
}

/** The constraint on other variables. Coefficients that go to the same one add up. */
export function merged(constraint: Constraint, variableOf: (index: number) => number): Constraint {
  const terms = new Map<number, number[]>();
  constraint.indices.forEach((index, i) => {
    const variable = variableOf(index);
    if (!terms.has(variable)) terms.set(variable, []);
    terms.get(variable)!.push(constraint.values[i]);
  });
  const indices = ascending(terms.keys());
  return { ...constraint, indices, values: indices.map((variable) => decimalSum(terms.get(variable)!)) };
}

/** A constraint on how many of these variables are chosen. */
export function counting(name: string, indices: number[], sense: Constraint['sense'], rhs: number): Constraint {
  return { name, indices, values: indices.map(() => 1), sense, rhs };
}
