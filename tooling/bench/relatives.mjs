// The generalized and remote criteria, on the airports and on the field's matrices.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, interleaved, ours, printTable } from './measure.mjs';

const AIRPORTS = inProject('test-data/airport-covariance.csv');
const NEW_YORK = 'JFK,LGA,EWR';
const FORMER = { top: 'factorization', targets: 'remote-trace' };

const problem = (name, file, size, option, value) => ({
  label: `${name}, size ${size}, --${option} ${value}`,
  args: [file, '--size', size, `--${option}`, value],
  former: FORMER[option],
});
const airports = (...question) => problem('airports', AIRPORTS, ...question);

export const hardRelatives = () => [airports(30, 'top', 5), airports(15, 'targets', NEW_YORK)];

/** Each beside the gap that the older bound leaves in the same time. */
export function relatives({ matrices, repeat, seconds }) {
  const field = (name, ...question) => matrices && problem(name, join(matrices, `${name}.csv`), ...question);
  const problems = [
    field('cov63', 10, 'top', 5),
    field('cov63', 20, 'top', 15),
    field('cov124', 10, 'top', 5),
    field('nadp-sulfate-cov', 20, 'top', 10),
    airports(20, 'top', 10),
    field('cov124', 7, 'targets', '1..3'),
    field('nadp-sulfate-cov', 10, 'targets', '1..3'),
    airports(10, 'targets', NEW_YORK),
  ].filter((asked) => asked && existsSync(asked.args[0]));
  const solver =
    (limit, ...args) =>
    () =>
      ours(...args, '--threads', 1, '--time-limit', limit);
  printTable(
    problems.map(({ label, args, former }) => {
      const [run] = interleaved(repeat, solver(seconds, ...args));
      const { result } = solver(run.seconds, ...args, '--bound', former, '--method', 'auto')();
      return {
        problem: label,
        'best score': run.result.objective.toFixed(6),
        nodes: run.result.nodes,
        seconds: run.result.status === 'optimal' ? run.seconds : Infinity,
        "the older bound's gap": result.gap.toFixed(2),
      };
    }),
  );
}
