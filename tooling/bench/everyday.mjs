// Problems as people bring them: coordinates under a kernel, standardized readings, and a few targets.
import { range, seededRandom } from '../../packages/core/dist/index.js';
import { readDataset, Reader } from '../../packages/io/dist/index.js';
import { hardGrids } from './grids.mjs';
import { figure, geometricMean, inProject, interleaved, otherSolver, ours, printTable, save } from './measure.mjs';
import { hardRelatives } from './relatives.mjs';

const AIRPORTS = inProject('test-data/airport-delays.csv');
const MUTUAL = 'mutual-information';

const flagsOf = (options) =>
  Object.entries(options).flatMap(([key, value]) => (value === true ? [`--${key}`] : [`--${key}`, value]));
const problem = (label, data, size, question = {}) => ({
  label: `${label}, size ${size}`,
  data,
  size,
  question,
  args: flagsOf({ ...data, size, ...question }),
});
const onSites = (name, sites, kernel, reach, nugget) => (size, criterion) =>
  problem(
    `${name}, ${kernel} ${reach}${criterion ? `, ${criterion}` : ''}`,
    { sites, kernel, range: reach, nugget },
    size,
    criterion && { criterion },
  );

export function families({ meuse }) {
  const random = seededRandom(1);
  const points = (name, count, place) => save(`${name}.csv`, [['x', 'y'], ...range(count).map(place)]);
  const scattered = () => [random(), random()].map((share) => (1000 * share).toFixed(1));
  return {
    grid: onSites(
      '10 × 10 grid',
      points('grid', 100, (i) => [10 * Math.floor(i / 10), 10 * (i % 10)]),
      'exponential',
      20,
      0.05,
    ),
    scatter: onSites('100 scattered', points('scatter', 100, scattered), 'matern32', 150, 0.05),
    wide: onSites('200 scattered', points('wide', 200, scattered), 'exponential', 150, 0.1),
    airports: (size) => problem('airports, standardized', { observations: AIRPORTS, standardize: true }, size),
    remote: (size) =>
      problem('airports, three targets', { observations: AIRPORTS }, size, { targets: 'ATL,DEN,ORD' }),
    soil: meuse && ((reach) => onSites('Meuse', meuse, 'exponential', reach, 0.1)),
  };
}

/** Those that take a few seconds, for the threads. */
export function longerProblems(settings) {
  const { grid, remote, soil } = families(settings);
  return [grid(18), remote(6), ...(soil ? [soil(900)(30)] : [])];
}

async function matrixFile(data) {
  const { covariance } = await readDataset(new Reader(), data);
  const { rows, values } = covariance;
  return save(
    'matrix.csv',
    range(rows).map((i) => values.subarray(i * rows, (i + 1) * rows)),
  );
}

const proven = (run) => (run.result.status === 'optimal' ? run.seconds : Infinity);

/** `auto` beside each forced method, which gets three times as long and no more. */
export function againstForced({ label, args }, { repeat, seconds }) {
  const solver =
    (limit, ...flags) =>
    () =>
      ours(...args, '--threads', 1, '--time-limit', limit, ...flags);
  const enough = 3 * solver(seconds)().seconds;
  const tried = ['cuts', 'nested', 'enumerate']
    .filter((method) => method !== 'nested' || !args.includes('--targets'))
    .map((method) => ({ method, seconds: proven(solver(enough, '--method', method)()) }));
  const [{ method }] = tried.sort((a, b) => a.seconds - b.seconds);
  const [auto, forced] = interleaved(repeat, solver(seconds), solver(seconds, '--method', method));
  const steps = Object.values(auto.result.statistics.plugins).reduce((sum, plugin) => sum + (plugin.steps ?? 0), 0);
  return {
    problem: label,
    steps,
    seconds: proven(auto),
    MB: auto.megabytes,
    'best method': method,
    'auto / best': auto.seconds / forced.seconds,
  };
}

export async function everyday(settings) {
  const { grid, scatter, airports, remote, soil } = families(settings);
  const problems = [grid(12), scatter(20), scatter(20, MUTUAL), airports(15), remote(5)];
  if (soil) problems.push(soil(300)(20), soil(300)(30), soil(900)(10), soil(900)(20), soil(900)(20, MUTUAL));
  printTable(problems.map((asked) => againstForced(asked, settings)));
  if (!settings.against) return;
  const rows = [];
  for (const { label, args, data, size, question } of problems.filter(({ question }) => !question.targets)) {
    const rival = otherSolver(settings.against, { file: await matrixFile(data), size, word: question.criterion });
    const [own, other] = interleaved(settings.repeat, () => ours(...args, '--threads', 1), rival);
    rows.push({
      problem: label,
      seconds: own.seconds,
      'other, seconds': other.seconds,
      ratio: other.seconds / own.seconds,
    });
  }
  printTable(rows);
  console.log(`\nGeometric mean of the ratios: ${figure(geometricMean(rows.map(({ ratio }) => ratio)))}`);
}

/** Problems near the edge of what can be proven. Each runs once, on one thread. */
export function frontier(settings) {
  const { grid, wide, airports, soil } = families(settings);
  const problems = [
    ...(soil ? [soil(300)(40), soil(900)(30)] : []),
    grid(20),
    wide(25),
    airports(30),
    airports(50),
    ...hardRelatives(),
    ...hardGrids(),
  ];
  printTable(
    problems.map(({ label, args }) => {
      const { result, seconds, megabytes } = ours(...args, '--threads', 1, '--time-limit', settings.seconds);
      return {
        problem: label,
        'best score': result.objective.toFixed(6),
        status: result.status,
        gap: result.gap.toFixed(2),
        seconds,
        MB: megabytes,
      };
    }),
  );
}
