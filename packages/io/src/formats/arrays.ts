import { type Dense, InputError, listed, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { quoted } from '../table/numbers.js';

/** A two-dimensional array from a binary file. */
export interface StoredArray extends Dense {
  readonly logical?: boolean;
}

/** By name; a file's only array may have none. A struct's field is `struct.field`. */
export type Arrays = Map<string, StoredArray>;

type ElementReader = (view: DataView, offset: number, little: boolean) => number;

function halfPrecision(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : (Number(exponent > 0) + fraction) * 2 ** (Math.max(1, exponent) - 15);
  return bits >> 15 ? -size : size;
}

/** By NumPy's type code, whose digit is the size in bytes. */
export const ELEMENTS: Record<string, ElementReader | undefined> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: (view, at, little) => halfPrecision(view.getUint16(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  [...magic].every((letter, i) => bytes[i] === letter.charCodeAt(0));

export const unreadable = (name: string, cause: string): InputError =>
  new InputError(`${name}: ${cause}`, undefined, 'unreadable-file');

export function fromColumns(rows: number, columns: number, at: (index: number) => number): Dense {
  const dense = sharedDense(rows, columns);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) dense.values[i * columns + j] = at(j * rows + i);
  return dense;
}

/** Adds to an entry of a sparse array. False where that lies outside it. */
export function addEntry({ rows, columns, values }: Dense, i: number, j: number, value: number): boolean {
  if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0 && i < rows && j < columns)) return false;
  values[i * columns + j] += value;
  return true;
}

/** The arrays of this name: the variable itself, or else the fields so named. */
export function namedArrays(arrays: Arrays, variable: string): string[] {
  return arrays.has(variable) ? [variable] : [...arrays.keys()].filter((key) => key.endsWith(`.${variable}`));
}

/** The named array, or else the only one that fits. A logical one counts only where no other does. */
export function pickArray(
  { name, arrays }: { readonly name: string; readonly arrays: Arrays },
  variable: string | undefined,
  kind: string,
  fits: (dense: Dense) => boolean,
): Dense {
  const unnamed = arrays.get('');
  if (unnamed && arrays.size === 1) return unnamed;
  let fitting =
    variable === undefined
      ? [...arrays.keys()].filter((key) => fits(arrays.get(key)!))
      : namedArrays(arrays, variable);
  // What was saved by itself goes before a mask, and before the fields of a struct beside it.
  for (const plain of [(key: string) => !arrays.get(key)!.logical, (key: string) => !key.includes('.')])
    if (fitting.some(plain)) fitting = fitting.filter(plain);
  if (fitting.length === 1) return arrays.get(fitting[0])!;
  const cause =
    variable !== undefined && fitting.length === 0
      ? `there is no real matrix ${quoted(variable)}`
      : `there is ${fitting.length > 0 ? 'more than one' : 'no'} ${kind}`;
  const shapes = [...arrays].map(([key, { rows, columns }]) => `${key} (${rows}×${columns})`);
  throw new InputError(
    say`${name}: ${cause}. Name one with ${mention('variable')}. The file holds: ${listed(shapes, 20) || 'none'}.`,
    'variable',
    fitting.length > 0 ? 'ambiguous' : 'unknown-name',
  );
}
