// `variance` where no proof is in reach: how the gap falls with time.
import { range, seededRandom } from '../../packages/core/dist/index.js';
import { scatteredSites } from './average.mjs';
import { ours, printTable, save } from './measure.mjs';

const MARKS = [3, 10, 30];

const onSites = (label, file, kernel, reach, nugget, size) => [
  `${label}, ${kernel} ${reach}`,
  size,
  ...['--sites', file, '--kernel', kernel, '--range', reach, '--nugget', nugget],
];

/** Snapshots of waves whose heights fall with their frequency, and a little noise. */
function field(width, height, snapshots) {
  const random = seededRandom(1);
  const signed = () => 2 * random() - 1;
  const pixels = range(width * height);
  const waves = range(150).map((l) => {
    const [across, down, phase] = [signed() * (3 + l / 3), signed() * (3 + l / 3), 7 * random()];
    return pixels.map(
      (j) => Math.cos((across * (j % width)) / width + (down * j) / pixels.length + phase) / (1 + l / 10),
    );
  });
  const rows = range(snapshots).map(() => {
    const heights = waves.map(signed);
    return pixels.map((j) =>
      waves.reduce((sum, wave, l) => sum + heights[l] * wave[j], 0.05 * signed()).toFixed(3),
    );
  });
  return save('field.csv', [pixels.map((j) => `p${j}`), ...rows]);
}

export function gaps({ meuse, 'meuse-grid': meuseGrid }) {
  const grid = save('plots.csv', [['x', 'y'], ...range(100).map((j) => [10 * (j % 10), 10 * Math.floor(j / 10)])]);
  const problems = [
    onSites('10 × 10 grid', grid, 'exponential', 20, 0.05, 10),
    ...(meuse ? [300, 900] : []).map((reach) => onSites('Meuse', meuse, 'exponential', reach, 0.1, 15)),
    onSites('1,000 scattered', scatteredSites(1000), 'exponential', 200, 0.05, 20),
    onSites('1,000 scattered', scatteredSites(1000), 'matern32', 120, 0.05, 25),
    meuseGrid
      ? onSites('Meuse grid', meuseGrid, 'exponential', 300, 0.25, 30)
      : onSites('3,000 scattered', scatteredSites(3000), 'exponential', 200, 0.05, 30),
    ['100 snapshots of 20,000 pixels', 10, '--observations', field(200, 100, 100), '--shrink', 'auto'],
  ];
  printTable(
    problems.map(([label, size, ...args]) => {
      const limit = MARKS.at(-1);
      const { result, seconds, megabytes } = ours(
        ...args,
        '--size',
        size,
        '--criterion',
        'variance',
        '--threads',
        1,
        '--time-limit',
        limit,
      );
      const gapAt = (mark) => {
        const point = result.statistics.history.findLast((each) => mark === limit || each.seconds <= mark);
        return point?.bound == null ? 'none' : point.bound - point.objective;
      };
      const marks = Object.fromEntries(MARKS.map((mark) => [`gap at ${mark} s`, gapAt(mark)]));
      return { problem: label, size, ...marks, seconds, MB: megabytes };
    }),
  );
}
