import { json } from 'node:stream/consumers';
import { InputError } from '@entropick/core';
import { type Command, Option } from 'commander';
import { bound, inspect, listPlugins, predict, type ProblemOptions, score } from 'entropick';
import {
  boundSweepWith,
  compareWith,
  fromText,
  joinRepeat,
  legacy,
  OPTIONS,
  type OptionTable,
  solveWith,
  sweepWith,
} from 'entropick/host';
import { type Action, asksForGaps, execute } from './execution.js';
import { presentBounds, presentBoundSweep, presentComparison } from './experiments.js';
import { presentInspection } from './inspection.js';
import { tableForWords } from './plugin-flags.js';
import {
  type Presentation,
  presentPlugins,
  presentPrediction,
  presentResult,
  presentScore,
  presentSweep,
} from './presentations.js';
import { presentVerification } from './verification.js';

export function addProblemOptions(
  command: Command,
  keys?: readonly string[],
  table: OptionTable = OPTIONS,
): Command {
  for (const entry of table) {
    const { key, flag, value, description, group, kind, repeatable } = entry;
    if (key === 'covariance' || (keys && !keys.includes(key))) continue;
    const option = new Option(value ? `${flag} <${value}>` : flag, description).helpGroup(`${group}:`);
    if (value)
      option.argParser((text, earlier: unknown) => {
        if (earlier === undefined) return repeatable ? [text] : fromText(key, text, table);
        if (kind === 'table') throw new InputError(`${flag} is given twice. Give it one file.`);
        return joinRepeat(entry, earlier, text) ?? fromText(key, text, table);
      });
    command.addOption(option);
  }
  return command;
}

/** A released criterion may have an option of this name. While it is loaded, the flag is its. */
function addUnlessTaken(command: Command, flags: string, description: string): Command {
  return command.options.some(({ long }) => long === flags.split(' ')[0])
    ? command
    : command.option(flags, description);
}

function addOutputOptions(command: Command): Command {
  command
    .optionsGroup('Output:')
    .option('--json', 'Print the result as JSON')
    .option('--output <FILE>', 'Also save it as .json, .csv, .geojson, .txt or .svg')
    .option('--annotate', 'In a .csv, keep your own columns; there and in a .geojson, record the command')
    .option('--report <FILE.html>', 'Also save a self-contained page, with a map where there are coordinates')
    .option('--quiet', 'No progress and no notes')
    .option('--verbose', 'More progress, and statistics per plugin');
  return addUnlessTaken(
    command,
    '--events',
    'For programs: progress, notes and errors as JSON on stderr. A line "stop" on stdin stops',
  );
}

/** A program gives its list as JSON, which can hold positions and any name. */
function listIn(text: unknown): NonNullable<ProblemOptions['include']> {
  return process.argv.includes('--events') && /^\[.*\]$/s.test(String(text))
    ? JSON.parse(String(text))
    : String(text);
}

const RUN_SHEET = ['--run-sheet <FILE.csv>', "Also save a design's runs in a random order, to fill in"] as const;

