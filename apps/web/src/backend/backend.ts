import type { Progress } from '@entropick/core';
import type { Guess, Preview } from 'entropick/host';
import type { Listings } from '../catalogue.js';
import type { Problem } from '../problem.js';
import type { Device } from './device.js';
import type { Job } from './job.js';

export type JobEvent = ['state', Job] | ['progress', Progress];

/** Where the solving happens: in this tab, or in the service. Bad input is a `Refusal`. */
export interface Backend {
  /** What the page says of where the data goes. */
  readonly privacy: string;
  plugins(): Promise<Listings>;
  /** The file is under `covariance`. */
  guess(problem: Problem): Promise<Guess>;
  preview(problem: Problem): Promise<Preview>;
  /** The job's id. It goes on from the job `after`, where that left a checkpoint. */
  submit(problem: Problem, after?: string): Promise<string>;
  /** The job's state at once, and then what happens until it ends. */
  events(id: string, signal: AbortSignal): AsyncGenerator<JobEvent>;
  /** Its files may be inline. */
  problemOf(id: string): Promise<Problem>;
  cancel(id: string): Promise<unknown>;
  forget(id: string): Promise<unknown>;
  list(limit: number, offset: number): Promise<{ jobs: Job[]; total: number }>;
  /** Where the page keeps its work on the device. */
  readonly device?: Device;
}
