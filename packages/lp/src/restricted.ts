import type { Node, Row } from '@entropick/core';

/** A row over a node's free candidates: its indices are positions in `free`. */
export type FreeRow = Omit<Row, 'name'>;

export function restrict(rows: readonly Row[], { chosen, free }: Node): FreeRow[] {
  const places = new Map<number, number>();
  for (const j of chosen) places.set(j, -1);
  free.forEach((j, position) => places.set(j, position));
  return rows.map((row) => {
    const [indices, values]: number[][] = [[], []];
    let { rhs } = row;
    for (let i = 0; i < row.indices.length; i++) {
      const place = places.get(row.indices[i]);
      if (place === -1) rhs -= row.values[i];
      else if (place !== undefined) {
        indices.push(place);
        values.push(row.values[i]);
      }
    }
    return { indices, values, rhs };
  });
}

/** A solver works to about 1e-7, so it is not trusted with a row whose coefficients span more than this. */
const MOST_RANGE = 1e6;

/** The rows that a solver can judge, scaled to a largest coefficient of one. Dropping rows only relaxes. */
export function forSolver(rows: readonly Row[], node: Node): FreeRow[] {
  // Rounding takes out the rows' built-in tolerance, which would only blur the solver's own.
  const rounded = (value: number): number => Number(value.toPrecision(10));
  return restrict(rows, node).flatMap(({ indices, values, rhs }) => {
    const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    if (largest === 0 || values.some((value) => Math.abs(value) * MOST_RANGE < largest)) return [];
    const limit = Math.max(-indices.length - 1, Math.min(indices.length + 1, rhs / largest));
    return [
      {
        indices,
        values: values.map((value) => rounded(value / largest)),
        rhs: Math.abs(limit) < 1e-10 ? 0 : rounded(limit),
      },
    ];
  });
}