export function addProblemCommands(program: Command): void {
  const onProblem = (
    name: string,
    description: string,
    action: Action,
    files = '[FILE]',
    leading: [string, string][] = [],
  ): Command => {
    const command = program.command(name).description(description);
    for (const argument of leading) command.argument(...argument);
    command.argument(files, 'A covariance matrix, a .json problem file, or - for standard input');
    // Building every command's options would slow each start.
    let table = OPTIONS;
    program.hook('preSubcommand', async (_program, chosen) => {
      if (chosen !== command) return;
      table = await tableForWords(program.args.slice(1));
      addOutputOptions(addProblemOptions(command, undefined, table));
    });
    return command.action(() => execute(command, action, command.args.slice(leading.length), table));
  };
  onProblem('solve', 'Find the best subset, and prove it', async (options, hooks, _flags, [{ name, sizes }]) => {
    if (sizes !== undefined && (options.size ?? options.add ?? options.maxSize) === undefined)
      throw new InputError(`${name} holds a sweep. Give it to "entropick sweep", or add --size.`, 'size');
    return presentResult(await solveWith(options, hooks));
  }).option(...RUN_SHEET);
  onProblem('sweep', 'Solve for each size, to see what one more buys', async (options, hooks, flags, [stored]) => {
    const sizes = (flags.sizes as string | undefined) ?? stored.sizes;
    if (sizes === undefined) throw new InputError('Say which sizes to solve for, as in --sizes 5..30.', 'sizes');
    return presentSweep(await sweepWith(options, sizes, hooks));
  }).option('--sizes <RANGE>', 'Such as 5..30, 10..60/5 or 2,4,8');
  onProblem(
    'score',
    'Score a given subset, and check it against the constraints',
    async (options, { explain }, { subset }) =>
      presentScore(await score({ ...options, explain, subset: listIn(subset) })),
  )
    .requiredOption('--subset <LIST>', 'The subset to score')
    .option(...RUN_SHEET);
  onProblem('predict', "Predict every site from the chosen ones' new readings", async (options, _hooks, flags) =>
    presentPrediction(await predict({ ...options, subset: listIn(flags.subset), new: flags.new as string })),
  )
    .requiredOption('--subset <LIST>', 'The sites that were read')
    .requiredOption('--new <FILE>', 'Their new readings: one column per site, one row per time');
  const verifying: Command = onProblem(
    'verify',
    "Check a certificate. Given a problem's options too, confirm that it is about that problem",
    (options, hooks) => presentVerification(verifying.args[0], options, hooks),
    '[FILE]',
    [['<CERTIFICATE>', 'As --certificate writes it, gzipped or not']],
  );
  onProblem('inspect', 'Show how the input is read, and solve nothing', async (options) =>
    presentInspection(await inspect(options)),
  );
  onProblem('bound', "Each provider's converged bound at the root", async (options, hooks, flags) =>
    asksForGaps(flags)
      ? presentBoundSweep(
          await boundSweepWith(options, { sizes: flags.sizes as string, optimum: flags.optimum === true }, hooks),
        )
      : presentBounds(await bound(options)),
  )
    .option('--sizes <RANGE>', 'Each bound and its gap at these sizes, such as 5..30, 10..60/5 or 2,4,8')
    .option('--optimum', 'Measure the gaps against the optimum, and not the best subset of a short search');
  onProblem(
    'compare',
    'Problems under each combination of lists of --bound, --search, --branch and --method',
    async (_options, hooks, { sizes }, problems) =>
      presentComparison(
        await compareWith(
          problems.map((problem) => ({ ...problem, sizes: sizes as string })),
          hooks,
        ),
      ),
    '[FILE...]',
  ).option('--sizes <RANGE>', 'At each of these sizes, such as 5..30, 10..60/5 or 2,4,8');

  program
    .command('report', { hidden: true })
    .description('For the clients: turns the page of a summary event, on standard input, into HTML')
    .action(async () => {
      const { page, texts } = (await json(process.stdin)) as {
        page: Presentation['page'];
        texts: Record<string, string>;
      };
      // The clients word the notes with their own arguments.
      const reworded = JSON.parse(JSON.stringify(page), (_key, value) =>
        typeof value === 'string' && Object.hasOwn(texts, value) ? texts[value] : value,
      );
      process.stdout.write((await import('@entropick/report/html')).htmlReport(reworded));
    });

  const plugins = program
    .command('plugins')
    .description('List the criteria, bounds, strategies, branching rules, heuristics, propagators and methods');
  addOutputOptions(addProblemOptions(plugins, ['plugin'])).action(() =>
    execute(plugins, async ({ plugin }) => presentPlugins(await listPlugins(plugin)), []),
  );

  const classic = program
    .command('legacy')
    .description("Run a classic file set by Williams's 1998 method")
    .argument('<PROB>', "The files' common name, without a suffix");
  classic.option('--out-dir <DIR>', 'Where to write (default: beside PROB)');
  const runClassic: Action = async ({ timeLimit, nodeLimit }, hooks, { outDir }) =>
    presentResult(
      await legacy(classic.args[0], { outDir: outDir as string | undefined, timeLimit, nodeLimit }, hooks),
    );
  addOutputOptions(addProblemOptions(classic, ['timeLimit', 'nodeLimit'])).action(() =>
    execute(classic, runClassic, []),
  );
}
