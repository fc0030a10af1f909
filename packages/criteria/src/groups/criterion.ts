import {
  type AnyCriterion,
  type Criterion,
  largestPositions,
  type Node,
  type NodeKind,
  type NodeViews,
  type Objective,
  type Problem,
  scoredMoves,
  type Traits,
  traitsOf,
} from '@entropick/core';
import { countOperations } from '@entropick/linalg';

/** The data of a problem whose candidates are groups. */
export interface Grouping {
  /** The same problem over single candidates, without its rows. */
  readonly inner: Problem;
  /** By group: its candidates there, padded with pseudo-variables to `width` unless it is excluded. */
  readonly members: readonly (readonly number[])[];
  readonly width: number;
}

/** What a node of groups offers: the node of their members, as the criterion describes that. */
export interface GroupedNode {
  readonly node: Node;
  readonly views: NodeViews<NodeKind>;
  readonly traits?: Traits;
}

/** Up to this many groups, every swap is scored. Of more, the most promising so many are. */
const MOST_TRIED = 200;
/** Beside what the kernels count. */
const WORK_PER_SCORE = 50_000;

/** The criterion over groups. Its node data has a kind of its own, so that no method takes a group for a candidate. */
export function grouped(criterion: AnyCriterion): AnyCriterion {
  const create: Criterion['create'] = (data, workspace) => {
    const { inner, members, width } = data as Grouping;
    const objective: Objective = criterion.create(inner.data, workspace);
    const expand = (groups: readonly number[]): number[] => {
      const list: number[] = [];
      for (const g of groups) for (const j of members[g]) list.push(j);
      countOperations(WORK_PER_SCORE);
      return list;
    };
    const score = (groups: readonly number[], least?: number): number => objective.score(expand(groups), least);
    const barred = new Set(inner.exclude);
    const allowed = [...members.keys()].filter((g) => !barred.has(members[g][0]));
    const shortlist = (capacity: number): ((groups: readonly number[]) => number[]) => {
      const moves = allowed.length > MOST_TRIED ? objective.moves?.(capacity * width) : undefined;
      if (!moves) return () => allowed;
      const ratios = new Float64Array(inner.n);
      return (groups) => {
        moves.load(expand(groups));
        moves.addRatios(ratios);
        const merits = allowed.map((g) => members[g].reduce((product, j) => product * ratios[j], 1) || 0);
        return largestPositions(merits, MOST_TRIED).map((position) => allowed[position]);
      };
    };
    const condition = ({ chosen, free, count }: Node): object => {
      const node = { chosen: expand(chosen), free: expand(free).sort((a, b) => a - b), count: count * width };
      const views = objective.condition(node);
      if (!('worthless' in views))
        return { groups: (): GroupedNode => ({ node, views, traits: traitsOf(objective) }) };
      const worthless = new Set(views.worthless);
      return { worthless: free.filter((g) => members[g].some((j) => worthless.has(j))) };
    };
    return {
      score,
      condition: condition as Objective['condition'],
      enumerationLimit: objective.enumerationLimit,
      heuristicShare: objective.heuristicShare,
      moves: (capacity) => scoredMoves(members.length, score, shortlist(capacity)),
      details: (groups, bound) => objective.details?.(expand(groups), bound) ?? {},
    };
  };
  return { ...criterion, offers: ['groups'], create };
}
