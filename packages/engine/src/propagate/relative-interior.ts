import type { Propagator } from '@entropick/core';

export const relativeInterior: Propagator<'relative-interior'> = {
  kind: 'propagator',
  name: 'relative-interior',
  description: 'The LP test of Freund, Roundy and Todd, with each verdict checked',
  create({ problem, feasibility, thorough }) {
    if (!feasibility?.interior || problem.rows.length === 0) return undefined;
    return {
      propagate: (node) => feasibility.interior!(node),
      worthwhile: ({ atRoot, unanchored }) => thorough || atRoot || unanchored,
    };
  },
};
