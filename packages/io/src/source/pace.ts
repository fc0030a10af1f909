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

  async pause(): Promise<void> {
    this.left = SLICE;
    await nextTurn();
    this.signal?.throwIfAborted();
  }
}
