import { expect, test } from 'vitest';
import { csv, factorial, random, table, TRAP } from '../../../tooling/testing/index.js';
import { guessSource } from '../src/commands/guess-source.js';

const next = random(3);
const noise = () => (10 * next()).toFixed(3);
const day = (i) => `2024-01-${String(i + 1).padStart(2, '0')}`;
const rows = (header, cell, count = 12) => [
  header,
  ...table(count, header.length, (i, j) => cell(i, j) ?? noise()),
];

test.each([
  ['covariance', 'a matrix', TRAP],
  [
    'covariance',
    'a symmetric table that is no covariance',
    [
      [1, 3, 0],
      [3, 1, 0],
      [0, 0, 1],
    ],
  ],
  [
    'distances',
    'distances',
    [
      ['', 'a', 'b', 'c'],
      ['a', 0, 3, 4],
      ['b', 3, 0, 5],
      ['c', 4, 5, 0],
    ],
  ],
  ['sites', 'coordinates with measurements', rows(['x', 'y', 'lead', 'zinc'], () => undefined)],
  [
    'sites',
    'dated samples at named places',
    rows(['plot', 'date', 'x', 'y', 'lead'], (i, j) => [`p${i}`, day(i)][j]),
  ],
  ['sites', 'degrees', rows(['lat', 'lon'], () => undefined)],
  ['sites', 'bare pairs', table(12, 2, noise)],
  ['observations', 'dated readings', rows(['date', 'a', 'b', 'c'], (i, j) => [day(i)][j])],
  ['observations', "an accelerometer's axes", rows(['time', 'x', 'y', 'z'], (i, j) => [day(i)][j])],
  ['observations', 'undated readings', rows(['a', 'b', 'c', 'd'], () => undefined)],
  ['observations', 'rare counts', rows(['a', 'b', 'c', 'd'], () => Math.floor(4 * next() ** 4), 80)],
  [
    'observations',
    'long readings with places',
    rows(
      ['station', 'date', 'lat', 'lon', 'value'],
      (i, j) => ['ABC'[i % 3], day(Math.floor(i / 3)), i % 3, i % 3][j],
    ),
  ],
  [
    'candidates',
    'a factorial with a factor called time',
    [
      ['temp', 'time', 'salt'],
      ...factorial([
        [20, 35],
        [1.5, 4],
        ['zinc', 'iron'],
      ]),
    ],
  ],
  [
    'candidates',
    'a factorial with run numbers and a bad cell',
    [
      ['X', 'a', 'b'],
      ...factorial([
        [1, 2, 3],
        [5, 6, 7],
      ]).map((run, i) => [i + 1, ...run.with(0, i === 4 ? '#REF!' : run[0])]),
    ],
  ],
  [
    'distances',
    'distances with a bad cell',
    [
      ['', 'a', 'b', 'c'],
      ['a', 0, 3, 4],
      ['b', 'n/a', 0, 5],
      ['c', 4, 'far', 0],
    ],
  ],
  ['candidates', 'doses', [['dose'], [1], [2], [4], [8]]],
  [
    'features',
    'named items',
    rows(['name', 'mass', 'charge', 'volume'], (i, j) => [`item-${'abcdefghijkl'[i]}`][j]),
  ],
])('%s: %s', async (source, _what, cells) => {
  expect((await guessSource({ covariance: { text: csv(cells) } }, {})).source).toBe(source);
});
