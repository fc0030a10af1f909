import { availableParallelism, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { average } from './average.mjs';
import { certificates } from './certificates.mjs';
import { everyday, frontier } from './everyday.mjs';
import { gaps } from './gaps.mjs';
import { grids } from './grids.mjs';
import { kernels } from './kernels.mjs';
import { laboratory } from './laboratory.mjs';
import { page } from './page.mjs';
import { questions } from './questions.mjs';
import { reading } from './reading.mjs';
import { relatives } from './relatives.mjs';
import { cluster, service } from './servers.mjs';
import { simulation } from './simulation.mjs';
import { chooseCases, methods, providers, solves, startup, threads } from './solves.mjs';

const USUAL = { kernels, startup, everyday, relatives, grids, solves, threads };
const SECTIONS = {
  ...USUAL,
  average,
  gaps,
  questions,
  laboratory,
  certificates,
  methods,
  frontier,
  providers,
  simulation,
  reading,
  page,
  service,
  cluster,
};
const USAGE = `pnpm bench [SECTION…] [options]
Sections: ${Object.keys(SECTIONS).join(', ')}. By default: ${Object.keys(USUAL).join(', ')}.
  --case FILE:SIZE[:WORD]   A matrix and a size; repeatable
  --folder DIR --sizes A,B  Every matrix in a folder, at each size (default: half its order)
  --meuse FILE              The Meuse soil samples of R's sp package, as a table with x and y
  --meuse-grid FILE         That package's prediction grid, likewise
  --matrices DIR            Holds cov63.csv, cov124.csv or nadp-sulfate-cov.csv, for relatives
  --against COMMAND         Another solver, run in turn with ours. {file}, {size} and {word} are filled in
  --repeat N                Runs of each, of which the median counts (default 3)
  --seconds N               The time limit of each solve (default 120)`;

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    case: { ...text, multiple: true },
    folder: text,
    meuse: text,
    'meuse-grid': text,
    matrices: text,
    sizes: text,
    against: text,
    repeat: { ...text, default: '3' },
    seconds: { ...text, default: '120' },
    help: { type: 'boolean' },
  },
});
if (options.help || !positionals.every((name) => name in SECTIONS)) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
const settings = { ...options, cases: chooseCases(options), repeat: Number(options.repeat) };
for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL)) {
  console.log(`\n## ${name}\n`);
  await SECTIONS[name](settings);
}
