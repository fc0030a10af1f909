import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { againstForced, longerProblems } from './everyday.mjs';
import {
  CLI,
  figure,
  geometricMean,
  inProject,
  interleaved,
  noise,
  otherSolver,
  ours,
  printTable,
  quoted,
  save,
  timed,
} from './measure.mjs';

const label = ({ file, size }) => `${basename(file)}, ${size}`;

export function chooseCases({ case: named = [], folder, sizes }) {
  const cases = named
    .map((text) => text.split(':'))
    .map(([file, size, word]) => ({ file, size: Number(size), word }));
  for (const name of folder ? readdirSync(folder).sort() : []) {
    const file = join(folder, name);
    try {
      const order = ours(file, '--size', 1).result.statistics.candidates;
      cases.push(
        ...(sizes?.split(',').map(Number) ?? [order >> 1])
          .filter((size) => size < order)
          .map((size) => ({ file, size })),
      );
    } catch {
      console.log(`Skipped ${name}, which is no covariance matrix.`);
    }
  }
  if (named.length > 0 || folder) return cases;
  const generated = [
    [50, 25],
    [53, 30],
    [70, 16],
  ].map(([n, size]) => ({ file: save(`noise${n}.csv`, noise(n)), size }));
  return [{ file: inProject('test-data/airport-covariance.csv'), size: 50 }, ...generated];
}

const solver =
  ({ file, size }, seconds, ...flags) =>
  () =>
    ours(file, '--size', size, '--time-limit', seconds, ...flags);

function whereTimeWent({ seconds, result }) {
  const busiest = Object.entries(result.statistics.plugins).sort(([, a], [, b]) => b.seconds - a.seconds);
  return busiest
    .slice(0, 2)
    .map(([name, spent]) => `${name} ${Math.round((100 * spent.seconds) / seconds)}%`)
    .join(', ');
}

export function solves({ cases, against, repeat, seconds }) {
  const rows = cases.map((problem) => {
    const rival = against && otherSolver(against, problem);
    const [own, other] = interleaved(repeat, solver(problem, seconds, '--threads', 1), ...(rival ? [rival] : []));
    const { status, nodes } = own.result;
    return {
      'matrix, size': label(problem),
      status,
      nodes,
      seconds: own.seconds,
      MB: own.megabytes,
      'time went to': whereTimeWent(own),
      ...(other && { 'other, seconds': other.seconds, ratio: other.seconds / own.seconds }),
    };
  });
  printTable(rows);
  if (against)
    console.log(`\nGeometric mean of the ratios: ${figure(geometricMean(rows.map(({ ratio }) => ratio)))}`);
}

const asProblem = (matrix) => ({ label: label(matrix), args: [matrix.file, '--size', matrix.size] });

export function methods(settings) {
  printTable(settings.cases.map((matrix) => againstForced(asProblem(matrix), settings)));
}

export function threads(settings) {
  const { cases, repeat, seconds } = settings;
  printTable(
    [...cases.map(asProblem), ...longerProblems(settings)].map(({ label: problem, args }) => {
      const on = (count) => [...args, '--time-limit', seconds, '--threads', count];
      // Two separate solves at once show what this machine's second core is worth.
      const alone = [process.execPath, CLI, 'solve', ...on(1)].map(quoted).join(' ');
      const twice = () => timed('sh', ['-c', `${alone} & ${alone}; wait`]);
      const [one, two, both] = interleaved(repeat, ...[1, 2].map((count) => () => ours(...on(count))), twice);
      return {
        problem,
        'one thread, seconds': one.seconds,
        'two threads': two.seconds,
        ratio: one.seconds / two.seconds,
        "the machine's ceiling": (2 * one.seconds) / both.seconds,
        'MB on two': two.megabytes,
      };
    }),
  );
}

export function providers({ cases, repeat, seconds }) {
  printTable(
    cases.map((problem) => {
      const auto = solver(problem, seconds, '--threads', 1, '--method', 'cuts');
      const enough = 1.5 * auto().seconds;
      const singles = ['linx', 'factorization', 'factorization-complement', 'factorization-uneven'].map((name) => ({
        name,
        ...solver(problem, enough, '--threads', 1, '--bound', name)(),
      }));
      const [{ name }] = singles.sort(
        (a, b) =>
          Number(b.result.status === 'optimal') - Number(a.result.status === 'optimal') || a.seconds - b.seconds,
      );
      const [raced, single] = interleaved(repeat, auto, solver(problem, seconds, '--threads', 1, '--bound', name));
      return {
        'matrix, size': label(problem),
        'auto chose': raced.result.statistics.providers.join(),
        'best alone': name,
        'auto / best': raced.seconds / single.seconds,
      };
    }),
  );
}

export function startup() {
  const tiny = save('tiny.csv', noise(3));
  const [bare, solve] = interleaved(
    21,
    ...[
      ['-e', '0'],
      [CLI, 'solve', tiny, '--size', '2'],
    ].map((args) => () => timed(process.execPath, args)),
  );
  printTable([
    {
      'node -e 0, ms': 1000 * bare.seconds,
      'a tiny solve, ms': 1000 * solve.seconds,
      ratio: solve.seconds / bare.seconds,
    },
  ]);
}
