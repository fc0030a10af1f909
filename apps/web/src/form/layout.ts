// Which fields stand in the open, and their hints. Every other option of the data and the question is folded away.
import type { OptionListing } from 'entropick/host';
import type { Catalogue } from '../catalogue.js';
import { type Choice, type FieldSpec, optionField, type Placement, type Situation } from './option-fields.js';

export const DEFAULT_SECONDS = 30;

/** The options that say how many, one of which takes the number. */
export const AMOUNTS: Choice[] = [
  ['size', 'the total'],
  ['add', 'more, beside those in place or forced in'],
  ['maxSize', 'a ceiling: the budget decides'],
  ['sizes', 'a ceiling: how many are enough?'],
];

const from =
  (...sources: string[]) =>
  ({ source }: Situation): boolean =>
    sources.includes(source);
const hasFile = ({ source }: Situation): boolean => source !== 'factor';
const NAMES = 'names, with commas between';

const hasRuns = from('candidates', 'factor');
const hasPlaces = from('sites', 'region');
const mayHaveBudget = ({ hasAmounts, has, source }: Situation): boolean =>
  !has('costs') && (has('columnBudget') || (hasAmounts && (source !== 'factor' || has('sites'))));

/** The goal that a new question starts at, where that is not the command's. */
export const FIRST_GOALS: Record<string, string> = {
  sites: 'variance',
  region: 'variance',
  observations: 'variance',
};

const FILE_FIELD: FieldSpec = {
  id: 'data',
  option: null,
  kind: 'file',
  wide: true,
  label: 'Drop your files here, or choose them',
  hint: 'CSV, Excel, GeoJSON, a zipped shapefile, .mat, .npy, or a problem saved from this page.',
};

const OPEN_DATA: Placement[] = [
  {
    id: 'factor',
    wide: true,
    placeholder: 'heat = 180, 200, 220\nflour = rye, wheat',
    hint: 'Every combination of their levels is a candidate.',
    when: from('factor'),
  },
  { id: 'kernel', initial: 'exponential', when: from('sites', 'region', 'distances') },
  {
    id: 'featureKernel',
    option: 'kernel',
    label: 'Values vary with the numbers',
    placeholder: 'linearly',
    when: from('features'),
  },
  {
    id: 'range',
    hint: 'The distance over which sites stay alike: in km for longitude and latitude, otherwise in your own unit.',
  },
  {
    id: 'trend',
    kind: 'choice',
    label: 'The mean of the values is',
    choices: [
      ['', 'known'],
      ['constant', 'unknown, and the same everywhere'],
      ['linear', 'unknown, and may slope across the area'],
    ],
    when: (now) => hasPlaces(now) && !now.has('trendFormula'),
  },
  { id: 'spacing', hint: 'In km for longitude and latitude. Left empty, there are about 1,000 cells.' },
  { id: 'fit', columns: ['numbers'], placeholder: 'no', hint: 'A column that was measured at some of the sites.' },
  {
    id: 'model',
    choices: ['linear', 'interactions', 'quadratic', 'matrix'].map((name) => [name, name]),
    hint: 'linear, interactions, quadratic, or a formula such as ~\u00a0a*b',
  },
  {
    id: 'sites',
    hint: 'Names with coordinates, costs or regions, for a map and limits.',
    when: from('observations', 'covariance', 'distances'),
  },
  {
    id: 'attributes',
    option: 'sites',
    rare: true,
    label: 'Table of attributes',
    hint: 'More columns, joined by name.',
    when: from('candidates', 'factor', 'features'),
  },
  { id: 'existing', hint: 'Sites or runs that you have, with the same columns.' },
  {
    id: 'holdout',
    kind: 'choice',
    label: 'Test the choice on withheld readings',
    choices: [
      ['', 'no'],
      ['0.1', 'the latest tenth'],
      ['0.25', 'the latest quarter'],
      ['0.5', 'the latest half'],
    ],
    hint: 'Those times then judge the choice, and have no part in it.',
    when: (now) => from('observations')(now) && now.has('data'),
  },
  {
    id: 'trendFormula',
    option: 'trend',
    rare: true,
    label: 'Unknown mean, as a formula',
    placeholder: 'constant, or ~ depth + soil',
    when: ({ has }) => has('kernel') || has('covariance'),
  },
];

const OPEN_QUESTION: Placement[] = [
  { id: 'targetSites', label: 'File of places to learn about (optional)' },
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
  { id: 'replicates' },
  {
    id: 'hardToChange',
    placeholder: NAMES,
    hint: 'Each is then set once for a block of runs.',
    when: hasRuns,
  },
  {
    id: 'blocks',
    placeholder: '4, 4, 4',
    hint: 'Runs that share a day, a batch or a hard setting.',
    when: hasRuns,
  },
  {
    id: 'columnBudget',
    option: null,
    kind: 'number',
    quiet: true,
    label: 'Budget (optional)',
    hint: 'Those forced in or in place count too.',
    when: mayHaveBudget,
  },
  {
    id: 'costColumn',
    option: null,
    kind: 'choice',
    quiet: true,
    label: 'Costs are in the column',
    columns: ['numbers'],
    choices: [['', 'choose one']],
    when: ({ has }) => has('columnBudget'),
  },
  { id: 'budget', hint: 'Sites that are forced in cost nothing, and their locations count as open.' },
  { id: 'maxLocations' },
  {
    id: 'timeLimit',
    initial: String(DEFAULT_SECONDS),
    hint: 'For each search. You then get the best so far, and can go on.',
  },
];

