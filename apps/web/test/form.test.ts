import { listPlugins } from 'entropick';
import { listOptions } from 'entropick/host';
import { expect, test } from 'vitest';
import { Catalogue } from '../src/catalogue.js';
import { changesFrom, draftOf } from '../src/form/draft.js';
import { renumbered } from '../src/form/forcing.js';
import { Form } from '../src/form/form.js';
import { layOut } from '../src/form/layout.js';
import { typedNumber } from '../src/form/numbers.js';
import { Upload } from '../src/upload.js';

const layout = layOut(new Catalogue({ plugins: await listPlugins(), options: await listOptions() }));
const [a, b] = ['a', 'b'].map((name) => new Upload(`${name}.csv`, name, new Blob()));
const formOf = (problem) => new Form(layout, draftOf(layout, problem));

test.each([
  ['40,000', 40000],
  ['40 000', 40000],
  ['$1,234,567.50', 1234567.5],
  ['1.234,5 €', 1234.5],
  ['1.234.567', 1234567],
  ['40.000', 40],
  ['0,250', 0.25],
  ['12,5', 12.5],
  ['1e3', 1000],
  ['1,23,4', undefined],
  ['1,000,00', undefined],
  ['0x10', undefined],
  ['4 to 12', undefined],
])('%s is read as %s', (text, value) => expect(typedNumber(text)).toBe(value));

test.each([
  {
    covariance: a,
    criterion: 'entropy',
    size: 3,
    trend: 'constant',
    seed: 4,
    constraint: ['a + b <= 1', 'sum(`unit cost`) <= 40000'],
  },
  {
    observations: a,
    sites: b,
    criterion: 'variance',
    add: 2,
    include: 'x, "y,z"',
    holdout: 0.3,
    shrink: 'auto',
    standardize: true,
  },
  { observations: a, costs: b, budget: 9, maxSize: 4, criterion: 'variance', constraint: ['sum(cost) <= 5'] },
  {
    sites: a,
    kernel: 'gaussian',
    range: 'guess',
    trend: '~ depth',
    anisotropy: '30, 0.4',
    sizes: '2..9',
    criterion: 'entropy',
  },
  { features: a, sites: b, kernel: 'matern32', range: 2, nugget: 0.1, criterion: 'generalized', top: 2, size: 5 },
  { factor: ['a = 1, 2', 'b = 1, 2'], hardToChange: 'a', blocks: '2, 2', varianceRatio: 3, criterion: 'i-optimal' },
  { candidates: a, model: '~ a', parameters: 'a = 1', family: 'poisson', criterion: 'no-such', size: 4, range: 5 },
])('a problem comes back whole from the form: %j', (problem) => {
  expect(formOf(problem).problem()).toEqual({ timeLimit: 30, ...problem });
  expect(changesFrom(problem, formOf({ ...problem, timeLimit: 5 }))).toEqual([]);
  expect(changesFrom(problem, formOf({ ...problem, exclude: 'q' }))).toEqual(['exclude']);
});

test("a stored problem keeps the command's goal, and a new question on readings predicts the rest", () => {
  expect(formOf({ observations: a, size: 2 }).problem().criterion).toBe('entropy');
  expect(formOf({ observations: a, size: 2, targets: 'x' }).problem().criterion).toBe('remote');
  expect(new Form(layout, { data: a, count: '2' }).problem().criterion).toBe('variance');
});

test('numbers in a list follow their candidates', () => {
  const before = { 1: 'p', 2: 'q', 3: 'r', 4: 's' };
  expect(renumbered('1..3', before, { 1: 'p', 2: 'r', 3: 's' })).toEqual({
    list: '1, 2',
    notice: '2 (q) is no candidate now, and has left this list. 3 (r) now has the number 2.',
  });
  expect(renumbered('1', before, { 1: 'p', 2: 'r' })).toBeUndefined();
});
