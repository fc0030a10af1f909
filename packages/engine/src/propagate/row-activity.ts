import type { Propagator } from '@entropick/core';

export const rowActivity: Propagator<'row-activity'> = {
  kind: 'propagator',
  name: 'row-activity',
  description: "Fixes what each row's slack forces",
  create: ({ problem, feasibility }) =>
    feasibility && problem.rows.length > 0 ? { propagate: (node) => feasibility.propagate(node) } : undefined,
};
