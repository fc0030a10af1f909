// MATLAB's level 5 format, which `save` writes up to -v7.
import { inflateSync } from 'node:zlib';
import { type Dense, InputError, sharedDense } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { ELEMENTS, viewOf } from './npy.js';

const TYPES: Record<number, string | undefined> = {
  1: 'i1',
  2: 'u1',
  3: 'i2',
  4: 'u2',
  5: 'i4',
  6: 'u4',
  7: 'f4',
  9: 'f8',
  12: 'i8',
  13: 'u8',
};
const [MATRIX, COMPRESSED, SPARSE_CLASS, LAST_NUMERIC_CLASS, COMPLEX_FLAG] = [14, 15, 5, 15, 0x800];

interface Element {
  readonly type: number;
  readonly bytes: Uint8Array;
}

class MatReader {
  readonly arrays = new Map<string, Dense>();
  private readonly little: boolean;
  private unpacked = 0;
  private cells = 0;

  constructor(
    file: Uint8Array,
    private readonly name: string,
    private readonly limits: Limits,
  ) {
    if (file.length < 128) throw this.damaged();
    this.little = file[126] === 0x49;
    if (viewOf(file).getUint16(124, this.little) === 0x200) {
      throw new InputError(
        `${name}: this is a MATLAB 7.3 file, which is HDF5 and cannot be read. Save it again with save(file, '-v7').`,
      );
    }
    for (const outer of this.elements(file.subarray(128))) {
      const [element] = outer.type === COMPRESSED ? this.elements(this.inflate(outer.bytes)) : [outer];
      if (element?.type === MATRIX) this.readArray(element.bytes);
    }
  }

  private damaged(): InputError {
    return new InputError(`${this.name}: the MATLAB file is damaged or cut short. Save it again.`);
  }

  private inflate(bytes: Uint8Array): Uint8Array {
    try {
      const inflated = inflateSync(bytes, { maxOutputLength: Math.max(1, this.limits.bytes - this.unpacked) });
      this.unpacked += inflated.length;
      return inflated;
    } catch (error) {
      if (error instanceof RangeError)
        enforce(this.name, 'or more unpacked bytes', this.limits.bytes + 1, this.limits.bytes);
      throw this.damaged();
    }
  }

  private *elements(bytes: Uint8Array): Generator<Element> {
    const view = viewOf(bytes);
    for (let at = 0; at + 8 <= bytes.length;) {
      const tag = view.getUint32(at, this.little);
      // A small element holds its length in the tag's upper half.
      const [type, length, start] =
        tag > 0xffff ? [tag & 0xffff, tag >>> 16, at + 4] : [tag, view.getUint32(at + 4, this.little), at + 8];
      if (start + length > bytes.length) throw this.damaged();
      yield { type, bytes: bytes.subarray(start, start + length) };
      at = type === COMPRESSED ? start + length : at + Math.ceil((start + length - at) / 8) * 8;
    }
  }

  private numbers(element: Element | undefined): { length: number; at(index: number): number } {
    const code = element && TYPES[element.type];
    if (!code) throw this.damaged();
    const [view, read, size] = [viewOf(element.bytes), ELEMENTS[code]!, Number(code[1])];
    const length = Math.floor(view.byteLength / size);
    return {
      length,
      at: (index) => {
        if (!(index >= 0 && index < length)) throw this.damaged();
        return read(view, index * size, this.little);
      },
    };
  }

  private readArray(bytes: Uint8Array): void {
    const [flagElement, shapeElement, label, first, second, third] = this.elements(bytes);
    if (!label) return;
    const flags = this.numbers(flagElement).at(0);
    const kind = flags & 0xff;
    if (kind < SPARSE_CLASS || kind > LAST_NUMERIC_CLASS || flags & COMPLEX_FLAG) return;
    const shape = this.numbers(shapeElement);
    if (shape.length !== 2) return;
    const [rows, columns] = [shape.at(0), shape.at(1)];
    if (![rows, columns].every((count) => Number.isInteger(count) && count >= 0)) throw this.damaged();
    enforce(this.name, 'cells', (this.cells += Math.max(rows * columns, rows, columns)), 2 * this.limits.cells);
    const values = this.numbers(kind === SPARSE_CLASS ? third : first);
    if (kind !== SPARSE_CLASS && values.length < rows * columns) throw this.damaged();
    const dense = sharedDense(rows, columns);
    if (kind === SPARSE_CLASS) {
      const [rowOf, starts] = [this.numbers(first), this.numbers(second)];
      for (let j = 0, k = 0; j < columns; j++)
        for (; k < starts.at(j + 1); k++) dense.values[rowOf.at(k) * columns + j] = values.at(k);
    } else
      for (let j = 0; j < columns; j++)
        for (let i = 0; i < rows; i++) dense.values[i * columns + j] = values.at(j * rows + i);
    this.arrays.set(new TextDecoder().decode(label.bytes), dense);
  }
}

/** The file's real two-dimensional arrays, by name. */
export function readMat(bytes: Uint8Array, name: string, limits: Limits): Map<string, Dense> {
  return new MatReader(bytes, name, limits).arrays;
}
