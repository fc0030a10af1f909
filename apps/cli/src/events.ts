// --events: how another program follows the command, and stops it.
import { isInputError, messageOf } from '@entropick/core';
import { formatProgress } from '@entropick/report';
import type { Hooks } from 'entropick/host';

const PROGRESS_MS = 250;
const [QUOTE, BACKSLASH, OPENING, CLOSING] = [...'"\\{}'].map((letter) => letter.charCodeAt(0));

/** Writes one line of JSON to stderr. */
export function tell(event: 'progress' | 'stage' | 'note' | 'error' | 'summary', fields: object): void {
  process.stderr.write(`${JSON.stringify({ event, ...fields })}\n`);
}

export function tellError(error: unknown): void {
  if (!isInputError(error)) return tell('error', { code: 'failure', text: messageOf(error) });
  const { message: text, code, option, parts, fixes, place } = error;
  tell('error', { code, text, option, parts, fixes, place });
}

export function eventHooks(): Hooks {
  let due = 0;
  return {
    onProgress(progress) {
      if (performance.now() < due) return;
      due = performance.now() + PROGRESS_MS;
      tell('progress', { ...progress, text: formatProgress(progress) });
    },
    onStage: (text) => tell('stage', { text }),
    onNotice: (text) => tell('note', { code: 'notice', severity: 'note', text }),
  };
}

/** Finds the end of a JSON object that arrives in pieces. */
class ObjectEnd {
  private depth = 0;
  private isInText = false;
  private isEscaped = false;

  /** The position after the object, or −1 if it goes on. */
  findIn(piece: Uint8Array): number {
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at];
      if (this.isEscaped) this.isEscaped = false;
      else if (byte === BACKSLASH) this.isEscaped = true;
      else if (byte === QUOTE) this.isInText = !this.isInText && this.depth > 0;
      else if (!this.isInText && byte === OPENING) this.depth++;
      else if (!this.isInText && byte === CLOSING && --this.depth === 0) return at + 1;
    }
    return -1;
  }
}

/** Calls `stop` at a line "stop" on standard input. With `hasProblem`, resolves to the problem that comes before it. */
export function listenToInput(hasProblem: boolean, stop: () => void): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let end = hasProblem ? new ObjectEnd() : undefined;
  let line = '';
  return new Promise((resolve, reject) => {
    process.stdin.on('error', reject).on('end', () => {
      if (line.trim() === 'stop') stop();
      resolve(Buffer.concat(pieces.splice(0)));
    });
    process.stdin.on('data', (piece: Buffer) => {
      const length = end ? end.findIn(piece) : 0;
      if (length < 0) return void pieces.push(piece);
      if (end) resolve(Buffer.concat([...pieces.splice(0), piece.subarray(0, length)]));
      end = undefined;
      const lines = (line + piece.toString('latin1', length)).split('\n');
      line = lines.pop()!.slice(0, 100);
      if (lines.some((text) => text.trim() === 'stop')) stop();
    });
  });
}
