import { type Alternative, type Details, listed, percent, type Result, type SweepResult } from '@entropick/core';
import { amount, brief, decimal, inPlace, proofExtent, withSettings } from './words.js';

/** The same tables go to the terminal and the page. */
export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

function difference(from: readonly string[], to: readonly string[]): string {
  const without = (all: readonly string[], others: readonly string[]): string[] => {
    const left = [...others];
    return all.filter((name) => !left.includes(name) || !left.splice(left.indexOf(name), 1));
  };
  return [...without(to, from).map((name) => `+${name}`), ...without(from, to).map((name) => `−${name}`)].join(' ');
}

export function detailTables(details: Details, selected: readonly string[], blocks?: readonly number[]): Table[] {
  const { runs, terms, guesses, cells, locations, constraints, included } = details;
  const held = inPlace(selected, details);
  const order = [...selected.keys()].sort((i, j) => (blocks ? blocks[i] - blocks[j] : 0));
  const rowsOf = (isHeld: boolean): Table['rows'] =>
    order.filter((i) => held[i] === isHeld).map((i) => [selected[i], ...runs!.rows[i]]);
  const tables: (Table | undefined)[] = [
    runs && {
      title: 'Runs',
      columns: ['run', ...runs.columns],
      rows: rowsOf(false),
    },
    runs &&
      included && {
        title: 'Runs in place',
        columns: ['run', ...runs.columns],
        rows: rowsOf(true),
      },
    terms && {
      title: guesses ? 'Parameters' : 'Terms, in coded units',
      columns: [guesses ? 'parameter' : 'term', 'standard error', 'inflation', 'power (%)'],
      rows: terms.map(({ name, standardError, inflation, power }) => [
        name,
        guesses ? brief(standardError) : decimal(standardError, 3),
        decimal(inflation, 2),
        decimal(power === null ? null : 100 * power, 1),
      ]),
    },
    cells && {
      title: 'Where to go',
      columns: ['cell', 'x', 'y'],
      rows: cells.map(({ name, x, y }) => [name, amount(x), amount(y)]),
    },
    locations && {
      title: 'Locations',
      columns: ['location', 'cost', 'measurements'],
      rows: locations.map(({ name, alreadyOpen, cost, measurements }) => [
        alreadyOpen ? `${name} (already open)` : name,
        amount(cost),
        measurements.join(', ') || '(none)',
      ]),
    },
    constraints && {
      title: 'Constraints',
      columns: ['constraint', 'value', 'limit', 'slack'],
      rows: constraints.map(({ name, activity, sense, rhs, slack, satisfied }) => [
        name,
        amount(activity),
        `${sense} ${amount(rhs)}`,
        satisfied ? amount(slack) : 'broken',
      ]),
    },
  ];
  return tables.filter((table) => table !== undefined);
}

export function resultTables(result: Result): Table[] {
  const { details, selected, alternatives, objective, status } = result;
  if (!selected) return [];
  const tables = detailTables(details, selected, result.blocks);
  if (!alternatives) return tables;
  const labelled = ({ selected: names, blocks }: Alternative): string[] =>
    names.map((name, k) =>
      withSettings(name, details).replace(name, () => (blocks ? `${name}/${blocks[k]}` : name)),
    );
  const rows = alternatives.map((other, i) => [
    i + 1,
    decimal(other.objective),
    brief(objective! - other.objective),
    difference(labelled(alternatives[0]), labelled(other)),
  ]);
  return [
    ...tables,
    {
      title: `The ${rows.length} best subsets${status === 'optimal' ? `, ${proofExtent(result)}` : ' found'}`,
      columns: ['rank', 'score', 'loss', `change from the best${alternatives[0].blocks ? ', as run/block' : ''}`],
      rows,
    },
    {
      title: 'How often each appears',
      columns: ['name', `of ${rows.length}`],
      rows: (details.frequency ?? []).map(({ name, count }) => [name, count]),
    },
  ];
}

/** The shares of all the variance that a sweep shows, where its results have them. */
const SHARES_LEFT = [
  ['varianceLeft', 'variance left'],
  ['crossValidatedLeft', 'cross-validated'],
  ['testLeft', 'on withheld readings'],
] as const;

function certaintyAt(result: Result): string {
  const { status, gap } = result;
  if (status === 'infeasible') return 'ruled out by the limits';
  return status === 'optimal' ? proofExtent(result) : gap === null ? status : `within ${brief(gap)}`;
}

export function sweepTable({ sizes, results }: SweepResult): Table {
  const shares = SHARES_LEFT.filter(([key]) => results.some(({ details }) => details[key] !== undefined));
  const rows = results.map(({ objective, selected, details }, i) => {
    const before = results[i - 1]?.objective ?? null;
    const gain = objective === null || before === null ? null : (objective - before) / (sizes[i] - sizes[i - 1]);
    const earlier = results[i - 1]?.selected;
    return [
      sizes[i],
      decimal(objective),
      decimal(gain, 4),
      ...shares.map(([key]) => (details[key] === undefined ? '–' : percent(details[key]))),
      certaintyAt(results[i]) + (details.doubted ? `, but ${listed(details.doubted, 3)} in doubt` : ''),
      selected && earlier ? difference(earlier, selected) : (selected ?? []).join(', '),
    ];
  });
  return {
    title: 'What one more buys',
    columns: [
      'size',
      'score',
      'gain per extra',
      ...shares.map(([, heading]) => heading),
      'certainty',
      'choice, then its changes',
    ],
    rows,
  };
}

export function memberTables({ members, details }: Result): Table[] {
  const rows = (members ?? []).map(({ name, substitute, loss }) => [
    name,
    substitute === null ? 'none' : withSettings(substitute, details),
    loss === null ? '–' : lossText(loss),
  ]);
  return rows.length > 0
    ? [{ title: 'If one cannot be had', columns: ['name', 'best substitute', 'score lost'], rows }]
    : [];
}

/** Rounding leaves a trace of loss between equals. */
const lossText = (loss: number): string => (Math.abs(loss) < 1e-9 ? '0' : brief(loss));
