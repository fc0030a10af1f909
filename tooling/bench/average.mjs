// The criteria of least mean variance, where proofs are in reach.
import { range, seededRandom } from '../../packages/core/dist/index.js';
import { inProject, interleaved, ours, printTable, save } from './measure.mjs';

const SECONDS = 10;

export function scatteredSites(count) {
  const random = seededRandom(1);
  return save(`sites${count}.csv`, [['x', 'y'], ...range(count).map(() => [1000 * random(), 1000 * random()])]);
}

function scattered(count, size) {
  const file = scatteredSites(count);
  const kernel = ['--kernel', 'exponential', '--range', 200, '--nugget', 0.05];
  return [
    `${count} scattered sites, size ${size}`,
    '--sites',
    file,
    ...kernel,
    '--criterion',
    'variance',
    '--size',
    size,
  ];
}

function grid(factors, criterion, size) {
  const levels = range(factors).flatMap((i) => ['--factor', `f${i}=-1,0,1`]);
  return [
    `3^${factors}, quadratic, ${size} runs, ${criterion}`,
    ...levels,
    '--model',
    'quadratic',
    '--criterion',
    criterion,
    '--size',
    size,
  ];
}

export function average({ repeat }) {
  const problems = [
    grid(3, 'a-optimal', 12),
    grid(3, 'i-optimal', 15),
    grid(4, 'i-optimal', 20),
    ['airports, size 5', inProject('test-data/airport-covariance.csv'), '--criterion', 'variance', '--size', 5],
    scattered(40, 10),
  ];
  printTable(
    problems.map(([label, ...args]) => {
      const [{ result, seconds, megabytes }] = interleaved(repeat, () =>
        ours(...args, '--threads', 1, '--time-limit', SECONDS),
      );
      const lower = (difference) => `${(-100 * Math.expm1(-difference)).toFixed(1)}%`;
      return {
        problem: label,
        seconds,
        MB: megabytes,
        'below greedy': lower(result.objective - result.details.greedy),
        'could be lower by': result.status === 'optimal' ? 'proven' : lower(result.gap ?? Infinity),
      };
    }),
  );
}
