// Designs on full factorial grids, and sites on a square one.
import { range } from '../../packages/core/dist/index.js';
import { interleaved, ours, printTable, save } from './measure.mjs';

/** A factor with a number of levels is numeric, and one with a list of names is categorical. */
function design(label, factors, model, size, replicates = 1) {
  const levelsOf = (factor) =>
    Array.isArray(factor) ? factor : range(factor).map((i) => (2 * i) / (factor - 1) - 1);
  const runs = factors.reduce(
    (all, factor) => all.flatMap((run) => levelsOf(factor).map((level) => [...run, level])),
    [[]],
  );
  const file = save(`grid-${label}.csv`, [factors.map((_, i) => `f${i}`), ...runs]);
  return {
    label: `${label}, ${model}, ${size} runs${replicates > 1 ? `, ${replicates} replicates` : ''}`,
    args: ['--candidates', file, '--model', model, '--size', size, '--replicates', replicates],
  };
}

const power = (levels, count, ...question) =>
  design(
    `${levels}^${count}`,
    range(count).map(() => levels),
    ...question,
  );

function sites(side, size) {
  const file = save('square.csv', [['x', 'y'], ...range(side * side).map((i) => [Math.floor(i / side), i % side])]);
  return {
    label: `${side} × ${side} sites, size ${size}, by linx`,
    args: [
      '--sites',
      file,
      '--kernel',
      'exponential',
      '--range',
      2,
      '--nugget',
      0.05,
      '--size',
      size,
      '--bound',
      'linx',
    ],
  };
}

export const hardGrids = () => [power(3, 5, 'quadratic', 26), power(2, 7, 'interactions', 32)];

/** Each beside a search without symmetry, which gets five times as long. */
export function grids({ repeat, seconds }) {
  const problems = [
    power(2, 6, 'linear', 10),
    power(2, 8, 'linear', 9),
    power(2, 6, 'interactions', 24),
    power(2, 7, 'interactions', 29),
    power(3, 4, 'quadratic', 15),
    power(3, 4, 'quadratic', 18),
    power(3, 4, 'quadratic', 25, 3),
    power(3, 5, 'quadratic', 21),
    design('3 × 4 × 5 categories', [[...'abc'], [...'pqrs'], [...'vwxyz']], 'linear', 15),
    sites(6, 18),
  ];
  const solver =
    (limit, ...args) =>
    () =>
      ours(...args, '--threads', 1, '--time-limit', limit);
  printTable(
    problems.map(({ label, args }) => {
      const [run] = interleaved(repeat, solver(seconds, ...args));
      const { status, nodes, gap } = solver(5 * run.seconds, ...args, '--symmetry', 'off')().result;
      return {
        problem: label,
        'best score': run.result.objective.toFixed(6),
        nodes: run.result.nodes,
        seconds: run.result.status === 'optimal' ? run.seconds : Infinity,
        'without symmetry': status === 'optimal' ? `${nodes} nodes` : `gap ${gap.toFixed(2)}`,
      };
    }),
  );
}
