import type { Access } from '@entropick/io';
import { formulate } from '../problem/formulate.js';
import { largestSize } from '../run/max-size.js';
import { type Inspection, inspectionOf } from './inspect.js';
import type { ProblemOptions } from '../options/options.js';
import { readQuestion, sizeOf } from '../problem/question.js';
import { readStart } from '../run/run.js';
import { makeTask } from '../run/task.js';

/** What `inspect` gives, but with the candidates counted. */
export interface Preview extends Omit<Inspection, 'candidates'> {
  candidates: number;
  /** The first thousand. */
  names: string[];
  /** The columns that constraints can use. */
  attributes: string[];
  hasCoordinates: boolean;
}

/** With `whole`, it also raises every input error that a solve would raise before its search. */
export async function preview(options: ProblemOptions, access: Access, whole: boolean): Promise<Preview> {
  const question = await readQuestion(options, access);
  if (whole) {
    const formulation = formulate(
      question,
      options.maxSize === undefined ? sizeOf(question) : largestSize(question),
    );
    await makeTask(formulation, 1);
    await readStart(formulation);
  }
  const { names, design, table, sites = table, coordinates } = question.dataset;
  return {
    ...inspectionOf(question.reader, names.list, design?.terms),
    candidates: names.list.length,
    names: names.list.slice(0, 1000),
    attributes: sites?.columns ?? [],
    hasCoordinates: coordinates !== undefined,
  };
}
