// Runs one command: from its files and flags to its output.
import { InputError } from '@entropick/core';
import type { Command } from 'commander';
import { type ProblemOptions, readProblem } from 'entropick';
import {
  type Hooks,
  OPTIONS,
  type OptionTable,
  overrideOptions,
  problemIn,
  type Sizes,
  tableFor,
  validateOptions,
} from 'entropick/host';
import { eventHooks, listenToInput } from './events.js';
import { checkOutputs, emit, type OutputFlags } from './output.js';
import type { Presentation } from './presentations.js';
import { pathsIn } from './same-file.js';
import { Interruption, ProgressLine, warn } from './terminal.js';

type Flags = OutputFlags & Record<string, unknown>;
/** A problem, with the FILE argument that it came from. */
interface Given {
  readonly name?: string;
  readonly options: ProblemOptions;
  readonly paths: readonly string[];
  /** Those of a stored sweep. */
  readonly sizes?: Sizes;
}
/** `options` are the first problem's, and only `compare` takes several. */
export type Action = (
  options: ProblemOptions,
  hooks: Hooks,
  flags: Flags,
  problems: readonly Given[],
) => Promise<Presentation>;

/** The flags, over what the file holds. */
async function problemFrom(
  file: string | undefined,
  flags: Flags,
  table: OptionTable,
  input?: Promise<Uint8Array>,
): Promise<Given> {
  const given = Object.fromEntries(
    table.filter(({ key }) => Object.hasOwn(flags, key)).map(({ key }) => [key, flags[key]]),
  );
  const plugins = flags.plugin as string[] | undefined;
  const read = async (path: string): ReturnType<typeof readProblem> =>
    path === '-' && input ? problemIn(await input, path, plugins) : readProblem(path, plugins);
  const { sizes, ...stored } = file === undefined ? { sizes: undefined } : await read(file);
  const isMatrix = file !== undefined && !/\.json(\.gz)?$/i.test(file) && Object.keys(stored).length === 1;
  const merged = isMatrix ? { ...stored, ...given } : overrideOptions(stored, given);
  const known = await tableFor(merged, merged.plugin);
  const options = validateOptions(merged, false, known);
  return {
    name: file,
    options,
    sizes,
    paths: [file ?? [], pathsIn({ ...options, certificate: undefined }, known)].flat(),
  };
}

export const asksForGaps = ({ sizes, optimum }: Flags): boolean => sizes !== undefined || optimum === true;

export async function execute(
  command: Command,
  action: Action,
  files: readonly string[],
  table: OptionTable = OPTIONS,
): Promise<void> {
  const given: Flags = command.opts();
  const flags: Flags = Object.fromEntries(
    Object.entries(given).filter(([key]) => !table.some((entry) => entry.key === key)),
  );
  const interruption = new Interruption();
  // Standard input may hold the data of an option instead.
  const listens = flags.events && !Object.values(given).includes('-');
  const input = listens ? listenToInput(command.args.includes('-'), () => interruption.stop()) : undefined;
  const problems: Given[] = [];
  for (const file of files.length > 0 ? files : [undefined])
    problems.push(await problemFrom(file, given, table, input));
  const [{ options }] = problems;
  const inputs = [
    ...command.args,
    ...problems.flatMap(({ paths }) => paths),
    (flags.new as string | undefined) ?? [],
  ].flat();
  const isOurs = table.find(({ key }) => key === 'certificate')?.kind === 'path';
  const certificate = isOurs ? options.certificate : undefined;
  if (certificate !== undefined && command.name() !== 'solve')
    throw new InputError('--certificate applies to solve alone. Leave it out.', 'certificate');
  checkOutputs({ ...flags, certificate }, inputs, {
    map: command.name() === 'solve' && (options.sites ?? options.region) !== undefined,
    chart: command.name() === 'compare' || (command.name() === 'bound' && asksForGaps(flags)),
    runs: (options.factor ?? options.candidates) !== undefined,
  });
  const line = new ProgressLine(flags.verbose === true);
  const hooks: Hooks = {
    signal: interruption.signal,
    onSearch: () => interruption.arm(),
    ...(!flags.quiet && {
      onProgress: (progress) => line.show(progress),
      onStage: (text) => line.enter(text),
      onNotice: (text) => warn(`Note: ${text}`),
    }),
    ...(flags.events && eventHooks()),
    explain:
      (flags.report ?? flags.runSheet ?? flags.events) !== undefined ||
      /\.(csv|geojson)$/i.test(flags.output ?? ''),
  };
  const presentation = await action(options, hooks, flags, problems).finally(() => line.clear());
  await emit(presentation, flags);
  process.exitCode = interruption.exitCode ?? presentation.exitCode;
}
