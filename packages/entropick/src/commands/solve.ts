import { InputError, messageOf, type Result } from '@entropick/core';
import { type Access, checkWritable, writeWhole } from '@entropick/io';
import type { Snapshot } from '@entropick/scheduler';
import { fileExists, readText } from '#platform';
import { formulate, type Formulation } from '../problem/formulate.js';
import type { ProblemOptions } from '../options/options.js';
import { type Question, sizeOf } from '../problem/question.js';
import { type Callbacks, type Hooks, run } from '../run/run.js';
import { solveUpTo } from '../run/max-size.js';
import { readUnlessStopped } from '../problem/stoppable-reading.js';
import { tableFor, validateOptions } from '../options/validate.js';

/** A problem, with the library's own options beside it. */
export type SolveOptions = ProblemOptions & Callbacks;

/** Where checkpoints go and come from, as text. */
export interface CheckpointStore {
  readonly place: string;
  readonly saved?: string;
  readonly note?: string;
  /** The caller knows that `saved` is of this very data, which then need not be hashed. */
  readonly sameData?: boolean;
  readonly save?: (checkpoint: string) => void;
}

export async function splitOptions(given: SolveOptions): Promise<{ options: ProblemOptions; hooks: Callbacks }> {
  if (typeof given !== 'object' || given === null) validateOptions(given);
  const { signal, onProgress, explain, ...rest } = given;
  return {
    options: validateOptions(rest, false, await tableFor(rest, rest.plugin)),
    hooks: { signal, onProgress, explain },
  };
}

function fileStore({ checkpoint, resume }: ProblemOptions): CheckpointStore | undefined {
  if (checkpoint === undefined && resume === undefined) return undefined;
  const read = (path: string, option: string): string => {
    try {
      return readText(path);
    } catch (error) {
      throw new InputError(
        `${path}: the checkpoint cannot be read (${messageOf(error).split(',')[0]}). Check the path.`,
        option,
      );
    }
  };
  if (checkpoint === undefined) return { place: resume!, saved: read(resume!, 'resume') };
  checkWritable(checkpoint, 'checkpoint');
  const existing = fileExists(checkpoint) ? read(checkpoint, 'checkpoint') : '';
  if (!/^(\{"format":"entropick-checkpoint"|$)/.test(existing)) {
    throw new InputError(
      `${checkpoint} exists and is not a checkpoint. Choose another path, or remove it.`,
      'checkpoint',
    );
  }
  const saved = resume === undefined ? undefined : read(resume, 'resume');
  // A forgotten --resume must not cost the hours that the file holds.
  let displaced = existing === saved ? '' : existing;
  return {
    place: resume ?? '',
    saved,
    note:
      displaced &&
      `${checkpoint} held an earlier search, which is now in ${checkpoint}.old. To go on from it, use --resume.`,
    save(text) {
      if (displaced) writeWhole(`${checkpoint}.old`, displaced);
      displaced = '';
      writeWhole(checkpoint, text);
    },
  };
}

/** All that the fingerprint covers beyond the data. Its form is part of the checkpoint format. */
function identity(
  {
    options,
    criterion,
    dataset,
    include,
    exclude,
    targets,
    constraints,
    costs,
    criterionOptions,
    groups,
  }: Question,
  { size, spacing }: Formulation,
): unknown[] {
  const sets = [include, exclude, targets].map((list) => list.toSorted((a, b) => a - b));
  const rows = constraints.map(({ indices, values, sense, rhs }) => [indices, values, sense, rhs]);
  // These two have places of their own.
  const { top: _top, targets: _targets, ...own } = criterionOptions;
  const spending = costs && [
    costs.location,
    costs.cost,
    costs.locations.map(({ cost }) => cost),
    options.budget,
    options.locations,
    options.maxLocations,
  ];
  return [
    [criterion.name, criterion.fingerprint ?? []].flat().join(': '),
    dataset.names.list.length,
    size,
    sets,
    rows,
    spending,
    options.top,
    options.replicates ?? 1,
    options.best ?? 1,
    options.cutoff,
    ...Object.entries(own).sort(([a], [b]) => (a < b ? -1 : 1)),
    ...(groups ? [groups.map(({ members }) => members)] : []),
    ...(spacing ? [spacing.rows.map(({ indices, rhs }) => [indices, rhs])] : []),
    ...(dataset.existing ? [{ existing: dataset.existing }] : []),
  ];
}

/** `solve` for validated options, with control over file access and where checkpoints go. */
export async function solveWith(
  options: ProblemOptions,
  hooks: Hooks,
  access: Access = {},
  store: CheckpointStore | undefined = fileStore(options),
): Promise<Result> {
  const began = Date.now();
  const checkpoints = store && (await import('@entropick/scheduler/checkpoint'));
  const hash = checkpoints && new checkpoints.Fingerprint();
  // A resumed search has a subset to show, so its input is read whatever the time.
  const seconds = store?.saved === undefined ? options.timeLimit : undefined;
  const question = await readUnlessStopped(
    options,
    { ...access, record: hash && !store.sameData ? (part) => hash.add(part) : undefined },
    hooks.signal,
    seconds,
  );
  if ('status' in question) return question;
  if (options.maxSize !== undefined) return solveUpTo(question, hooks, began);
  const formulation = formulate(question, sizeOf(question));
  if (!store || !checkpoints || !hash) return run(formulation, hooks, { began });
  const fingerprint = hash.add(identity(question, formulation)).digest();
  const resume =
    store.saved === undefined ? undefined : checkpoints.decodeCheckpoint(store.saved, fingerprint, store.place);
  if (resume?.symmetric && options.symmetry === 'off')
    throw new InputError(
      `${store.place}: the search so far has relied on symmetry. Resume it without --symmetry off, or start again.`,
      'symmetry',
    );
  const { reader } = question;
  if (store.note) reader.note('checkpoint', store.note, 'resume');
  const save = (snapshot: Snapshot): void => {
    try {
      store.save!(checkpoints.encodeCheckpoint(snapshot, fingerprint));
    } catch (error) {
      reader.warn(
        'checkpoint',
        `a checkpoint was not saved, and the search went on. ${messageOf(error)}`,
        'checkpoint',
      );
    }
  };
  return run(formulation, hooks, { began, resume, save: store.save && save });
}

/** Finds the best subset and proves it. Throws `InputError` for bad input; an infeasible problem is a result. */
export async function solve(problem: SolveOptions): Promise<Result> {
  const { options, hooks } = await splitOptions(problem);
  return solveWith(options, hooks);
}
