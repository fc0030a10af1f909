// MATLAB's level 4 format, which has no signature: each array has five integers, a name and its columns.
import { type Dense, sharedDense } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { addEntry, type Arrays, ELEMENTS, fromColumns, unreadable, viewOf } from './arrays.js';

const PRECISIONS = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const [FULL, SPARSE] = [0, 2];

interface Header {
  readonly little: boolean;
  readonly code: string;
  readonly kind: number;
  readonly rows: number;
  readonly columns: number;
  readonly complex: boolean;
  readonly nameLength: number;
}

function headerAt(view: DataView, at: number): Header | undefined {
  if (at + 20 > view.byteLength) return undefined;
  const little = view.getUint32(at, true) < 1000;
  const [type, rows, columns, complex, nameLength] = [0, 4, 8, 12, 16].map((offset) =>
    view.getUint32(at + offset, little),
  );
  const digits = type - (little ? 0 : 1000);
  const [code, kind] = [PRECISIONS[Math.floor(digits / 10)], digits % 10];
  const valid = code && kind <= SPARSE && complex <= 1 && nameLength > 1 && nameLength < 256;
  return valid ? { little, code, kind, rows, columns, complex: complex === 1, nameLength } : undefined;
}

export const isMat4 = (bytes: Uint8Array): boolean => headerAt(viewOf(bytes), 0) !== undefined;

/** A sparse array is stored as rows of i, j and the value. The last of them gives its shape. */
function expand({ rows, values }: Dense, count: (rows: number, columns: number) => void): Dense | undefined {
  const [height, width] = values.subarray(3 * rows - 3);
  if (![height, width].every((size) => Number.isInteger(size) && size >= 0)) return undefined;
  count(height, width);
  const dense = sharedDense(height, width);
  for (let at = 0; at < 3 * rows - 3; at += 3)
    if (!addEntry(dense, values[at] - 1, values[at + 1] - 1, values[at + 2])) return undefined;
  return dense;
}

export function readMat4(bytes: Uint8Array, name: string, limits: Limits): Arrays {
  const damaged = unreadable(name, 'the MATLAB file is damaged or cut short. Save it again.');
  const view = viewOf(bytes);
  const arrays: Arrays = new Map();
  let cells = 0;
  const count = (rows: number, columns: number): void =>
    enforce(name, 'cells', (cells += Math.max(rows * columns, rows, columns)), 2 * limits.cells);
  for (let at = 0; at < bytes.length;) {
    const header = headerAt(view, at);
    if (!header) throw damaged;
    const { little, code, kind, rows, columns, complex, nameLength } = header;
    const [start, size] = [at + 20 + nameLength, Number(code[1])];
    const label = new TextDecoder().decode(bytes.subarray(at + 20, start - 1));
    count(rows, columns);
    at = start + rows * columns * size * (complex ? 2 : 1);
    if (at > bytes.length) throw damaged;
    if (complex || !(kind === FULL || (kind === SPARSE && columns === 3))) continue;
    const stored = fromColumns(rows, columns, (index) => ELEMENTS[code]!(view, start + index * size, little));
    const array = kind === SPARSE ? expand(stored, count) : stored;
    if (!array) throw damaged;
    arrays.set(label, array);
  }
  return arrays;
}
