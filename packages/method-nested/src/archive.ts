import { createHash } from 'node:crypto';
import type { Kernel } from './kernel.js';
import type { Model } from './model.js';
import { claim, type Store } from './store.js';

/** Change it with the layout or the meaning of an entry: text from before is then passed over. */
const LAYOUT = 'memo 1';
const ENTRY_BYTES = 32;
const MOST_ENTRIES = 60_000;

/** The memo's costliest entries as text: a hash of the model that they are about, a colon, and their bytes in base64. */
export class Archive {
  private readonly prefix: string;
  private readonly address: number;

  constructor(
    private readonly store: Store,
    model: Model,
    private readonly kernel: Kernel,
  ) {
    this.prefix = `${createHash('sha256').update(`${LAYOUT} ${model.candidates.length} ${model.terms}`).update(model.values).digest('hex')}:`;
    this.address = claim(store, ENTRY_BYTES * MOST_ENTRIES);
  }

  save(): string {
    return this.prefix + this.bytes(this.kernel.exportEntries(this.address, MOST_ENTRIES)).toString('base64');
  }

  /** Text about any other model, even one that differs in its last digits, is passed over. */
  restore(text: string): void {
    if (!text.startsWith(this.prefix)) return;
    const length = this.bytes(MOST_ENTRIES).write(text.slice(this.prefix.length), 'base64');
    this.kernel.restoreEntries(this.address, Math.floor(length / ENTRY_BYTES));
  }

  private bytes(entries: number): Buffer {
    return Buffer.from(this.store.memory.buffer, this.address, ENTRY_BYTES * entries);
  }
}
