// Fixed costs: a measurement costs something, and so does opening its location. Pseudo-variables say which are open.
import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { type CostReduction, type Costs, reduceFixedCosts } from '@entropick/criteria';
import { readSideConditions } from '@entropick/io';
import { itemsOf, merged, type Model, type Picked, variablesByItem } from '../problem/model.js';
import { includedUnits, reportOnList, sideCondition } from './condition.js';

const NEEDS_COSTS = {
  needs: [['costs']],
  cure: say`For a plain cost per site, use ${mention('sites', 'FILE')} with ${mention('constraint')} "sum(cost) <= B".`,
};

/** The positions in `picks` that the included ones take up. Those are paid for already. */
function paidPositions(picks: readonly Picked[], included: readonly Picked[]): number[] {
  const paid = new Set<number>();
  for (const { candidate } of included)
    paid.add(picks.findIndex((pick, position) => pick.candidate === candidate && !paid.has(position)));
  return [...paid].filter((position) => position >= 0);
}

/** The same costs, by position in `picks` instead of by candidate. */
const costsOf = (costs: Costs, picks: readonly Picked[]): Costs => ({
  ...costs,
  location: picks.map(({ candidate }) => costs.location[candidate]),
  cost: picks.map(({ candidate }) => costs.cost[candidate]),
});

function withCosts(model: Model, costs: Costs, included: readonly Picked[]): Model {
  const { items, names } = model;
  const fixed = itemsOf(model, model.include);
  // Under blocks, an included run is no fixed variable. The budget's constraint charges for it, so the budget grows.
  const settled = paidPositions(
    included,
    fixed.map((item) => items[item]),
  );
  const refund = included.reduce((sum, pick, i) => sum + (settled.includes(i) ? 0 : costs.cost[pick.candidate]), 0);
  const budget = costs.budget === undefined ? undefined : costs.budget + refund;
  const { neutral, extraSize, limits, links, extend } = reduceFixedCosts(
    { ...costsOf(costs, items), budget },
    fixed,
  );
  const variables = variablesByItem(model);
  const variableOf = (index: number): number =>
    variables[index] ?? index - items.length + names.length + (model.wholePlots?.count ?? 0);
  return {
    ...model,
    constraints: [
      ...model.constraints,
      ...[...limits, ...links].map((constraint) => merged(constraint, variableOf)),
    ],
    pseudo: {
      count: neutral,
      size: extraSize,
      chosenWith: (subset) =>
        extend(itemsOf(model, subset))
          .filter((index) => index >= items.length)
          .map(variableOf),
    },
  };
}

export const costs = sideCondition({
  options: {
    costs: {
      kind: 'table',
      label: 'File of fixed costs',
      description: 'Fixed costs, with the columns name, location, cost and location_cost',
      unsuited: ({ takes }) => (takes?.includes('neutral') ? undefined : '. Leave it out.'),
    },
    budget: {
      kind: 'number',
      label: 'Budget',
      description: 'The most to spend, under --costs',
      placeholder: 'B',
      least: 0,
      ...NEEDS_COSTS,
    },
    locations: {
      kind: 'whole',
      label: 'Exactly this many new locations',
      description: 'Open exactly this many new locations',
      placeholder: 'T',
      replaces: ['maxLocations'],
      ...NEEDS_COSTS,
    },
    maxLocations: {
      kind: 'whole',
      label: 'Most new locations',
      description: 'Open at most this many new locations',
      placeholder: 'T',
      ...NEEDS_COSTS,
    },
  },
  async read(options, setting) {
    if (options.costs === undefined) return undefined;
    const { reader, dataset, exclude, targets } = setting;
    const { budget, locations: exactly, maxLocations: atMost } = options;
    const alone = { ...options, constraints: undefined, constraint: undefined };
    const table = (await readSideConditions(reader, dataset, alone, new Set([...exclude, ...targets]))).costs!;
    const included = includedUnits(setting).flat();
    const open = [...new Set(included.map(({ candidate }) => table.location[candidate]))];
    const unopened = table.locations.length - open.length;
    if ((exactly ?? 0) > unopened)
      throw new InputError(
        say`${mention('locations')} ${exactly} is above the ${unopened} locations that can be opened. Lower it.`,
        'locations',
      );
    const costs: Costs = { ...table, open, budget, exactly, atMost };
    const spending = [table.location, table.cost, table.locations.map(({ cost }) => cost), budget, exactly, atMost];
    const billFor = (picks: readonly Picked[]): CostReduction =>
      reduceFixedCosts(costsOf(costs, picks), paidPositions(picks, included));
    return {
      apply: (model) => ({ ...withCosts(model, costs, included), identity: { ...model.identity, spending } }),
      limits(picks) {
        const bill = billFor(picks);
        return bill.limits.map((limit) => reportOnList(limit, bill.extend(range(picks.length))));
      },
      describe: (picks) =>
        billFor(picks).describe(
          range(picks.length),
          picks.map(({ candidate }) => dataset.names.list[candidate]),
        ),
    };
  },
});
