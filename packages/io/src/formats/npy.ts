import { type InputError, sharedDense } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { ELEMENTS, type StoredArray, unreadable, viewOf } from './arrays.js';

export function readNpy(bytes: Uint8Array, name: string, limits: Limits): StoredArray {
  const fail = (cause: string): InputError =>
    unreadable(name, `${cause}. Save a two-dimensional array of real numbers with numpy.save.`);
  if (bytes.length < 12) throw fail('the file is cut short');
  const view = viewOf(bytes);
  const [from, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const header = new TextDecoder().decode(bytes.subarray(from, from + Math.min(length, 4096)));
  const type = /'descr':\s*'([<>|=])(\w\d)'/.exec(header);
  const shape = /'shape':\s*\((\d+)L?,\s*(?:(\d+)L?,?\s*)?\)/.exec(header);
  const read = type && ELEMENTS[type[2]];
  if (!read) throw fail('the element type is not a real number');
  if (!shape) throw fail('the array has neither one nor two dimensions');
  const [rows, columns, size] = [Number(shape[1]), Number(shape[2] ?? 1), Number(type[2][1])];
  enforce(name, 'cells', Math.max(rows * columns, rows, columns), limits.cells);
  if (from + length + rows * columns * size > bytes.length) throw fail('the file is cut short');
  const [rowStep, columnStep] = /'fortran_order':\s*True/.test(header) ? [1, rows] : [columns, 1];
  const dense = sharedDense(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++)
      dense.values[i * columns + j] = read(
        view,
        from + length + (i * rowStep + j * columnStep) * size,
        type[1] !== '>',
      );
  }
  return type[2] === 'b1' ? { ...dense, logical: true } : dense;
}
