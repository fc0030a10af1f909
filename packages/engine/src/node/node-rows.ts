import { type Node, type NodeRow, normalisedRow, type Problem, type Row } from '@entropick/core';

const CHOSEN = -1;
const OUT = -2;

/** Restricts the problem's rows to a node. */
export class NodeRows {
  private readonly rows: Row[];
  private readonly places: Int32Array;

  constructor({ rows, n, size }: Problem) {
    this.rows = rows.map((row) => normalisedRow(row, n, size));
    this.places = new Int32Array(rows.length > 0 ? n : 0);
  }

  at({ chosen, free }: Node): NodeRow[] {
    const { places } = this;
    const live: NodeRow[] = [];
    if (this.rows.length === 0) return live;
    places.fill(OUT);
    for (const j of chosen) places[j] = CHOSEN;
    free.forEach((j, position) => (places[j] = position));
    this.rows.forEach((row, id) => {
      const [positions, values]: number[][] = [[], []];
      let { rhs } = row;
      let greatest = 0;
      // Each subtraction is rounded by at most ε of its result.
      let moved = 0;
      for (let i = 0; i < row.indices.length; i++) {
        const place = places[row.indices[i]];
        if (place === CHOSEN) moved += Math.abs((rhs -= row.values[i]));
        else if (place !== OUT) {
          positions.push(place);
          values.push(row.values[i]);
          greatest += Math.max(0, row.values[i]);
        }
      }
      if (greatest > rhs && positions.length > 0)
        live.push({ id, positions, values, rhs: rhs + Number.EPSILON * moved + 1e-14 });
    });
    return live;
  }
}
