import { range, seededRandom } from '../../packages/core/dist/index.js';
import { ourCommand, ours, printTable, save } from './measure.mjs';

const SITES = 100;

export function reading() {
  const random = seededRandom(1);
  const line = (gaps) => {
    const common = random();
    return [
      range(SITES)
        .map((j) => (random() < gaps ? '' : (20 + common + (1 + j / 20) * random()).toFixed(3)))
        .join(),
    ];
  };
  const rows = [0, 0.03].flatMap((gaps) =>
    [1e6, 1e7].map((readings) => {
      const { seconds, megabytes } = ours(
        '--observations',
        save(
          'readings.csv',
          range(readings / SITES).map(() => line(gaps)),
        ),
        '--header',
        'no',
        '--size',
        1,
        '--threads',
        1,
      );
      return { readings, gaps: `${100 * gaps}%`, seconds, MB: megabytes };
    }),
  );
  printTable(rows);
  printTable(
    [
      [100_000, 50],
      [1000, 5000],
    ].map(([items, columns]) => {
      const path = save(
        'features.csv',
        range(items).map((i) => [
          `item ${i}`,
          range(columns)
            .map(() => random().toFixed(4))
            .join(),
        ]),
      );
      const { seconds, megabytes } = ourCommand('inspect', '--features', path);
      return { items, features: columns, seconds, MB: megabytes };
    }),
  );
}
