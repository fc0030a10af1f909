// The page's one state. The actions in this folder change it, and every view is drawn from it.
import type { HistoryPoint, Progress } from '@entropick/core';
import type { Guess, Preview } from 'entropick/host';
import type { Backend } from '../backend/backend.js';
import type { Job } from '../backend/job.js';
import type { Identities } from '../form/forcing.js';
import { type Draft, Form } from '../form/form.js';
import type { Layout } from '../form/layout.js';
import type { Problem } from '../problem.js';
import type { Refusal } from '../refusal.js';
import type { Upload } from '../upload.js';

/** The job that the address names. It holds its own problem, whatever becomes of the draft. */
export interface Opened {
  readonly id: string;
  readonly problem?: Problem;
  readonly job?: Job;
  readonly progress?: Progress;
  readonly history: readonly HistoryPoint[];
  readonly trouble?: string;
}

export interface State {
  readonly draft: Draft;
  /** Whether no answer holds the draft's question. Only then can replacing the draft lose something. */
  readonly isUnsolved: boolean;
  /** The unsolved draft that was last replaced, and by what, for the user to take back. */
  readonly displaced?: { readonly draft: Draft; readonly cause: string };
  /** Files that came with another, and have no place yet. */
  readonly loose: readonly Upload[];
  /** By field: what the page itself did to its entry. */
  readonly notices: Readonly<Record<string, string | undefined>>;

  /** What the main file seems to hold, and the last reading. Each has the `request` that it answers. */
  readonly guess?: Guess & { readonly request: string };
  readonly reading?: { readonly request: string; readonly preview?: Preview; readonly error?: Refusal };
  /** Of the last reading that succeeded: what the numbers in the lists of forced candidates stand for. */
  readonly identities?: Identities;
  readonly isReading: boolean;

  readonly isStarting: boolean;
  /** Why the last action on the form came to nothing. */
  readonly refusal?: Refusal;
  readonly opened?: Opened;
  readonly jobs: readonly Job[];
  readonly olderJobs: number;
  /** What went wrong with the list, or with keeping work on the device. */
  readonly trouble?: string;
}

export const BLANK: State = {
  draft: {},
  isUnsolved: false,
  loose: [],
  notices: {},
  isReading: false,
  isStarting: false,
  jobs: [],
  olderJobs: 0,
};

export class Page {
  state: State = BLANK;
  form: Form;
  /** Work under way, which is no part of the state: the taking and reading of files, and the following of a job. */
  intake: Promise<void> = Promise.resolve();
  watching: AbortController = new AbortController();
  private readonly listeners: ((before: State) => void)[] = [];

  constructor(
    readonly backend: Backend,
    readonly layout: Layout,
  ) {
    this.form = new Form(layout, {});
  }

  onChange(listener: (before: State) => void): void {
    this.listeners.push(listener);
  }

  set(change: Partial<State>): void {
    const before = this.state;
    const { draft, guess, reading } = (this.state = { ...before, ...change });
    if (draft !== before.draft || guess !== before.guess || reading !== before.reading)
      this.form = new Form(this.layout, draft, { guess, preview: reading?.preview });
    for (const listener of this.listeners) listener(before);
  }
}
