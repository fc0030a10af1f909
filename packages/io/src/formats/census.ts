import { enforce, type Limits } from '../source/limits.js';

const codeOf = (character: string): number => character.charCodeAt(0);
const [NEWLINE, SPACE] = [codeOf('\n'), codeOf(' ')];
const SEPARATORS = [...',;\t|'].map(codeOf);

/** A list or an object takes about as much memory as this many cells. */
const CELLS_PER_CONTAINER = 10;

export function enforceOnNested(name: string, containers: number, values: number, limits: Limits): void {
  enforce(name, 'or more lists and objects', containers, Math.max(1000, limits.cells / CELLS_PER_CONTAINER));
  enforce(name, 'or more cells', values, limits.cells);
}

/** Counts a text's lines and cells as its bytes come, so that one past the limits is refused before it is held. */
export class Census {
  private readonly counts = new Float64Array(256);
  private words = 0;
  private previous = SPACE;
  private kind?: 'binary' | 'json' | 'table';

  constructor(
    private readonly name: string,
    private readonly limits: Limits,
  ) {}

  add(piece: Uint8Array): void {
    if (piece.length === 0 || (this.kind ??= kindOf(piece)) === 'binary') return;
    const { counts, name, limits } = this;
    let { words, previous } = this;
    for (let at = 0; at < piece.length; at++) {
      const byte = piece[at];
      counts[byte]++;
      if (byte === SPACE && previous > SPACE) words++;
      previous = byte;
    }
    [this.words, this.previous] = [words, previous];
    const lines = counts[NEWLINE];
    const separators = Math.max(...SEPARATORS.map((code) => counts[code]));
    if (this.kind === 'json')
      return enforceOnNested(name, counts[codeOf('[')] + counts[codeOf('{')], separators, limits);
    enforce(name, 'or more lines', lines, limits.rows);
    // Spaces part the cells only where most lines have no other separator.
    enforce(name, 'or more cells', 2 * separators > lines ? separators : words, limits.cells);
  }
}

function kindOf(start: Uint8Array): 'binary' | 'json' | 'table' {
  const text = new TextDecoder().decode(start.subarray(0, 4096));
  if (text.includes('\0')) return 'binary';
  return /^\s*(\{|\[\s*[[{])/.test(text) ? 'json' : 'table';
}
