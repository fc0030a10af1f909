import type { Node, Row } from '@entropick/core';

/** A row over a node's free candidates: its indices are positions in `free`. */
export type FreeRow = Omit<Row, 'name'>;

/** Each right-hand side is widened by the rounding of what the chosen candidates take from it. */
export function restrict(rows: readonly FreeRow[], { chosen, free }: Node): FreeRow[] {
  const places = new Map<number, number>();
  for (const j of chosen) places.set(j, -1);
  free.forEach((j, position) => places.set(j, position));
  return rows.map((row) => {
    const [indices, values]: number[][] = [[], []];
    let { rhs } = row;
    let moved = 0;
    for (let i = 0; i < row.indices.length; i++) {
      const place = places.get(row.indices[i]);
      if (place === -1) moved += Math.abs((rhs -= row.values[i]));
      else if (place !== undefined) {
        indices.push(place);
        values.push(row.values[i]);
      }
    }
    return { indices, values, rhs: rhs + Number.EPSILON * moved };
  });
}
