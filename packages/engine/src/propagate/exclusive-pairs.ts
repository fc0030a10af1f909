import type { Propagator } from '@entropick/core';

/** Rows such as x₁ + x₂ + x₃ ≤ 1, of which a least distance makes thousands. This visits only those of the chosen. */
export const exclusivePairs: Propagator<'exclusive-pairs'> = {
  kind: 'propagator',
  name: 'exclusive-pairs',
  description: 'Leaves out the candidates that a chosen one excludes',
  create({ problem: { rows, n } }) {
    const cliques = rows.filter(
      ({ values, rhs }) => values.length > 1 && values.every((value) => value > 0 && 2 * value > rhs * (1 + 1e-9)),
    );
    if (cliques.length === 0) return undefined;
    const byMember = new Map<number, (readonly number[])[]>();
    for (const { indices } of cliques)
      for (const j of indices) (byMember.get(j) ?? byMember.set(j, []).get(j)!).push(indices);
    const excluded = new Uint8Array(n);
    return {
      propagate({ chosen, free }) {
        excluded.fill(0);
        for (const j of chosen)
          for (const clique of byMember.get(j) ?? [])
            for (const other of clique) if (other !== j) excluded[other] = 1;
        return chosen.some((j) => excluded[j]) ? null : { take: [], leave: free.filter((j) => excluded[j]) };
      },
    };
  },
};
