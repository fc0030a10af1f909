import { type Dense, isInputError, sharedDense } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { addEntry, type Arrays, unreadable } from './arrays.js';
import { readNpy } from './npy.js';

/** What scipy.sparse.save_npz writes, in the formats csr, csc and coo. */
function sparseMatrix(arrays: Arrays, format: string, name: string, limits: Limits): Dense {
  const damaged = unreadable(
    name,
    'the sparse matrix is damaged, or not in the format csr, csc or coo. Save it again.',
  );
  const [shape, data, indices, starts, row, col] = ['shape', 'data', 'indices', 'indptr', 'row', 'col'].map(
    (key) => arrays.get(key)?.values,
  );
  const compressed = indices && starts && ['csr', 'csc'].includes(format);
  if (!data || shape?.length !== 2 || !shape.every((count) => Number.isInteger(count) && count >= 0)) throw damaged;
  if (!compressed && !(row && col)) throw damaged;
  enforce(name, 'cells', Math.max(shape[0] * shape[1], ...shape), limits.cells);
  const dense = sharedDense(shape[0], shape[1]);
  for (let k = 0, major = 0; k < data.length; k++) {
    while (compressed && starts[major + 1] <= k) major++;
    const [i, j] = !compressed ? [row![k], col![k]] : format === 'csr' ? [major, indices[k]] : [indices[k], major];
    if (!addEntry(dense, i, j, data[k])) throw damaged;
  }
  return dense;
}

/** The real arrays of up to two dimensions among an archive's .npy files. */
export function readNpz(members: Record<string, Uint8Array>, name: string, limits: Limits): Arrays {
  const arrays: Arrays = new Map();
  let cells = 0;
  for (const [member, bytes] of Object.entries(members)) {
    try {
      const array = readNpy(bytes, `${name}#${member}`, limits);
      enforce(name, 'cells', (cells += array.values.length), 2 * limits.cells);
      arrays.set(member.replace(/\.npy$/, ''), array);
    } catch (error) {
      // Text and scalars are often saved beside the matrix.
      if (!isInputError(error) || error.code !== 'unreadable-file') throw error;
    }
  }
  if (!members['format.npy'] || !arrays.has('shape')) return arrays;
  const format = new TextDecoder().decode(members['format.npy'].subarray(-12)).replaceAll('\0', '').slice(-3);
  return new Map([['', sparseMatrix(arrays, format, name, limits)]]);
}
