import type { SearchStrategy } from '@entropick/core';

export const dfs: SearchStrategy<'dfs'> = {
  kind: 'search',
  name: 'dfs',
  description: 'The newest subproblem first: least memory',
  priority: (_subproblem, sequence) => sequence,
};

export const bfs: SearchStrategy<'bfs'> = {
  kind: 'search',
  name: 'bfs',
  description: 'The oldest subproblem first',
  priority: (_subproblem, sequence) => -sequence,
};

export const max: SearchStrategy<'max'> = {
  kind: 'search',
  name: 'max',
  description: 'The greatest bound first: the gap closes fastest',
  priority: (subproblem) => subproblem.bound,
};
