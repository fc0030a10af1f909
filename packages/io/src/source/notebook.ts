import { isInputError, type Place, type Remark } from '@entropick/core';
import { note, type Text, warning } from '@entropick/core/internal';

/** Collects what was assumed or left out while reading. The same note is taken once. */
export class Notebook {
  readonly notes: string[] = [];
  private readonly coded = new Map<string, Remark>();
  private place?: Place;

  /** The notes with their codes. */
  get remarks(): Remark[] {
    return this.notes.map((text) => this.coded.get(text) ?? note('other', text));
  }

  note(code: string, text: Text, option?: string): void {
    this.take(note(code, text, option));
  }

  /** For what may well change the answer. Where one of the `candidates` is chosen, the answer says so. */
  warn(code: string, text: Text, option?: string, candidates?: readonly string[]): void {
    this.take({ ...warning(code, text, option), ...(candidates && { candidates: [...candidates] }) });
  }

  /** Runs `read`, and marks its notes and its error as being about the file of this option. */
  async about<T>(option: string, source: unknown, read: () => Promise<T>): Promise<T> {
    const outer = this.place;
    const file = typeof source === 'string' ? source : (source as { name?: string }).name;
    this.place = { option, ...(file !== undefined && { file }) };
    try {
      return await read();
    } catch (error) {
      if (isInputError(error)) error.place ??= this.place;
      throw error;
    } finally {
      this.place = outer;
    }
  }

  take(remark: Remark): void {
    if (this.coded.has(remark.text)) return;
    this.coded.set(remark.text, { ...(this.place && { place: this.place }), ...remark });
    this.notes.push(remark.text);
  }
}
