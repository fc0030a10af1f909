// Linear constraints on the candidates, from a file or typed out.
import { readSideConditions } from '@entropick/io';
import { source, texts } from '../options/option-kinds.js';
import { reportOnList, sideCondition } from './condition.js';

export const constraints = sideCondition({
  options: {
    constraints: source('Linear constraints, one per row'),
    constraint: texts('TEXT', 'A constraint such as "sum(cost) <= 5000"; repeatable'),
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
