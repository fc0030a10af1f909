// The fields that say what the data is, and how to read it.
import type { Source } from '../problem.js';
import type { Choice, FieldSpec, Situation } from './field.js';

export const from =
  (...sources: Source[]) =>
  ({ source }: Situation): boolean =>
    sources.includes(source);

const plain = (empty: string, values: string): Choice[] => [
  ['', empty],
  ...values.split(' ').map((value): Choice => [value, value]),
];
const hasFile = ({ source }: Situation): boolean => source !== 'factor';
const hasKernel = ({ has }: Situation): boolean => has('kernel') || has('featureKernel');
const hasSites = ({ source, has }: Situation): boolean => source === 'sites' || has('sites');
export const isDesign = from('candidates', 'factor');
const isReadings = from('observations');

export const SOURCE_NAMES: Record<Source, string> = {
  observations: 'readings over time, at each site',
  sites: 'sites, with their coordinates',
  candidates: 'possible runs of an experiment',
  factor: 'factors, which I will type in',
  covariance: 'a covariance matrix',
  distances: 'distances between sites',
  features: 'items, with numbers that describe each',
};

const KERNELS: Choice[] = [
  ['exponential', 'roughly (exponential)'],
  ['matern32', 'fairly smoothly (Matérn 3/2)'],
  ['matern52', 'smoothly (Matérn 5/2)'],
  ['gaussian', 'very smoothly (Gaussian)'],
];

export const FILE_FIELD: FieldSpec = {
  id: 'data',
  option: null,
  kind: 'file',
  wide: true,
  label: 'Drop a file here, or choose one',
  hint: 'CSV, Excel, GeoJSON, .mat, .npy, or a problem saved from this page.',
};

