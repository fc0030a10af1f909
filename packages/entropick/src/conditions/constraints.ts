// Linear constraints on the candidates, from a file or typed out.
import { readSideConditions } from '@entropick/io';
import { reportOnList, sideCondition } from './condition.js';

export const constraints = sideCondition({
  options: {
    constraints: { kind: 'table', label: 'File of limits', description: 'Linear constraints, one per row' },
    constraint: {
      kind: 'texts',
      label: 'Limits, one per line',
      description: 'A constraint such as "sum(cost) <= 5000"; repeatable',
    },
  },
  async read(options, { reader, dataset, exclude, targets }) {
    const barred = new Set([...exclude, ...targets]);
    const { constraints } = await readSideConditions(reader, dataset, { ...options, costs: undefined }, barred);
    if (constraints.length === 0) return undefined;
    return {
      apply: (model) => ({ ...model, constraints, identity: { ...model.identity, constraints } }),
      limits(picks) {
        const candidates = picks.map(({ candidate }) => candidate);
        return constraints.map((constraint) => reportOnList(constraint, candidates));
      },
    };
  },
});
