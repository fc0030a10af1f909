import type { Result } from '@entropick/core';
import type { Access } from '@entropick/io';
import type { Snapshot } from '@entropick/scheduler';
import { solveOnGrid } from '../grid/grid-search.js';
import type { Head } from '../grid/head-start.js';
import { explainListing } from '../grid/sampling.js';
import type { ProblemOptions } from '../options/options.js';
import { tableFor, validateOptions } from '../options/validate.js';
import type { Formulation } from '../problem/formulation.js';
import { readUnlessStopped } from '../problem/stoppable-reading.js';
import { type CheckpointStore, fileStore, identityOf, openCheckpoint } from '../run/checkpoints.js';
import { solveUpTo } from '../run/free-size.js';
import type { Callbacks, Hooks } from '../run/hooks.js';
import { run } from '../run/run.js';

/** A problem, with the library's own options beside it. */
export type SolveOptions = ProblemOptions & Callbacks;

export async function splitOptions(given: SolveOptions): Promise<{ options: ProblemOptions; hooks: Callbacks }> {
  if (typeof given !== 'object' || given === null) validateOptions(given);
  const { signal, onProgress, explain, ...rest } = given;
  return {
    options: validateOptions(rest, false, await tableFor(rest, rest.plugin)),
    hooks: { signal, onProgress, explain },
  };
}

/** `solve` for validated options, with control over file access and where checkpoints go. */
export async function solveWith(
  options: ProblemOptions,
  hooks: Hooks,
  access: Access = {},
  store: CheckpointStore | undefined = fileStore(options),
): Promise<Result> {
  const began = Date.now();
  const onList = (head?: Head, known = access): Promise<Result> =>
    solveListed(options, hooks, known, store, began, head);
  const onGrid =
    store?.saved === undefined && options.certificate === undefined
      ? await solveOnGrid(options, hooks, access, began, onList)
      : undefined;
  return onGrid ?? onList().catch((error) => Promise.reject(explainListing(error, options)));
}

async function solveListed(
  options: ProblemOptions,
  hooks: Hooks,
  access: Access,
  store: CheckpointStore | undefined,
  began: number,
  head?: Head,
): Promise<Result> {
  const checkpoints = store && (await import('@entropick/scheduler/checkpoint'));
  const hash = checkpoints && new checkpoints.Fingerprint();
  // A resumed search has a subset to show, so its input is read whatever the time.
  const spent = head ? (Date.now() - began) / 1000 : 0;
  const seconds = store?.saved === undefined ? (options.timeLimit ?? Infinity) - spent : undefined;
  const formulation = await readUnlessStopped(
    options,
    { ...access, record: hash && !store.sameData ? (part) => hash.add(part) : undefined },
    hooks.signal,
    seconds,
  );
  if ('status' in formulation) return formulation;
  const { certificate } = formulation.question.search;
  const certified =
    certificate === undefined
      ? undefined
      : (await import('../certificate/writing.js')).certifier(formulation, certificate, hooks);
  const result = await searched(
    formulation,
    hooks,
    began,
    head,
    store && checkpoints && hash && { store, checkpoints, hash },
  );
  return certified ? certified(result) : result;
}

type Checkpoints = typeof import('@entropick/scheduler/checkpoint');

function searched(
  formulation: Formulation,
  hooks: Hooks,
  began: number,
  head: Head | undefined,
  saving?: { store: CheckpointStore; checkpoints: Checkpoints; hash: InstanceType<Checkpoints['Fingerprint']> },
): Promise<Result> {
  const { question } = formulation;
  const free = question.maxSize !== undefined;
  if (!saving) return free ? solveUpTo(formulation, hooks, began) : run(formulation, hooks, began, { head });
  const { store, checkpoints, hash } = saving;
  const fingerprint = hash.add(identityOf(formulation)).digest();
  if (free) {
    const saved = openCheckpoint<ReadonlyMap<number, Snapshot>>(question, store, fingerprint, {
      encode: checkpoints.encodeSizes,
      decode: checkpoints.decodeSizes,
      searches: (sizes) => [...sizes.values()],
    });
    return solveUpTo(formulation, hooks, began, saved);
  }
  const { resume, save } = openCheckpoint(question, store, fingerprint, {
    encode: checkpoints.encodeCheckpoint,
    decode: checkpoints.decodeCheckpoint,
    searches: (snapshot) => [snapshot],
  });
  return run(formulation, hooks, began, { head, resume, onSnapshot: save });
}

/** Finds the best subset and proves it. Throws `InputError` for bad input; an infeasible problem is a result. */
export async function solve(problem: SolveOptions): Promise<Result> {
  const { options, hooks } = await splitOptions(problem);
  return solveWith(options, hooks);
}
