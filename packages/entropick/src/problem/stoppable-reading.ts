import type { Result } from '@entropick/core';
import { note, noted } from '@entropick/core/internal';
import { emptyCounts } from '@entropick/engine';
import type { Access } from '@entropick/io';
import type { ProblemOptions } from '../options/options.js';
import { criterionName } from './criterion-choice.js';
import type { Formulation } from './formulation.js';
import { readQuestion } from './question.js';
import { formulateAsked } from './size-range.js';

const MOST_TIMEOUT = 2 ** 31 - 1;
/** A small problem is always prepared, so that even a stopped run has a subset to show. */
const LEAST_PREPARING_MS = 400;

function unread(options: ProblemOptions, status: 'time-limit' | 'interrupted', seconds: number): Result {
  const { nodes, ...counts } = emptyCounts();
  const text = `${status === 'time-limit' ? 'The time limit came' : 'The run was stopped'} while the input was still being read and prepared.`;
  return {
    formatVersion: 1,
    status,
    criterion: criterionName(options),
    objective: null,
    bound: null,
    gap: null,
    selected: null,
    indices: null,
    inputRows: null,
    nodes,
    seconds,
    ...noted([note('unread', text, status === 'time-limit' ? 'timeLimit' : undefined)]),
    details: {},
    statistics: { candidates: 0, providers: [], threads: 1, rootBound: null, explored: 0, ...counts, history: [] },
    ...(options.best !== undefined && { alternatives: [] }),
  };
}

/** The question's problem; or a result with no subset, if the signal or `seconds` end a long reading or preparing first. */
export async function readUnlessStopped(
  options: ProblemOptions,
  access: Access,
  signal: AbortSignal | undefined,
  seconds: number | undefined,
): Promise<Formulation | Result> {
  const began = Date.now();
  const reading = new AbortController();
  const stop = (): void => reading.abort();
  const timer = setTimeout(stop, Math.min(MOST_TIMEOUT, 1000 * (seconds ?? Infinity)));
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    const question = await readQuestion(options, access, reading.signal);
    // The timer cannot fire while a criterion prepares, so that looks at the clock.
    const deadline = Math.max(began + 1000 * (seconds ?? Infinity), Date.now() + LEAST_PREPARING_MS);
    question.stopIfLate = () => {
      if (Date.now() < deadline) return;
      stop();
      reading.signal.throwIfAborted();
    };
    return await formulateAsked(question).finally(() => delete question.stopIfLate);
  } catch (error) {
    if (!reading.signal.aborted || error !== reading.signal.reason) throw error;
    return unread(options, signal?.aborted ? 'interrupted' : 'time-limit', (Date.now() - began) / 1000);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}