const LAST: Placement[] = [
  { id: 'best', rare: true },
  {
    id: 'extra',
    option: null,
    kind: 'text',
    rare: true,
    wide: true,
    label: 'Any other options, as JSON',
    placeholder: '{"seed": 1}',
  },
];

/** By option: what a folded field has beyond the option's declaration. */
const FOLDED: Record<string, Partial<FieldSpec>> = {
  quality: {
    columns: ['numbers'],
    placeholder: 'no',
    when: (now) => from('features')(now) || (now.has('sites') && now.criterion.source !== 'design'),
  },
  keep: { hint: 'Columns, rows or values that were skipped, but are data.' },
  where: { placeholder: 'depth > 10' },
  skipLines: { placeholder: '1..3, 16', when: hasFile },
  long: { hint: 'For a table with a row per reading.' },
  na: { placeholder: '-999' },
  period: { placeholder: 'do not average' },
  transform: { placeholder: 'no' },
  anisotropy: { placeholder: '30, 0.4' },
  shrink: { placeholder: 'auto, or 0 to 1' },
  unit: { placeholder: 'mg/l' },
  parameters: { placeholder: 'a = 1, b = 0.5', hint: 'For a logistic, Poisson or nonlinear model.' },
  widths: { placeholder: '11, 9, 10', when: hasFile },
  sheet: { when: hasFile },
  variable: { when: hasFile },
  header: { when: hasFile },
  delimiter: { when: hasFile },
  include: { placeholder: NAMES },
  exclude: { placeholder: NAMES },
  minDistance: {
    hint: 'In km for longitude and latitude.',
    when: ({ has }) => ['sites', 'region', 'distances', 'features'].some(has),
  },
  group: {
    columns: ['categories', 'numbers', 'counter', 'text', 'flags'],
    placeholder: 'no groups',
    hint: 'The number to choose then counts groups.',
  },
  constraint: { wide: true, placeholder: 'sum(cost) <= 5000\ncount(region == "west") >= 2' },
  constraints: { hint: 'A column per candidate, then sense and rhs.' },
  costs: { hint: 'Columns: name, location, cost, location_cost.' },
};

/** Each criterion has its own fields, so that a value is not carried to another. */
function criterionFields(catalogue: Catalogue): FieldSpec[] {
  return catalogue.criteria.flatMap((owner) =>
    Object.entries(owner.options ?? {}).map(([key, { kind, description, default: usual }]) =>
      optionField(
        { ...catalogue.find(key)!, label: description, default: usual },
        {
          id: `${owner.name}-${key}`,
          option: key,
          quiet: kind !== 'names',
          // A first goal needs none of its options, and the first screen stays short.
          rare: Object.values(FIRST_GOALS).includes(owner.name),
          when: ({ criterion }) => criterion === owner,
          ...(kind === 'names' && { placeholder: NAMES }),
        },
      ),
    ),
  );
}

export interface Layout {
  readonly catalogue: Catalogue;
  readonly file: FieldSpec;
  readonly data: readonly FieldSpec[];
  readonly question: readonly FieldSpec[];
}

export function layOut(catalogue: Catalogue): Layout {
  const { sources, options } = catalogue;
  const place = (placement: Placement): FieldSpec =>
    placement.option === null
      ? (placement as FieldSpec)
      : optionField(catalogue.find(placement.option ?? placement.id)!, placement);
  const choices = sources.map(({ key, input }): Choice => [key, input!.holds]);
  const role: Placement = {
    id: 'source',
    option: null,
    kind: 'choice',
    label: 'My data is',
    choices,
  };
  const own = criterionFields(catalogue);
  const placed = [...OPEN_DATA, ...OPEN_QUESTION, ...own].map(({ id, option }) => option ?? id);
  const elsewhere = [...placed, ...AMOUNTS.map(([key]) => key), 'criterion'];
  const isLeft = ({ key, kind, input }: OptionListing): boolean =>
    !elsewhere.includes(key) && !input && kind !== 'labels';
  const folded = (group: string): Placement[] =>
    options
      .filter((option) => option.group === group && isLeft(option))
      .map(({ key }) => ({ id: key, rare: true, ...FOLDED[key] }));
  return {
    catalogue,
    file: FILE_FIELD,
    data: [role, ...OPEN_DATA, ...folded('Data')].map(place),
    question: [...own, ...[...OPEN_QUESTION, ...folded('Question'), ...LAST].map(place)],
  };
}
