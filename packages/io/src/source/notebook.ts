import type { Remark } from '@entropick/core';

/** Collects what was assumed or left out while reading. The same note is taken once. */
export class Notebook {
  readonly notes: string[] = [];
  private readonly coded = new Map<string, Remark>();

  /** The notes with their codes. */
  get remarks(): Remark[] {
    return this.notes.map((text) => this.coded.get(text) ?? { code: 'other', text });
  }

  note(code: string, text: string, option?: string): void {
    if (this.coded.has(text)) return;
    this.coded.set(text, { code, text, ...(option && { option }) });
    this.notes.push(text);
  }

  /** For what may well change the answer. */
  warn(code: string, text: string, option?: string): void {
    this.note(code, `Warning: ${text}`, option);
  }
}
