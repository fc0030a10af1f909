// Candidates that are chosen together. Each group becomes one variable.
import { InputError } from '@entropick/core';
import { textsOf } from '@entropick/io';
import { ascending, merged, type Picked } from '../problem/model.js';
import { type Setting, sideCondition, timesPicked } from './condition.js';

interface Group {
  readonly name: string;
  readonly members: number[];
}

/** A candidate without a value is a group of its own, and so is a target or one from --existing. */
function groupsBy(values: readonly (string | undefined)[], { dataset, targets }: Setting): Group[] {
  const groups = new Map<string | number, Group>();
  const apart = new Set([...targets, ...(dataset.existing ?? [])]);
  values.forEach((value, j) => {
    const key = apart.has(j) ? j : (value ?? j);
    if (!groups.has(key))
      groups.set(key, { name: typeof key === 'string' ? key : dataset.names.list[j], members: [] });
    groups.get(key)!.members.push(j);
  });
  return [...groups.values()];
}

export const groups = sideCondition({
  options: {
    group: {
      kind: 'text',
      label: 'Choose whole groups, by',
      description: 'Candidates with the same value are chosen together. Sizes then count groups',
      placeholder: 'COLUMN',
    },
  },
  read(options, setting) {
    if (options.group === undefined) return undefined;
    const list = groupsBy(textsOf(setting.reader, setting.dataset, options.group, 'group', options), setting);
    const groupOf = new Int32Array(setting.dataset.names.list.length);
    list.forEach(({ members }, group) => members.forEach((j) => (groupOf[j] = group)));

    /** Each use of a group. A candidate that is picked again in the same block starts another use. */
    const usesOf = (picks: readonly Picked[]): { group: number; picks: Picked[] }[] => {
      const uses = new Map<string, { group: number; picks: Picked[] }>();
      picks.forEach((pick, position) => {
        const { candidate, block } = pick;
        const repeat = timesPicked(
          picks.slice(0, position).filter((earlier) => earlier.block === block),
          candidate,
        );
        const key = `${groupOf[candidate]} ${block} ${repeat}`;
        if (!uses.has(key)) uses.set(key, { group: groupOf[candidate], picks: [] });
        uses.get(key)!.picks.push(pick);
      });
      return [...uses.values()];
    };
    const groupsOf = (picks: readonly Picked[]): number[] => ascending(usesOf(picks).map(({ group }) => group));

    return {
      // One included member includes its group, and one excluded member excludes it.
      apply(model) {
        const include = groupsOf(model.include.map((j) => model.items[j]));
        const exclude = new Set(model.exclude.map((j) => groupOf[j]));
        const torn = include.find((group) => exclude.has(group));
        if (torn !== undefined)
          throw new InputError(
            `The group "${list[torn].name}" has both an included and an excluded member. Take one off its list.`,
            'include',
          );
        const members = list.map((group) => group.members);
        return {
          ...model,
          members,
          names: list.map(({ name }) => name),
          include,
          exclude: ascending(exclude),
          constraints: model.constraints.map((constraint) => merged(constraint, (j) => groupOf[j])),
          identity: { ...model.identity, others: [...model.identity.others, members] },
        };
      },
      units: (picks) =>
        usesOf(picks).map((use) => list[use.group].members.map((candidate) => ({ ...use.picks[0], candidate }))),
      check: (picks) =>
        usesOf(picks)
          .filter((use) => use.picks.length < list[use.group].members.length)
          .map(({ group }) => `it holds only part of the group "${list[group].name}"`),
      describe: (picks) => ({ groups: groupsOf(picks).map((group) => list[group].name) }),
    };
  },
});
