// A least distance between the chosen sites. Of each set of variables that are all too near each other, one may be chosen.
import { brief, type Constraint, InputError, range } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { ascending, counting, lift, type Model, type Picked } from '../problem/model.js';
import { type Setting, sideCondition, unitsOf } from './condition.js';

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

const refusal = (cause: Text): InputError => new InputError(say`${mention('minDistance')} ${cause}`, 'minDistance');

const isTooNear = (distance: number, least: number): boolean => distance < least * (1 - GIVE);

/** By unit: whether it holds an included candidate. Two such units may be at any distance. */
function exemptions(units: readonly (readonly Picked[])[], { include }: Setting): boolean[] {
  const included = new Set(include);
  return units.map((unit) => unit.some(({ candidate }) => included.has(candidate)));
}

/** The pairs of variables that are too near, as a matrix, and the variables that are too near an included one. */
function conflictsOf(model: Model, least: number, setting: Setting): { edges: Uint8Array; blocked: Set<number> } {
  const { names, distance } = setting.dataset;
  const n = model.names.length;
  const units = range(n).map((variable) => lift(model, [variable]));
  const exempt = exemptions(units, setting);
  const fixed = new Set(model.include);
  const barred = new Set(model.exclude);
  const allowed = range(n).filter((variable) => !barred.has(variable));
  const lost = lift(model, allowed).find(({ candidate }) => Number.isNaN(distance!(candidate, candidate)));
  if (lost) throw refusal(`needs the coordinates of "${names.list[lost.candidate]}". Add them, or exclude it.`);

  const clash = (a: number, b: number): boolean =>
    !(exempt[a] && exempt[b]) &&
    units[a].some((i) => units[b].some((j) => isTooNear(distance!(i.candidate, j.candidate), least)));
  const blocked = new Set(allowed.filter((a) => !fixed.has(a) && model.include.some((b) => clash(a, b))));
  const free = allowed.filter((variable) => !fixed.has(variable) && !blocked.has(variable));
  const edges = new Uint8Array(n * n);
  for (const a of free) for (const b of free) if (b < a && clash(a, b)) edges[a * n + b] = edges[b * n + a] = 1;
  return { edges, blocked };
}

function spacingConstraints(model: Model, least: number, setting: Setting): Constraint[] {
  if (model.items.length > MOST.candidates)
    throw refusal(say`takes at most ${MOST.candidates} candidates. Use fewer, as by ${mention('where')}.`);
  const { edges, blocked } = conflictsOf(model, least, setting);
  const cliques = cliqueCover(edges, model.names.length);
  if (cliques.length > MOST.rows)
    throw refusal(`would take over ${MOST.rows} constraints here. Use fewer candidates.`);
  const name = `--min-distance ${least}`;
  return [
    ...cliques.map((clique) => counting(name, clique, '<=', 1)),
    ...(blocked.size > 0 ? [counting(name, ascending(blocked), '<=', 0)] : []),
  ];
}

/** The nearest two candidates that the limit applies to. */
function nearestPair(picks: readonly Picked[], setting: Setting): { pair: number[]; distance: number } | undefined {
  const units = unitsOf(setting, picks);
  const exempt = exemptions(units, setting);
  const sites = units.flatMap((members, unit) => members.map(({ candidate }) => ({ candidate, unit })));
  let nearest: { pair: number[]; distance: number } | undefined;
  for (const a of sites)
    for (const b of sites) {
      if (a.unit >= b.unit || (exempt[a.unit] && exempt[b.unit])) continue;
      const distance = setting.dataset.distance!(a.candidate, b.candidate);
      if (distance < (nearest?.distance ?? Infinity)) nearest = { pair: [a.candidate, b.candidate], distance };
    }
  return nearest;
}

export const spacing = sideCondition({
  options: {
    minDistance: {
      kind: 'number',
      label: 'Least distance between sites',
      description: 'No two chosen sites are nearer than this, unless both are included',
      placeholder: 'D',
      above: 0,
      conflicts: { replicates: 'a repeated run is at no distance from itself. Leave one out' },
    },
  },
  read({ minDistance: least }, setting) {
    if (least === undefined) return undefined;
    const { distance, names } = setting.dataset;
    if (!distance)
      throw refusal(
        say`needs to know where the candidates are. Give their coordinates with ${mention('sites', 'FILE')}.`,
      );
    // Without replicates the variables are the same at every size, so one set of constraints serves all.
    let constraints: Constraint[] | undefined;
    return {
      apply(model) {
        constraints ??= spacingConstraints(model, least, setting);
        const { identity } = model;
        return {
          ...model,
          constraints: [...model.constraints, ...constraints],
          identity: {
            ...identity,
            others: [...identity.others, constraints.map(({ indices, rhs }) => [indices, rhs])],
          },
        };
      },
      check(picks) {
        const nearest = nearestPair(picks, setting);
        if (!nearest || !isTooNear(nearest.distance, least)) return [];
        return [
          `${nearest.pair.map((j) => `"${names.list[j]}"`).join(' and ')} are only ${brief(nearest.distance)} apart`,
        ];
      },
      describe(picks) {
        const nearest = nearestPair(picks, setting);
        return nearest ? { leastDistance: nearest.distance } : {};
      },
    };
  },
});
