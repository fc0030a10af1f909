// MATLAB's level 5 format, which `save` writes up to -v7.
import { inflate } from '#platform';
import { type Dense, type InputError, sharedDense } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { addEntry, type Arrays, ELEMENTS, fromColumns, unreadable, viewOf } from './arrays.js';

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
const [MATRIX, COMPRESSED] = [14, 15];
const [STRUCT_CLASS, SPARSE_CLASS, LAST_NUMERIC_CLASS] = [2, 5, 15];
const [LOGICAL_FLAG, COMPLEX_FLAG] = [0x200, 0x800];

interface Element {
  readonly type: number;
  readonly bytes: Uint8Array;
}

class MatReader {
  private readonly arrays: Arrays = new Map();
  private readonly little: boolean;
  private unpacked = 0;
  private cells = 0;

  constructor(
    private readonly file: Uint8Array,
    private readonly name: string,
    private readonly limits: Limits,
  ) {
    if (file.length < 128) throw this.damaged();
    this.little = file[126] === 0x49;
    if (viewOf(file).getUint16(124, this.little) === 0x200) {
      throw unreadable(
        name,
        `this is a MATLAB 7.3 file, which is HDF5 and cannot be read. Save it again with save(file, '-v7').`,
      );
    }
  }

  async read(): Promise<Arrays> {
    for (const outer of this.elements(this.file.subarray(128))) {
      const [element] = outer.type === COMPRESSED ? this.elements(await this.inflate(outer.bytes)) : [outer];
      if (element?.type === MATRIX) this.readArray(element.bytes);
    }
    return this.arrays;
  }

  private damaged(): InputError {
    return unreadable(this.name, 'the MATLAB file is damaged or cut short. Save it again.');
  }

  private async inflate(bytes: Uint8Array): Promise<Uint8Array> {
    try {
      const inflated = await inflate(bytes, Math.max(1, this.limits.bytes - this.unpacked));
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

  /** A struct's field has no name of its own, and comes with its `path`. */
  private readArray(bytes: Uint8Array, path: readonly string[] = []): void {
    const parts = this.elements(bytes);
    const next = (): Element | undefined => parts.next().value;
    const [flagElement, shapeElement, label] = [next(), next(), next()];
    // What has no name at all is MATLAB's own store for objects and function handles.
    if (!label || (path.length === 0 && label.bytes.length === 0)) return;
    const names = path.length > 0 ? path : [new TextDecoder().decode(label.bytes)];
    const flags = this.numbers(flagElement).at(0);
    const kind = flags & 0xff;
    if ((kind < SPARSE_CLASS && kind !== STRUCT_CLASS) || kind > LAST_NUMERIC_CLASS || flags & COMPLEX_FLAG) return;
    const shape = this.numbers(shapeElement);
    if (shape.length !== 2) return;
    const [rows, columns] = [shape.at(0), shape.at(1)];
    if (![rows, columns].every((count) => Number.isInteger(count) && count >= 0)) throw this.damaged();
    if (kind === STRUCT_CLASS) return rows * columns === 1 ? this.readFields(next, names) : undefined;
    enforce(this.name, 'cells', (this.cells += Math.max(rows * columns, rows, columns)), 2 * this.limits.cells);
    const logical = (flags & LOGICAL_FLAG) !== 0;
    const dense =
      kind === SPARSE_CLASS ? this.sparse(rows, columns, logical, next) : this.full(rows, columns, next());
    this.arrays.set(names.join('.'), logical ? { ...dense, logical } : dense);
  }

  private readFields(next: () => Element | undefined, path: readonly string[]): void {
    enforce(this.name, 'levels of nesting', path.length, this.limits.jsonDepth);
    const [width, names] = [this.numbers(next()).at(0), next()?.bytes];
    if (!names || !(width >= 1)) return;
    for (let at = 0; at < names.length; at += width) {
      const field = next();
      if (field?.type !== MATRIX) throw this.damaged();
      const [name] = new TextDecoder().decode(names.subarray(at, at + Math.min(width, 64))).split('\0');
      this.readArray(field.bytes, [...path, name]);
    }
  }

  private full(rows: number, columns: number, element: Element | undefined): Dense {
    const values = this.numbers(element);
    if (values.length < rows * columns) throw this.damaged();
    return fromColumns(rows, columns, values.at);
  }

  private sparse(rows: number, columns: number, logical: boolean, next: () => Element | undefined): Dense {
    const [rowOf, starts] = [this.numbers(next()), this.numbers(next())];
    // A logical one has a byte for each entry, whatever its tag says.
    const values = logical ? { at: () => 1 } : this.numbers(next());
    const dense = sharedDense(rows, columns);
    for (let j = 0, k = 0; j < columns; j++)
      for (; k < starts.at(j + 1); k++) if (!addEntry(dense, rowOf.at(k), j, values.at(k))) throw this.damaged();
    return dense;
  }
}

/** The file's real two-dimensional arrays, by name. */
export async function readMat(bytes: Uint8Array, name: string, limits: Limits): Promise<Arrays> {
  return new MatReader(bytes, name, limits).read();
}
