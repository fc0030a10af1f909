import type { Steps } from '@entropick/linalg/internal';
import { nextTurn } from '@entropick/platform';

/** In cells read: about a twentieth of a second. */
const SLICE = 200_000;
/** An input this small is read whole, so that even a stopped run has a subset to show. */
const GRACE = 1_000_000;

/** Lets long reading give way to the event loop, and to a signal. */
export class Pace {
  signal?: AbortSignal;
  private left = GRACE;

  /** Whether it is time to `pause`. */
  spend(cells: number): boolean {
    return (this.left -= cells) < 0;
  }

  /** Runs steps to their end. Each counts as so many cells. */
  async through<T>(steps: Steps<T>, cells: number): Promise<T> {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      if (this.spend(cells)) await this.pause();
    }
  }

  async pause(): Promise<void> {
    this.left = SLICE;
    await nextTurn();
    this.signal?.throwIfAborted();
  }
}
