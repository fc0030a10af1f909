// The options that say what the data is, and how to read it.
import { mention, type OptionSpecs, say } from '@entropick/core/internal';
import { DEFAULTS } from '../source/defaults.js';
import { KERNELS } from '../statistics/kernels.js';
import { FAMILIES } from './design/nonlinear.js';
import { DESIGN_SOURCES, SOURCES } from './sources.js';

const READINGS = [['observations']];
const WITH_GAPS = [['observations', 'features']];
const A_KERNEL = [['kernel']];
const ROWS_TO_TEST = [['observations', 'candidates', 'kernel', 'factor', 'features']];
const NEEDS_COORDINATES = 'it takes coordinates. Leave it out';
const NO_DISTANCES = say`a second file has no distances to the first. Put them in the one table, and name them with ${mention('include')} or ${mention('targets')}`;

const layout: OptionSpecs = {
  names: {
    kind: 'labels',
    label: 'Names of the rows',
    description: "Names for the matrix's rows",
    needs: [['covariance']],
  },
  variable: {
    kind: 'text',
    label: 'Variable in the file',
    description: 'The variable to read from a .mat, .npz or .rda file',
    placeholder: 'NAME',
  },
  sheet: {
    kind: 'text',
    label: 'Sheet of the workbook',
    description: 'The sheet of a workbook, or the file in a .zip or a folder; any path may instead end in #SHEET',
    placeholder: 'NAME',
  },
  delimiter: {
    kind: 'choice',
    label: 'Separator',
    description: "What separates the main input's cells, if detection fails",
    choices: ['comma', 'semicolon', 'tab', 'space', 'bar'],
  },
  widths: {
    kind: 'names',
    label: 'Widths of the columns',
    description: "The characters in each of the main input's columns, where no space parts them",
    placeholder: 'N,N,…',
    replaces: ['delimiter'],
  },
  decimal: {
    kind: 'choice',
    label: 'Decimal mark',
    description: 'The decimal mark, where it is ambiguous',
    choices: ['point', 'comma'],
  },
  header: {
    kind: 'choice',
    label: 'The first row holds names',
    description: "Whether the main input's first row holds names, where that is ambiguous",
    choices: ['yes', 'no'],
  },
  skipLines: {
    kind: 'names',
    label: 'Lines to skip',
    description: 'Lines of the main input to leave out, such as 1..3,16',
  },
  keep: {
    kind: 'names',
    label: 'Take as they stand',
    description: 'Columns, row labels, codes or spellings to take as they stand, whatever they look like',
  },
  where: {
    kind: 'text',
    label: 'Only rows where',
    description: 'Use only the rows of the main table that meet a condition, such as "depth > 10"',
    needs: ROWS_TO_TEST,
    conflicts: { distances: say`a table of distances has no columns to test. Use ${mention('exclude')}` },
  },
  ignore: {
    kind: 'names',
    label: 'Columns to skip',
    description: 'Columns of the readings, features or candidates to skip',
    needs: [['observations', 'candidates', 'features']],
  },
  dateOrder: {
    kind: 'choice',
    label: 'Order in dates',
    description: 'The order in a date such as 01/02/03, where it is ambiguous',
    choices: ['dmy', 'mdy', 'ymd'],
    needs: ROWS_TO_TEST,
  },
  xy: {
    kind: 'names',
    label: 'Columns of x and y',
    description: "The sites' columns of planar coordinates, if detection fails",
    placeholder: 'X,Y',
    needs: [['sites']],
    replaces: ['lonlat'],
  },
  lonlat: {
    kind: 'names',
    label: 'Columns of longitude and latitude',
    description: "The sites' columns of longitude and latitude, if detection fails",
    placeholder: 'LON,LAT',
    needs: [['sites']],
  },
};

const readings: OptionSpecs = {
  long: {
    kind: 'names',
    label: 'Site, time and value columns',
    description: 'The columns of readings in long form',
    placeholder: 'SITE,TIME,VALUE',
    needs: READINGS,
  },
  transpose: {
    kind: 'switch',
    label: 'Each row is a site',
    description: 'The readings have one row per site, and one column per time',
    needs: READINGS,
  },
  unit: {
    kind: 'text',
    label: 'Convert the readings to',
    description: 'Convert the readings from the units that the table states to this one, such as mg/l',
    placeholder: 'UNIT',
    needs: READINGS,
  },
  transform: {
    kind: 'choice',
    label: 'Transform the values',
    description: 'Take natural logarithms of the readings, or of the --fit column',
    choices: ['log'],
    needs: [['observations', 'fit']],
  },
  period: {
    kind: 'choice',
    label: 'Average over each',
    description: "Use each site's mean reading in each calendar period",
    choices: ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'],
    needs: READINGS,
  },
  na: {
    kind: 'names',
    label: 'Codes for a gap',
    description: 'More codes that mark a gap, such as -999',
    needs: WITH_GAPS,
  },
  missing: {
    kind: 'choice',
    label: 'Rows with gaps',
    description:
      "Allow for gaps, in readings by EM and in features by the column's mean; or use complete rows only",
    choices: ['em', 'complete'],
    titles: { em: 'are used', complete: 'are left out' },
    default: DEFAULTS.missing,
    needs: WITH_GAPS,
  },
  shrink: {
    kind: 'number',
    label: 'Shrinkage',
    description: 'Shrink the covariance towards a multiple of I; auto is Ledoit–Wolf',
    placeholder: 'auto|0..1',
    choices: ['auto'],
    least: 0,
    most: 1,
    needs: READINGS,
  },
  test: {
    kind: 'table',
    label: 'Readings to test on',
    description: 'More readings, joined by name, that judge the choice and have no part in making it',
    needs: READINGS,
    replaces: ['holdout'],
    changesProblem: false,
  },
  holdout: {
    kind: 'number',
    label: 'Share of the times to withhold',
    description: 'Withhold this share of the times, the latest, and judge the choice on them',
    placeholder: 'SHARE',
    above: 0,
    most: 1,
    needs: READINGS,
  },
  standardize: {
    kind: 'switch',
    label: 'Give every column the same variance',
    description: 'Give every site unit variance, or centre and scale every feature',
    needs: [['observations', 'features']],
  },
};

