import type { Access } from '@entropick/io';
import { formulate } from './formulate.js';
import type { ProblemOptions } from './options.js';
import { readQuestion, sizeOf } from './question.js';
import { readStart } from './run.js';
import { makeTask } from './task.js';

/** How the data were read. */
export interface Preview {
  candidates: number;
  /** The first thousand. */
  names: string[];
  terms?: string[];
  /** The columns that constraints can use. */
  attributes: string[];
  hasCoordinates: boolean;
  notes: string[];
}

/** With `whole`, it also raises every input error that a solve would raise before its search. */
export async function preview(options: ProblemOptions, access: Access, whole: boolean): Promise<Preview> {
  const question = await readQuestion(options, access);
  if (whole) {
    const formulation = formulate(question, sizeOf(question));
    await makeTask(formulation, 1);
    await readStart(formulation);
  }
  const { names, design, sites, coordinates } = question.dataset;
  return {
    candidates: names.list.length,
    names: names.list.slice(0, 1000),
    terms: design?.terms,
    attributes: sites?.columns ?? [],
    hasCoordinates: coordinates !== undefined,
    notes: question.reader.notes,
  };
}
