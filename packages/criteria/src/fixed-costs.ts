import { type Constraint, type Details, range } from '@entropick/core';

export interface Costs {
  /** By candidate: the index of its location, and what measuring it costs. */
  readonly location: readonly number[];
  readonly cost: readonly number[];
  readonly locations: readonly { readonly name: string; readonly cost: number }[];
  /** Locations that are open already, beside those of the included candidates. */
  readonly open?: readonly number[];
  readonly budget?: number;
  /** How many new locations to open: exactly, or at most. */
  readonly exactly?: number;
  readonly atMost?: number;
}

export interface CostReduction {
  /** How many pseudo-variables follow the candidates, and how many of them every subset holds. */
  readonly neutral: number;
  readonly extraSize: number;
  /** The limits that the user set. */
  readonly limits: Constraint[];
  /** The rows that give the pseudo-variables their meaning. */
  readonly links: Constraint[];
  /** The cheapest pseudo-variables that go with a subset of candidates. */
  extend(subset: readonly number[]): number[];
  describe(subset: readonly number[], names: readonly string[]): Details;
}

/** One pseudo-variable per unopened location says "open". Where their number is free, a second says "closed". */
export function reduceFixedCosts(costs: Costs, include: readonly number[]): CostReduction {
  const { location, locations, exactly, atMost, budget } = costs;
  const n = location.length;
  const paid = new Set(include);
  const alreadyOpen = new Set([...include.map((j) => location[j]), ...(costs.open ?? [])]);
  const fresh = range(locations.length).filter((l) => !alreadyOpen.has(l));
  const openVariable = new Map(fresh.map((l, i) => [l, n + i]));
  const opens = [...openVariable.values()];
  const unpaid = range(n).filter((j) => !paid.has(j));

  const links: Constraint[] = unpaid
    .filter((j) => openVariable.has(location[j]))
    .map((j) => ({ name: '', indices: [j, openVariable.get(location[j])!], values: [1, -1], sense: '<=', rhs: 0 }));
  if (exactly === undefined)
    links.push(
      ...opens.map((open): Constraint => ({
        name: '',
        indices: [open, open + fresh.length],
        values: [1, 1],
        sense: '=',
        rhs: 1,
      })),
    );
  const limits: Constraint[] = [];
  const opened = { indices: opens, values: opens.map(() => 1) };
  if (exactly !== undefined)
    limits.push({ ...opened, name: `exactly ${exactly} new locations`, sense: '=', rhs: exactly });
  if (atMost !== undefined)
    limits.push({ ...opened, name: `at most ${atMost} new locations`, sense: '<=', rhs: atMost });
  if (budget !== undefined) {
    const values = [...unpaid.map((j) => costs.cost[j]), ...fresh.map((l) => locations[l].cost)];
    limits.push({ name: 'budget', indices: [...unpaid, ...opens], values, sense: '<=', rhs: budget });
  }

  const newlyOpened = (subset: readonly number[]): Set<number> => {
    const used = new Set(subset.map((j) => location[j]).filter((l) => openVariable.has(l)));
    const spare = fresh.filter((l) => !used.has(l)).sort((a, b) => locations[a].cost - locations[b].cost);
    return new Set([...used, ...spare.slice(0, Math.max(0, (exactly ?? 0) - used.size))]);
  };
  return {
    neutral: fresh.length * (exactly === undefined ? 2 : 1),
    extraSize: exactly ?? fresh.length,
    limits,
    links,
    extend(subset) {
      const open = newlyOpened(subset);
      return [
        ...subset,
        ...fresh.flatMap((l, i) => (open.has(l) ? [n + i] : exactly === undefined ? [n + fresh.length + i] : [])),
      ];
    },
    describe(subset, names) {
      const open = newlyOpened(subset);
      const listing = range(locations.length)
        .filter((l) => open.has(l) || alreadyOpen.has(l))
        .map((l) => {
          const here = subset.filter((j) => location[j] === l);
          const cost = here.reduce(
            (sum, j) => sum + (paid.has(j) ? 0 : costs.cost[j]),
            open.has(l) ? locations[l].cost : 0,
          );
          return {
            name: locations[l].name,
            alreadyOpen: alreadyOpen.has(l),
            cost,
            measurements: here.map((j) => names[j]),
          };
        });
      return { cost: listing.reduce((sum, { cost }) => sum + cost, 0), budget: budget ?? null, locations: listing };
    },
  };
}
