import type { Result } from '@entropick/core';
import type { Question } from '../problem/question.js';

type Listed = Pick<Result, 'indices'> & Partial<Pick<Result, 'statistics' | 'explanation'>>;

/** A result on a sample of a grid, with its runs counted among all the grid's candidates. */
export function inWholeGrid<T extends Listed>(
  { dataset: { design, names, existing = [] } }: Question,
  result: T,
): T {
  const { indices, statistics, explanation } = result;
  if (!design?.onGrid?.isSample || !indices) return result;
  const { grid } = design.onGrid;
  const count = grid.count ?? grid.combinations;
  const placeOf = (j: number): number =>
    existing.includes(j) ? count + existing.indexOf(j) : grid.placeOf(grid.runNamed(names.list[j])!);
  const own = explanation?.own && {
    ...explanation.own,
    rows: Object.fromEntries(indices.map((j) => [placeOf(j), explanation.own!.rows[j]])),
  };
  return {
    ...result,
    indices: indices.map(placeOf),
    ...(statistics && { statistics: { ...statistics, candidates: count + existing.length } }),
    ...(own && { explanation: { ...explanation, sites: [], own } }),
  };
}
