import type { AnyCriterion, AnyProvider, BoundAnswer, BoundRequest, NodeKind, WarmStart } from '@entropick/core';
import type { GroupedNode, Grouping } from './criterion.js';

type Positions = readonly (readonly number[])[];

/** A warm start over groups has a column for each member's place in its group. */
function toMembers({ columns, multipliers }: WarmStart, positions: Positions): WarmStart {
  const size = positions[0].length;
  const joined = Array.from({ length: columns.length / size }, () =>
    new Array<number>(size * positions.length).fill(0),
  );
  columns.forEach((column, c) =>
    positions.forEach((own, g) => (joined[Math.floor(c / size)][own[c % size]] = column[g])),
  );
  return { columns: joined, multipliers };
}

function toGroups(answer: BoundAnswer, positions: Positions): BoundAnswer {
  if (answer.status === 'infeasible') return answer;
  if (answer.status !== 'cut')
    return { ...answer, obstacle: positions.findIndex((own) => own.includes(answer.obstacle!)) };
  const { constant, weights, point, curvature, probes, warm } = answer;
  const sums = (values: ArrayLike<number>, share = 1): number[] =>
    positions.map((own) => share * own.reduce((sum, j) => sum + values[j], 0));
  const least = (values: ArrayLike<number>): number[] =>
    positions.map((own) => Math.min(...own.map((j) => values[j])));
  const size = positions[0].length;
  let largest = 0;
  for (let j = 0; j < weights.length; j++) largest = Math.max(largest, Math.abs(weights[j]));
  return {
    status: 'cut',
    constant: constant + size * size * positions.length * Number.EPSILON * largest,
    weights: sums(weights),
    unfinished: answer.unfinished,
    point: point && sums(point, 1 / size),
    curvature: curvature && sums(curvature),
    probes: probes && { ifIn: least(probes.ifIn), ifOut: least(probes.ifOut) },
    warm: warm && {
      ...warm,
      columns: warm.columns.flatMap((column) => positions[0].map((_, i) => positions.map((own) => column[own[i]]))),
    },
  };
}

/** Any provider, over groups: it bounds their members, and a group's weight is the sum of theirs. */
export function groupedProvider(provider: AnyProvider, criterion: AnyCriterion, size: number): AnyProvider {
  const kind: NodeKind = provider.needs.find((needed) => criterion.offers.includes(needed));
  return {
    ...provider,
    needs: ['groups'],
    autoUpTo: provider.autoUpTo && provider.autoUpTo / size,
    create(context) {
      const { inner, members } = context.problem.data as Grouping;
      let instance: ReturnType<AnyProvider['create']> | undefined;
      const bound = ({ node, views, traits }: GroupedNode, request: BoundRequest): BoundAnswer => {
        const data = views[kind]();
        if (!data) return { status: 'declined', reason: 'the node is too large for it' };
        const places = new Map(node.free.map((j, position) => [j, position]));
        const positions = request.node.free.map((g) => members[g].map((j) => places.get(j)!));
        instance ??= provider.create({ ...context, problem: inner, traits });
        const answer = instance.bound(
          { ...data, kind },
          {
            ...request,
            node,
            rows: [],
            groups: { members: positions, rows: request.rows },
            warm: request.warm && toMembers(request.warm, positions),
            incumbent: request.incumbent.flatMap((g) => members[g]),
          },
        );
        return toGroups(answer, positions);
      };
      return { bound } as unknown as ReturnType<AnyProvider['create']>;
    },
  };
}
