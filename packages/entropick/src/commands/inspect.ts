import type { Remark } from '@entropick/core';
import { readDataset, Reader, readSideConditions, readSiteNames, type Shape } from '@entropick/io';
import { inputsIn } from '@entropick/io/internal';
import { listOrSample } from '../grid/sampling.js';
import type { ProblemOptions } from '../options/options.js';
import { type SolveOptions, splitOptions } from './solve.js';

/** How the input was read. */
export interface Inspection {
  formatVersion: 1;
  /** What the main input was read as. */
  role: string;
  candidates: string[];
  /** Of a design's model. */
  terms?: string[];
  /** The main input first, and then each table beside it. */
  shapes: Shape[];
  notes: string[];
  remarks: Remark[];
}

export function inspectionOf(
  { shapes, notes, remarks }: Reader,
  candidates: readonly string[],
  terms?: string[],
): Inspection {
  return {
    formatVersion: 1,
    role: shapes[0].role,
    candidates: [...candidates],
    ...(terms && { terms }),
    shapes,
    notes,
    remarks,
  };
}

/** Reads the input as `solve` would, and solves nothing. */
export async function inspect(problem: SolveOptions): Promise<Inspection> {
  const { options, hooks } = await splitOptions(problem);
  return listOrSample(options, (access) => inspectWith(new Reader(access), options, hooks.signal));
}

async function inspectWith(reader: Reader, options: ProblemOptions, signal?: AbortSignal): Promise<Inspection> {
  // A table of sites can be looked at before a kernel is chosen.
  if (options.sites !== undefined && inputsIn(options).length === 0)
    return inspectionOf(reader, (await readSiteNames(reader, options.sites, options)).list);
  const dataset = await readDataset(reader, { ...options, signal });
  const { names, design } = dataset;
  if (design?.onGrid?.isSample)
    reader.note('sampled', 'The grid is too large to list, so these candidates are a sample of it.');
  const barred = [
    ...(await names.resolve(reader, options.exclude, 'exclude')),
    ...(await names.resolve(reader, options.targets, 'targets')),
  ];
  await readSideConditions(reader, dataset, options, new Set([...barred, ...(dataset.targets ?? [])]));
  return inspectionOf(reader, names.list, design?.terms);
}
