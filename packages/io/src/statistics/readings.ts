import type { Dense } from '@entropick/core';

/** One row per time and one column per site, with NaN for a gap. */
export interface Readings {
  readonly names: string[];
  readonly data: Dense;
}

/** In place. */
export function keepColumns({ names, data }: Readings, kept: readonly number[]): Readings {
  if (kept.length === names.length) return { names, data };
  const { values, rows, columns } = data;
  for (let t = 0, at = 0; t < rows; t++) for (const j of kept) values[at++] = values[t * columns + j];
  return {
    names: kept.map((j) => names[j]),
    data: { rows, columns: kept.length, values: values.subarray(0, rows * kept.length) },
  };
}