export const DATA_FIELDS: FieldSpec[] = [
  {
    id: 'source',
    option: null,
    kind: 'choice',
    label: 'My data is',
    choices: Object.entries(SOURCE_NAMES),
    initial: 'observations',
  },
  {
    id: 'factor',
    kind: 'lines',
    wide: true,
    label: 'Factors, one per line',
    placeholder: 'heat = 180, 200, 220\nflour = rye, wheat',
    hint: 'Every combination of their levels is a candidate.',
    when: from('factor'),
  },
  {
    id: 'kernel',
    kind: 'choice',
    label: 'Values vary over space',
    choices: KERNELS,
    initial: 'exponential',
    when: from('sites', 'distances'),
  },
  {
    id: 'featureKernel',
    option: 'kernel',
    kind: 'choice',
    label: 'Values vary with the numbers',
    choices: [['', 'linearly'], ...KERNELS],
    when: from('features'),
  },
  {
    id: 'range',
    kind: 'number',
    label: 'Range',
    hint: 'The distance over which sites stay alike: in km for longitude and latitude, otherwise in your own unit.',
    when: hasKernel,
  },
  {
    id: 'fit',
    kind: 'choice',
    label: 'Fit the range to pilot values',
    choices: [['', 'no']],
    columns: ['numbers'],
    hint: 'A column that was measured at some of the sites.',
    when: hasKernel,
  },
  {
    id: 'model',
    kind: 'text',
    label: 'Model',
    placeholder: 'linear',
    choices: plain('', 'linear interactions quadratic matrix').slice(1),
    hint: 'linear, interactions, quadratic, or a formula such as ~\u00a0a*b',
    when: isDesign,
  },
  {
    id: 'sites',
    kind: 'file',
    label: 'Table of sites (optional)',
    hint: 'Names with coordinates, costs or regions, for a map and limits.',
    when: from('observations', 'covariance', 'distances'),
  },
  {
    id: 'attributes',
    option: 'sites',
    kind: 'file',
    rare: true,
    label: 'Table of attributes',
    hint: 'More columns, joined by name.',
    when: from('candidates', 'factor', 'features'),
  },
  {
    id: 'existing',
    kind: 'file',
    label: 'Already in place (optional)',
    hint: 'Sites or runs that you have, with the same columns.',
    when: from('sites', 'features', 'candidates', 'factor'),
  },
  ...(
    [
      {
        id: 'nugget',
        kind: 'number',
        label: 'Noise variance (nugget)',
        placeholder: '0',
        when: (now) => hasKernel(now) || now.source === 'features',
      },
      {
        id: 'variance',
        kind: 'number',
        label: 'Variance of the field',
        placeholder: '1',
        when: (now) => hasKernel(now) || now.source === 'features',
      },
      {
        id: 'quality',
        kind: 'choice',
        label: 'Weight by a column',
        choices: [['', 'no']],
        columns: ['numbers'],
        when: (now) => hasSites(now) || now.source === 'features',
      },
      { id: 'prior', kind: 'file', label: 'Prior information matrix', when: isDesign },
      {
        id: 'ignore',
        kind: 'text',
        label: 'Columns to skip',
        when: from('observations', 'candidates', 'features'),
      },
      {
        id: 'keep',
        kind: 'text',
        label: 'Take as they stand',
        hint: 'Columns, rows or values that were skipped, but are data.',
      },
      {
        id: 'where',
        kind: 'text',
        label: 'Only rows where',
        placeholder: 'depth > 10',
        when: from('observations', 'sites', 'candidates', 'factor', 'features'),
      },
      { id: 'skipLines', kind: 'text', label: 'Lines to skip', placeholder: '1..3, 16', when: hasFile },
      {
        id: 'long',
        kind: 'text',
        label: 'Site, time and value columns',
        hint: 'For a table with a row per reading.',
        when: isReadings,
      },
      { id: 'transpose', kind: 'switch', label: 'Each row is a site', when: isReadings },
      { id: 'na', kind: 'text', label: 'Codes for a gap', placeholder: '-999', when: isReadings },
      {
        id: 'missing',
        kind: 'choice',
        label: 'Rows with gaps',
        choices: [
          ['', 'are used'],
          ['complete', 'are left out'],
        ],
        when: isReadings,
      },
      {
        id: 'period',
        kind: 'choice',
        label: 'Average over each',
        choices: plain('do not average', 'minute hour day week month quarter year'),
        when: isReadings,
      },
      {
        id: 'dateOrder',
        kind: 'choice',
        label: 'Order in dates',
        choices: plain('detect', 'dmy mdy ymd'),
        when: from('observations', 'sites', 'candidates', 'features'),
      },
      {
        id: 'transform',
        kind: 'choice',
        label: 'Transform the values',
        choices: plain('no', 'log'),
        when: (now) => isReadings(now) || now.has('fit'),
      },
      {
        id: 'shrink',
        kind: 'number',
        label: 'Shrinkage',
        placeholder: 'auto, or 0 to 1',
        choices: [['auto', 'auto']],
        when: isReadings,
      },
      {
        id: 'standardize',
        kind: 'switch',
        label: 'Give every column the same variance',
        when: from('observations', 'features'),
      },
      { id: 'xy', kind: 'text', label: 'Columns of x and y', when: hasSites },
      { id: 'lonlat', kind: 'text', label: 'Columns of longitude and latitude', when: hasSites },
      { id: 'sheet', kind: 'text', label: 'Sheet of the workbook', when: hasFile },
      { id: 'variable', kind: 'text', label: 'Variable of a .mat file', when: hasFile },
      {
        id: 'header',
        kind: 'choice',
        label: 'The first row holds names',
        choices: plain('detect', 'yes no'),
        when: hasFile,
      },
      {
        id: 'delimiter',
        kind: 'choice',
        label: 'Separator',
        choices: plain('detect', 'comma semicolon tab space bar'),
        when: hasFile,
      },
      { id: 'decimal', kind: 'choice', label: 'Decimal mark', choices: plain('detect', 'point comma') },
    ] satisfies FieldSpec[]
  ).map((spec) => ({ ...spec, rare: true })),
];