const models: OptionSpecs = {
  kernel: {
    kind: 'choice',
    label: 'Values vary over space',
    description: 'Build the covariance from coordinates, distances or features',
    choices: Object.keys(KERNELS),
    titles: Object.fromEntries(Object.entries(KERNELS).map(([name, { title }]) => [name, title])),
    needs: [
      ['sites', 'region', 'features', 'distances'],
      ['range', 'fit'],
    ],
  },
  range: {
    kind: 'number',
    label: 'Range',
    description:
      "The kernel's range, in the coordinates' unit, or in km on the globe; guess is a third of the median distance",
    placeholder: 'R|guess',
    choices: ['guess'],
    above: 0,
    needs: A_KERNEL,
  },
  variance: {
    kind: 'number',
    label: 'Variance of the field',
    description: "The kernel's variance",
    placeholder: 'V',
    above: 0,
    default: DEFAULTS.variance,
    needs: [['kernel', 'features']],
  },
  nugget: {
    kind: 'number',
    label: 'Noise variance (nugget)',
    description: 'Noise variance added at every site',
    placeholder: 'V',
    least: 0,
    default: DEFAULTS.nugget,
    needs: [['kernel', 'features']],
  },
  anisotropy: {
    kind: 'names',
    label: 'Direction and ratio of the range',
    description: 'The range holds along the axis ANGLE degrees clockwise from north, and RATIO times it across',
    placeholder: 'ANGLE,RATIO',
    needs: A_KERNEL,
    conflicts: { distances: NEEDS_COORDINATES, features: NEEDS_COORDINATES },
  },
  trend: {
    kind: 'text',
    label: 'Unknown mean',
    description: 'The mean is unknown: constant, linear in the coordinates, or a formula such as "~ depth + soil"',
    placeholder: 'TREND',
    needs: [['kernel', 'covariance']],
    conflicts: { quality: 'it would scale the covariance and not the trend. Leave one out' },
  },
  spacing: {
    kind: 'number',
    label: 'Side of a cell',
    description: "The side of the region's cells, in km for degrees. By default there are about 1,000 cells",
    placeholder: 'D',
    above: 0,
    needs: [['region']],
  },
  fit: {
    kind: 'text',
    label: 'Fit the range to pilot values',
    description:
      "Estimate the kernel's range, variance and nugget from pilot values. Any that is given stays fixed",
    placeholder: 'COLUMN',
    needs: A_KERNEL,
  },
  quality: {
    kind: 'text',
    label: 'Weight by a column',
    description: "Multiply each candidate's row and column of the covariance by its value",
    placeholder: 'COLUMN',
    conflicts: Object.fromEntries(DESIGN_SOURCES.map((key) => [key, 'it scales a covariance. Leave it out'])),
    unsuited: ({ scaleFree }) => (scaleFree ? ', whose score is the same in any units. Leave it out.' : undefined),
  },
  existing: {
    kind: 'table',
    label: 'Already in place (optional)',
    description: "More sites or runs, already in place, with the main table's columns",
    needs: [['kernel', 'features', ...DESIGN_SOURCES]],
    conflicts: { distances: NO_DISTANCES },
  },
  targetSites: {
    kind: 'table',
    label: 'Or a file of places to learn about',
    description: 'Coordinates to learn about, which cannot be chosen',
    needs: A_KERNEL,
    conflicts: {
      distances: NO_DISTANCES,
      features: say`it takes coordinates. Put the targets in the one table, and name them with ${mention('targets')}`,
    },
    countsAs: 'targets',
  },
  model: {
    kind: 'text',
    label: 'Model',
    description: 'linear, interactions, quadratic, matrix, or a formula such as "~ a*b + I(a^2)"',
    placeholder: 'MODEL',
    default: DEFAULTS.model,
    needs: [DESIGN_SOURCES],
  },
  code: {
    kind: 'switch',
    label: 'Code the factors from −1 to 1',
    description: 'Map numeric factors to −1…1 before the model. Outputs keep your units',
    needs: [DESIGN_SOURCES],
  },
  parameters: {
    kind: 'names',
    label: 'Guesses of the parameters',
    description: 'Best guesses. The model is then arithmetic in these and the factors, such as "top*x/(half + x)"',
    placeholder: 'NAME=VALUE,…',
    needs: [DESIGN_SOURCES, ['model']],
    cure: 'The model is then arithmetic in the factors and the parameters, such as "a + b*dose".',
  },
  family: {
    kind: 'choice',
    label: 'The response is',
    description: 'Under binomial the model is the logit of the mean, and under poisson its logarithm',
    choices: Object.keys(FAMILIES),
    titles: { gaussian: 'a measurement', binomial: 'yes or no', poisson: 'a count' },
    default: 'gaussian',
    needs: [['parameters']],
    cure: say`The best design depends on their values, as in ${mention('model')} "a + b*dose" with a=-5,b=0.5.`,
  },
  prior: {
    kind: 'table',
    label: 'Prior information matrix',
    description: "An information matrix to add, in the order of the model's terms",
    needs: [DESIGN_SOURCES],
  },
};

export const DATA_OPTIONS: OptionSpecs = { ...SOURCES, ...layout, ...readings, ...models };
