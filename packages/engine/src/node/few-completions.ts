import { forEachCompletion, hasFewCompletions, type Method } from '@entropick/core';

export const fewCompletions: Method<'few-completions'> = {
  kind: 'method',
  name: 'few-completions',
  description: 'Scores each completion of a node that has too few to be worth a bound',
  create: ({ objective, consider }) => ({
    forecast: (node) => (hasFewCompletions(node, objective.enumerationLimit ?? 1) ? 0 : undefined),
    search(node) {
      forEachCompletion(node, consider);
      return [];
    },
  }),
};
