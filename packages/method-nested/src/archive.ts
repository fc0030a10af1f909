import { fromBase64, sha256, toBase64 } from '@entropick/platform';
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
    this.prefix = `${sha256().update(`${LAYOUT} ${model.candidates.length} ${model.terms}`).update(model.values).hex()}:`;
    this.address = claim(store, ENTRY_BYTES * MOST_ENTRIES);
  }

  save(): string {
    return this.prefix + toBase64(this.bytes(this.kernel.exportEntries(this.address, MOST_ENTRIES)));
  }

  /** Text about any other model, even one that differs in its last digits, is passed over. */
  restore(text: string): void {
    if (!text.startsWith(this.prefix)) return;
    const saved = fromBase64(text.slice(this.prefix.length)).subarray(0, ENTRY_BYTES * MOST_ENTRIES);
    this.bytes(MOST_ENTRIES).set(saved);
    this.kernel.restoreEntries(this.address, Math.floor(saved.length / ENTRY_BYTES));
  }

  private bytes(entries: number): Uint8Array {
    return new Uint8Array(this.store.memory.buffer, this.address, ENTRY_BYTES * entries);
  }
}
