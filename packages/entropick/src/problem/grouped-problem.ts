// The engine needs every variable to stand for the same number of items, so smaller groups are padded with neutral ones.
import { type AnyCriterion, type CriterionInput, InputError, type Problem, range } from '@entropick/core';
import type { Grouping } from '@entropick/criteria';
import { ascending, itemsOf, type Model } from './model.js';

export interface Padding {
  /** What the criterion must be told of the subsets that it will score. */
  readonly sizes: Pick<CriterionInput, 'size' | 'mostSize' | 'neutral'>;
  /** The grouped problem's data, from the criterion's own. */
  wrap(data: unknown): Grouping;
}

/** A pseudo-variable of the model becomes a group of neutral items alone. `limit` is the most items that may result. */
export function padGroups(model: Model, criterion: AnyCriterion, limit: number): Padding {
  const { items, include, exclude, pseudo } = model;
  const groups = [...model.members!, ...range(pseudo?.count ?? 0).map(() => [])];
  const barred = new Set(exclude);
  const included = new Set(include);
  const allowed = range(model.names.length).filter((group) => !barred.has(group));
  const lengths = ascending(allowed.filter((group) => !included.has(group)).map((group) => groups[group].length));
  const width = allowed.reduce((widest, group) => Math.max(widest, groups[group].length), 1);
  const uneven = allowed.some((group) => groups[group].length < width);
  if (uneven && !criterion.takes?.includes('mostSize'))
    throw new InputError(
      `The groups differ in size, which the criterion "${criterion.name}" does not take on this input. Give groups of one size.`,
      'group',
    );

  let total = items.length;
  const members = groups.map((own, group) =>
    barred.has(group) ? own : [...own, ...range(width - own.length).map(() => total++)],
  );
  if (total > limit)
    throw new InputError(
      `Padded to the largest group, of ${width}, there are ${total} candidates, which is past the limit. Split that group.`,
      'group',
      'past-limit',
    );

  const picks = model.size - include.length;
  const itemCount = (chosen: number[]): number => chosen.reduce((a, b) => a + b, itemsOf(model, include).length);
  const least = itemCount(lengths.slice(0, picks));
  const most = itemCount(lengths.slice(lengths.length - picks));
  const neutral = total - items.length;
  const size = (model.size + (pseudo?.size ?? 0)) * width;
  const inner: Omit<Problem, 'data'> = {
    criterion: criterion.name,
    n: total,
    size,
    include: include.flatMap((group) => members[group]),
    exclude: itemsOf(model, exclude),
    rows: [],
    copies: 1,
    neutral,
    neutralSize: size - most,
  };
  return {
    sizes: { size: least, mostSize: uneven ? most : undefined, neutral },
    wrap: (data) => ({ members, width, inner: { ...inner, data } }),
  };
}
