import {
  type ErrorCode,
  InputError,
  isInputError,
  messageOf,
  type Part,
  type Place,
  type Problem,
  type SearchCounts,
  type Solution,
  type Subproblem,
} from '@entropick/core';
import { phraseOf } from '@entropick/core/internal';
import type { EngineConfig, Outlook, Settings } from '@entropick/engine';

/** A search as plain data. `recipe` names the plugins, in a form that only `Configure` knows. */
export interface Task<Recipe = unknown> {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly recipe: Recipe;
}

export type Configure<Recipe = never> = (task: Task<Recipe>) => Promise<EngineConfig>;

export type Stop = 'time-limit' | 'node-limit' | 'interrupted';

/** Where a search stands. The bound is valid at every moment. */
export interface Standing {
  readonly solutions: readonly Solution[];
  readonly bound: number;
  readonly rootBound: number;
  readonly explored: number;
  readonly counts: SearchCounts;
  readonly providers: readonly string[];
  readonly threads: number;
  readonly firstScores: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
}

/** Without `stop`, every subtree is accounted for. */
export interface Outcome extends Standing {
  readonly stop?: Stop;
}

/** Enough to go on from: `open` covers all that is not closed, work in flight included. */
export interface Snapshot {
  readonly open: readonly Subproblem[];
  readonly subsets: readonly (readonly number[])[];
  readonly discarded: number;
  readonly rootBound: number;
  readonly counts: SearchCounts;
  readonly providers: readonly string[];
  readonly firstScores: Readonly<Record<string, number>>;
  readonly outlook?: Outlook;
  /** Subsets may have been dropped for their images. */
  readonly symmetric?: boolean;
  /** By method: what it has learned. A search is whole without it. */
  readonly methods?: Readonly<Record<string, string>>;
}

/** Without what only speeds up the next node. */
export function essentials({ chosen, free, bound, share, takes }: Subproblem): Subproblem {
  return { chosen, free, bound, share, takes };
}

/** The configuration with only the providers that won the race. */
export function settled(config: EngineConfig, winners: readonly string[]): EngineConfig {
  const providers = config.providers.filter(({ name }) => winners.includes(name));
  return config.race
    ? { ...config, race: false, providers: (providers.length > 0 ? providers : config.providers).slice(0, 1) }
    : config;
}

/** An error as plain data. */
export interface Fault {
  readonly message: string;
  readonly input: boolean;
  readonly option?: string;
  readonly code?: ErrorCode;
  readonly parts?: readonly Part[];
  readonly place?: Place;
}

export function toFault(error: unknown): Fault {
  return {
    message: messageOf(error),
    input: isInputError(error),
    ...(isInputError(error) && { option: error.option, code: error.code, parts: error.parts, place: error.place }),
  };
}

export function fromFault(fault: Fault): Error {
  const { message, input, option, code, place } = fault;
  return input ? Object.assign(new InputError(phraseOf(fault), option, code), { place }) : new Error(message);
}
