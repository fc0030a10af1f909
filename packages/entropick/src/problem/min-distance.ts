import { type Constraint, InputError, range } from '@entropick/core';
import type { Question } from './question.js';

/** A least distance between the chosen units, which are candidates or groups. */
export interface Spacing {
  /** Over the units. */
  readonly rows: Constraint[];
  /** The nearest two of these candidates that the limit applies to. */
  nearest(indices: readonly number[]): { pair: [number, number]; distance: number } | undefined;
  tooNear(distance: number): boolean;
}

const MOST = { candidates: 6000, rows: 50_000 };
/** Sites exactly that far apart, as on a grid, stay allowed whatever the rounding of their coordinates. */
const GIVE = 1e-9;

/** Covers every edge by cliques, each grown greedily from an edge that is not covered yet. An entry of 2 is covered. */
function cliqueCover(edges: Uint8Array, n: number): number[][] {
  const cliques: number[][] = [];
  for (let i = 0; i < n && cliques.length <= MOST.rows; i++) {
    const neighbours = range(n).filter((j) => edges[i * n + j] > 0);
    for (const j of neighbours) {
      if (edges[i * n + j] === 2) continue;
      const clique = [i, j];
      for (let open = neighbours.filter((other) => edges[j * n + other] > 0); open.length > 0;) {
        const next = open.find((other) => edges[i * n + other] === 1) ?? open[0];
        clique.push(next);
        open = open.filter((other) => edges[next * n + other] > 0);
      }
      for (const a of clique) for (const b of clique) if (a !== b) edges[a * n + b] = 2;
      cliques.push(clique.sort((a, b) => a - b));
    }
  }
  return cliques;
}

export function spacingOf({ options, dataset, include, exclude, targets, groups }: Question): Spacing | undefined {
  const { minDistance: least } = options;
  if (least === undefined) return undefined;
  const { distance, names } = dataset;
  const units = groups?.map(({ members }) => members) ?? names.list.map((_, j) => [j]);
  const fail = (cause: string): InputError => new InputError(`--min-distance ${cause}`, 'minDistance');
  if (!distance) throw fail('needs to know where the candidates are. Give their coordinates with --sites FILE.');
  if (names.list.length > MOST.candidates)
    throw fail(`takes at most ${MOST.candidates} candidates. Use fewer, as by --where.`);
  const [fixed, barred] = [include, [...exclude, ...targets]]
    .map((list) => new Set(list))
    .map((set) => units.map((members) => members.some((j) => set.has(j))));
  const lost = units.flatMap((members, u) => (barred[u] ? [] : members)).find((j) => Number.isNaN(distance(j, j)));
  if (lost !== undefined) throw fail(`needs the coordinates of "${names.list[lost]}". Add them, or exclude it.`);

  const tooNear = (apart: number): boolean => apart < least * (1 - GIVE);
  const n = units.length;
  const edges = new Uint8Array(n * n);
  const blocked = new Set<number>();
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < a && !barred[a]; b++) {
      if (
        barred[b] ||
        (fixed[a] && fixed[b]) ||
        !units[a].some((i) => units[b].some((j) => tooNear(distance(i, j))))
      )
        continue;
      if (fixed[a] || fixed[b]) blocked.add(fixed[a] ? b : a);
      else edges[a * n + b] = edges[b * n + a] = 1;
    }
  }
  for (const a of blocked) for (let b = 0; b < n; b++) edges[a * n + b] = edges[b * n + a] = 0;
  const cliques = cliqueCover(edges, n);
  if (cliques.length > MOST.rows)
    throw fail(`would take over ${MOST.rows} constraints here. Use fewer candidates.`);
  const row = (indices: number[], rhs: number): Constraint => ({
    name: `--min-distance ${least}`,
    indices,
    values: indices.map(() => 1),
    sense: '<=',
    rhs,
  });
  const unitOf = new Map(units.flatMap((members, u) => members.map((j) => [j, u])));
  return {
    rows: [
      ...cliques.map((clique) => row(clique, 1)),
      ...(blocked.size > 0
        ? [
            row(
              [...blocked].sort((a, b) => a - b),
              0,
            ),
          ]
        : []),
    ],
    tooNear,
    nearest(indices) {
      let best: ReturnType<Spacing['nearest']>;
      for (const i of indices) {
        for (const j of indices) {
          const [a, b] = [unitOf.get(i)!, unitOf.get(j)!];
          if (a < b && !(fixed[a] && fixed[b]) && distance(i, j) < (best?.distance ?? Infinity))
            best = { pair: [i, j], distance: distance(i, j) };
        }
      }
      return best;
    },
  };
}
