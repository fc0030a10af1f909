// The fields that say what is asked. A criterion's own come from its options.
import type { CriterionOption } from '@entropick/core';
import type { PluginListing } from 'entropick';
import { from, isDesign } from './data-fields.js';
import type { Choice, FieldSpec, Situation } from './field.js';

export const DEFAULT_SECONDS = 30;

/** The options that say how many, one of which takes the number. */
export const AMOUNTS: Choice[] = [
  ['size', 'the total'],
  ['add', 'new ones, beside those in place'],
  ['maxSize', 'a ceiling: the budget decides'],
  ['sizes', 'a ceiling: how many are enough?'],
];

function criterionField(key: string, option: CriterionOption, owner: PluginListing): FieldSpec {
  const { kind, description, choices = [], default: usual = '' } = option;
  const common = {
    id: `${owner.name}-${key}`,
    option: key,
    label: description,
    quiet: kind !== 'names',
    when: ({ criterion }: Situation) => criterion === owner,
  };
  if (kind === 'switch') return { ...common, kind, initial: usual === true };
  if (kind === 'choice')
    return { ...common, kind, choices: [['', String(usual)], ...choices.map((value): Choice => [value, value])] };
  if (kind === 'names') return { ...common, kind: 'text', placeholder: 'names, with commas between' };
  return { ...common, kind: kind === 'text' ? 'text' : 'number', placeholder: String(usual) };
}

const hasCosts = ({ has }: Situation): boolean => has('costs');

export const questionFields = (criteria: readonly PluginListing[]): FieldSpec[] => [
  ...criteria.flatMap((owner) =>
    Object.entries(owner.options ?? {}).map(([key, option]) => criterionField(key, option, owner)),
  ),
  {
    id: 'targetSites',
    kind: 'file',
    label: 'Or a file of places to learn about',
    when: (now) => now.source === 'sites' && now.criterion.options?.targets !== undefined,
  },
  { id: 'count', option: null, kind: 'number', quiet: true, label: 'How many to choose' },
  {
    id: 'amount',
    option: null,
    kind: 'choice',
    quiet: true,
    label: 'Take that number as',
    choices: AMOUNTS,
    initial: 'size',
  },
  { id: 'replicates', kind: 'number', label: 'Most repeats of a run', placeholder: '1', when: isDesign },
  {
    id: 'timeLimit',
    kind: 'number',
    quiet: true,
    label: 'Time limit in seconds',
    initial: String(DEFAULT_SECONDS),
    hint: 'For each search. You then get the best so far, and can go on.',
  },
  ...(
    [
      { id: 'include', kind: 'text', label: 'Force in', placeholder: 'names, with commas between' },
      { id: 'exclude', kind: 'text', label: 'Force out', placeholder: 'names, with commas between' },
      {
        id: 'minDistance',
        kind: 'number',
        quiet: true,
        label: 'Least distance between sites',
        hint: 'In km for longitude and latitude.',
        when: (now) => from('sites', 'distances', 'features')(now) || now.has('sites') || now.has('attributes'),
      },
      {
        id: 'group',
        kind: 'choice',
        label: 'Choose whole groups, by',
        choices: [['', 'no groups']],
        columns: ['categories', 'numbers', 'counter', 'text', 'flags'],
        hint: 'The number to choose then counts groups.',
      },
      { id: 'blocks', kind: 'text', quiet: true, label: 'Sizes of blocks', placeholder: '4, 4', when: isDesign },
      { id: 'best', kind: 'number', quiet: true, label: 'Runners-up: list the best', placeholder: '1' },
      {
        id: 'constraint',
        kind: 'lines',
        wide: true,
        label: 'Limits, one per line',
        placeholder: 'sum(cost) <= 5000\ncount(region == "west") >= 2',
      },
      {
        id: 'constraints',
        kind: 'file',
        label: 'File of limits',
        hint: 'A column per candidate, then sense and rhs.',
      },
      {
        id: 'costs',
        kind: 'file',
        label: 'File of fixed costs',
        hint: 'Columns: name, location, cost, location_cost.',
        when: ({ criterion }) => criterion.takesCosts === true,
      },
      { id: 'budget', kind: 'number', quiet: true, rare: false, label: 'Budget', when: hasCosts },
      { id: 'maxLocations', kind: 'number', quiet: true, rare: false, label: 'Most new locations', when: hasCosts },
      { id: 'locations', kind: 'number', quiet: true, label: 'Exactly this many new locations', when: hasCosts },
      {
        id: 'extra',
        option: null,
        kind: 'text',
        wide: true,
        label: 'Any other options, as JSON',
        placeholder: '{"seed": 1}',
      },
    ] satisfies FieldSpec[]
  ).map((spec) => ({ rare: true, ...spec })),
];
