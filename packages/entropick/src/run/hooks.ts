import type { Progress, Result } from '@entropick/core';
import type { SearchEvent } from '@entropick/engine';

export interface Callbacks {
  /** Aborting ends the search, and the result has the status `interrupted`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Adds `explanation` to the result: what a map and a report need. */
  readonly explain?: boolean;
}

/** What the CLI and the service need beyond the library's interface. */
export interface Hooks extends Callbacks {
  /** The input has been read, and from now on an abort gives a result. */
  readonly onSearch?: () => void;
  /** What the user should know now, and not only with the result. */
  readonly onNotice?: (text: string) => void;
  /** A command of several searches begins the next one. */
  readonly onStage?: (text: string) => void;
  /** With each progress report: makes the result as if the search stopped now. */
  readonly onInterim?: (result: () => Result) => void;
  readonly onEvent?: (event: SearchEvent) => void;
}
