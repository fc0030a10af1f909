// What the rows alone say of a node.
import type { Claim } from '@entropick/verify';
import { type Cut, forcedBy, type Node, priced } from '@entropick/verify/internal';

export interface Fixed {
  in: number[];
  out: number[];
}

/** What a cut does to a node: nothing, or it closes it, or it fixes candidates. */
export function effectOf(cut: Cut, { free, count }: Node, limit: number): { fixed?: Fixed } | undefined {
  const { closes, isIn, isOut } = forcedBy(cut, count, limit);
  if (closes) return {};
  const fixed = { in: free.filter((_, at) => isIn(at)), out: free.filter((_, at) => isOut(at)) };
  return fixed.in.length + fixed.out.length > 0 ? { fixed } : undefined;
}

export interface SparseRow {
  readonly indices: readonly number[];
  readonly values: readonly number[];
  readonly limit: number;
}

export const sparse = ({ coefficients, limit }: Claim['rows'][number]): SparseRow => ({
  indices: coefficients.flatMap((value, j) => (value === 0 ? [] : j)),
  values: coefficients.filter((value) => value !== 0),
  limit,
});

/** The row on a node's free candidates: their positions and values, and what is left of the limit. */
export function onNode(
  { indices, values, limit }: SparseRow,
  places: ReadonlyMap<number, number>,
): { positions: number[]; values: number[]; rhs: number } {
  const row = { positions: [] as number[], values: [] as number[], rhs: limit };
  indices.forEach((j, i) => {
    const place = places.get(j);
    if (place === CHOSEN) row.rhs -= values[i];
    else if (place !== undefined) {
      row.positions.push(place);
      row.values.push(values[i]);
    }
  });
  return row;
}

const CHOSEN = -1;
export const placesIn = ({ chosen, free }: Node): Map<number, number> =>
  new Map([...chosen.map((j) => [j, CHOSEN] as const), ...free.map((j, at) => [j, at] as const)]);

/** Below zero by this share of a row's largest number, a sum is so for any checker. */
const MARGIN = 1e-10;

export class RowSteps {
  private readonly sparse: SparseRow[];

  constructor(private readonly rows: Claim['rows']) {
    this.sparse = rows.map(sparse);
  }

  /** A step by one row, or by all rows together that have no room left and so bar their free candidates. */
  find(node: Node): { prices: number[]; fixed?: Fixed } | undefined {
    if (this.rows.length === 0) return undefined;
    const places = placesIn(node);
    const rows = this.sparse.map((row) => onNode(row, places));
    const isFull = rows.map(
      ({ values, rhs }) => values.length > 0 && rhs === 0 && values.every((value) => value === 1),
    );
    const byAll = isFull.includes(true) && this.tried(node, isFull.map(Number), 1);
    if (byAll) return byAll;
    for (const [r, { values, rhs }] of rows.entries()) {
      // A row forces nothing if no subset can break it, or if any one candidate fits and enough others are free of it.
      const sizes = values.map(Math.abs);
      const isSlack = values.reduce((sum, value) => sum + Math.max(0, value), 0) <= rhs;
      const isRoomy =
        values.every((value) => value > 0 && value <= rhs) && node.free.length - sizes.length >= node.count;
      if (isSlack || isRoomy) continue;
      const step = this.tried(
        node,
        this.rows.map((_, other) => Number(other === r)),
        sizes.reduce((a, b) => Math.max(a, b), Math.abs(rhs)),
      );
      if (step) return step;
    }
    return undefined;
  }

  private tried(node: Node, prices: number[], scale: number): { prices: number[]; fixed?: Fixed } | undefined {
    const cut = priced({ constant: 0, weights: node.free.map(() => 0) }, prices, this.rows, node);
    const effect = effectOf(cut, node, -MARGIN * scale - Number.MIN_VALUE);
    return effect && { prices, ...effect };
  }
}
