import type { Remark } from '@entropick/core';
import type { Shape } from '../table/shape.js';

interface Reading<T> {
  readonly key: readonly unknown[];
  readonly value: T;
  readonly remarks: readonly Remark[];
  readonly shapes: readonly Shape[];
  /** What it told `Access.record`. Copies, since arithmetic may later overwrite the data. */
  readonly recorded: readonly unknown[];
}

/** The last reading of a main input, for a host that previews one file many times and then solves it. */
export class Memo {
  private last?: Reading<unknown>;

  /** With `forFingerprints`, a reading also keeps what a checkpoint's fingerprint is made of. */
  constructor(readonly forFingerprints: boolean) {}

  find<T>(key: readonly unknown[]): Reading<T> | undefined {
    const { last } = this;
    const isSame = last?.key.length === key.length && last.key.every((part, i) => part === key[i]);
    // Another reading is about to take the room.
    if (!isSame) this.last = undefined;
    return this.last as Reading<T> | undefined;
  }

  keep<T>(reading: Reading<T>): void {
    this.last = reading;
  }
}
