// Textbook designs, beside those of Wheeler's AlgDesign with its default settings. It needs Rscript with that package.
import { range } from '../../packages/core/dist/index.js';
import { CLI, ours, printTable, timed } from './measure.mjs';

const SECONDS = 2;
const SEEDS = [1, 2, 3];
/** AlgDesign takes a list of candidates up to this length, and of a larger grid it samples ten for each run. */
const MOST_LISTED = 60_000;

const THREE = [-1, 0, 1];
const power = (levels, count) => range(count).map(() => levels);
const plots = (count, size) => range(count).map(() => size);

const PROBLEMS = [
  { label: '3³', levels: power(THREE, 3), model: 'quadratic', size: 14 },
  { label: '3³', levels: power(THREE, 3), model: 'quadratic', size: 15, criterion: 'A' },
  { label: '5⁴', levels: power([-2, -1, 0, 1, 2], 4), model: 'quadratic', size: 24, criterion: 'I' },
  { label: '3⁶', levels: power(THREE, 6), model: 'quadratic', size: 40 },
  { label: '2⁷', levels: power([-1, 1], 7), model: 'interactions', size: 34 },
  { label: '2¹¹', levels: power([-1, 1], 11), model: 'linear', size: 12 },
  { label: '3⁴ in 3 blocks', levels: power(THREE, 4), model: 'quadratic', blocks: plots(3, 8) },
  { label: '3⁴, one hard, 7 plots', levels: power(THREE, 4), model: 'quadratic', blocks: plots(7, 4), hard: 1 },
  { label: '3⁵, two hard, 12 plots', levels: power(THREE, 5), model: 'quadratic', blocks: plots(12, 4), hard: 2 },
  {
    label: '2⁷, two hard, 8 plots',
    levels: power([-1, 1], 7),
    model: 'interactions',
    blocks: plots(8, 6),
    hard: 2,
  },
  { label: '3⁸', levels: power(THREE, 8), model: 'quadratic', size: 54 },
  { label: '3¹⁰', levels: power(THREE, 10), model: 'quadratic', size: 80 },
  { label: '5⁸ categories', levels: power([...'pqrst'], 8), model: 'linear', size: 400 },
  { label: '2²⁶', levels: power([-1, 1], 26), model: 'linear', size: 30 },
  { label: '3¹⁵', levels: power(THREE, 15), model: 'quadratic', size: 160 },
];

const FORMULAS = {
  linear: (names) => `~ ${names.join(' + ')}`,
  interactions: (names) => `~ (${names.join(' + ')})^2`,
  quadratic: (names) => `~ quad(${names})`,
};

/** R code that leaves a design in `design`, with each factor as the number of its level where it is categorical. */
function algDesignCall({ levels, model, size, blocks, hard = 0, criterion = 'D' }) {
  const isText = typeof levels[0][0] === 'string';
  const column = (own, f) => `X${f + 1} = ${isText ? `factor(1:${own.length})` : `c(${own})`}`;
  const grid = (from, to) => `expand.grid(${levels.map(column).slice(from, to)})`;
  const formulaIn = (count) => FORMULAS[model](range(count).map((f) => `X${f + 1}`));
  const formula = formulaIn(levels.length);
  // The whole plots' settings come first, as the package's manual has it.
  if (hard > 0)
    return `whole <- ${grid(0, hard)}; whole <- whole[rep(seq_len(nrow(whole)), ${blocks.length}), , drop = FALSE]
      whole <- optFederov(${formulaIn(hard)}, whole, ${blocks.length})$design
      design <- optBlock(${formula}, ${grid(hard)}, c(${blocks}), wholeBlockData = whole)$design`;
  if (blocks) return `design <- optBlock(${formula}, ${grid(0)}, c(${blocks}))$design`;
  if (levels[0].length ** levels.length <= MOST_LISTED)
    return `design <- optFederov(${formula}, ${grid(0)}, ${size}, criterion = "${criterion}")$design`;
  const [low, high] = isText ? [1, levels[0].length] : [levels[0][0], levels[0].at(-1)];
  return `factors <- data.frame(var = paste0("X", 1:${levels.length}), low = ${low}, high = ${high}, center = 0,
      nLevels = ${levels[0].length}, round = 0, factor = ${isText ? 'TRUE' : 'FALSE'})
    design <- optMonteCarlo(${formula}, factors, ${size}, nCand = ${10 * size})$design`;
}

/** Its runs by their numbers in the grid, and the seconds of its search alone. */
function algDesign(problem, seed) {
  const { levels } = problem;
  const script = `library(AlgDesign); set.seed(${seed}); began <- Sys.time()
    ${algDesignCall(problem)}
    cat(as.numeric(Sys.time() - began, units = "secs"), "\\n")
    write.table(design[paste0("X", 1:${levels.length})], row.names = FALSE, col.names = FALSE, quote = FALSE)`;
  const [seconds, ...rows] = timed('Rscript', ['-'], { input: script }).stdout.trim().split('\n');
  const placeOf = (cell, f) => (typeof levels[f][0] === 'string' ? cell - 1 : levels[f].indexOf(Number(cell)));
  const numberOf = (row) =>
    1 + row.split(' ').reduceRight((sum, cell, f) => sum * levels[f].length + placeOf(cell, f), 0);
  return { seconds: Number(seconds), runs: rows.map(numberOf) };
}

function flagsOf({ levels, model, size, blocks, hard = 0, criterion = 'D' }) {
  return [
    ...levels.flatMap((own, f) => ['--factor', `X${f + 1}=${own}`]),
    ...['--model', model, '--criterion', `${criterion.toLowerCase()}-optimal`],
    ...(blocks ? ['--blocks', blocks.join()] : ['--size', size]),
    ...(hard > 0
      ? [
          '--hard-to-change',
          range(hard)
            .map((f) => `X${f + 1}`)
            .join(),
        ]
      : []),
  ].map(String);
}

/** Each solver runs with three seeds, and its median design counts. Both designs get our score. */
export function laboratory() {
  const middle = (runs) => runs.sort((a, b) => a.objective - b.objective)[runs.length >> 1];
  printTable(
    PROBLEMS.map((problem) => {
      const flags = flagsOf(problem);
      const theirs = middle(
        SEEDS.map((seed) => {
          const { seconds, runs } = algDesign(problem, seed);
          const repeats = Math.max(...runs.map((run) => runs.filter((other) => other === run).length));
          const score = ['score', ...flags, '--subset', runs.join(), '--replicates', String(repeats), '--json'];
          return { seconds, objective: JSON.parse(timed(process.execPath, [CLI, ...score]).stdout).objective };
        }),
      );
      const own = middle(
        SEEDS.map((seed) => ours(...flags, '--seed', seed, '--threads', 1, '--time-limit', SECONDS).result),
      );
      const { label, model, size, blocks, criterion = 'D' } = problem;
      const terms =
        criterion === 'D' ? own.details.terms.length + (blocks && !problem.hard ? blocks.length - 1 : 0) : 1;
      return {
        grid: label,
        model: criterion === 'D' ? model : `${model}, ${criterion}`,
        runs: size ?? blocks.reduce((a, b) => a + b),
        "AlgDesign's seconds": theirs.seconds,
        'our efficiency over its': Math.exp((own.objective - theirs.objective) / terms).toFixed(4),
        'proven efficiency':
          own.status === 'optimal' ? 'best' : (Math.floor(1000 * Math.exp(-own.gap / terms)) / 1000).toFixed(3),
      };
    }),
  );
}
