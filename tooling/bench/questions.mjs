// Groups, a long table of features, sites in place and a least distance, at the sizes that people bring.
import { range, seededRandom } from '../../packages/core/dist/index.js';
import { interleaved, ours, printTable, save } from './measure.mjs';

const SECONDS = 10;

function problems() {
  const random = seededRandom(1);
  const drawn = (name, rows, columns, entry) =>
    save(name, [columns, ...range(rows).map((i) => columns.map((_, l) => entry(i, l)))]);
  const headings = (count) => range(count).map((l) => `f${l}`);
  const features = drawn('features.csv', 100_000, headings(50), (_, l) =>
    ((2 - l / 30) * (random() + random() - 1)).toFixed(4),
  );
  const axes = drawn('axes.csv', 450, ['node', ...headings(9)], (i, l) =>
    l === 0 ? `n${Math.floor(i / 3)}` : 2 * random() - 1,
  );
  const grid = drawn('grid.csv', 900, ['x', 'y'], (i, l) => 10 * (l === 0 ? i % 30 : Math.floor(i / 30)));
  const placed = drawn('placed.csv', 25, ['x', 'y'], () => (290 * random()).toFixed(1));
  const added = [
    '--sites',
    grid,
    '--kernel',
    'exponential',
    '--range',
    60,
    '--nugget',
    0.05,
    '--existing',
    placed,
    '--add',
    8,
  ];
  return [
    [
      '6 of 150 groups of three runs, 9 terms',
      '--candidates',
      axes,
      '--model',
      'matrix',
      '--group',
      'node',
      '--size',
      6,
    ],
    ['8 of a grid of 900, beside 25 in place', ...added],
    ['The same, 3.5 spacings apart', ...added, '--min-distance', 35],
    ['20 of 100,000 rows of 50 features', '--features', features, '--size', 20],
  ];
}

export function questions({ repeat }) {
  printTable(
    problems().map(([label, ...args]) => {
      const [{ result, seconds, megabytes }] = interleaved(repeat, () =>
        ours(...args, '--threads', 1, '--time-limit', SECONDS),
      );
      const first = result.statistics.history.find(({ objective, bound }) => objective !== null && bound !== null);
      const gap = result.status === 'optimal' ? 'proven' : result.gap?.toFixed(2);
      return { problem: label, 'a subset and a gap at': first?.seconds, seconds, MB: megabytes, gap };
    }),
  );
}
