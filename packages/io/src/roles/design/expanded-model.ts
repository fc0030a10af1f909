// A model whose columns R has made from a formula. They are the model, but a design's worth is stated in coded factors.
import { isInputError } from '@entropick/core';
import type { Reader } from '../../source/reader.js';
import { spansSame } from './coding.js';
import type { Covariates } from './model.js';
import { type Model, readModel } from './read-model.js';

/** Codes the model as our own reading of the formula does, if that spans the same columns. */
export async function codedAsFormula(
  reader: Reader,
  model: Model,
  formula: string,
  candidates: Covariates,
  offered: number,
): Promise<Model> {
  try {
    const ours = await readModel(reader, candidates, [], offered, { model: formula });
    const [own, same] = [model, ours].map(({ columnsOn, settings }) => columnsOn(settings));
    if (spansSame(own, same, candidates.rows.length)) return { ...model, coded: ours.coded };
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  reader.note(
    'model',
    "The power and the efficiencies are those of the model's own columns, each scaled from −1 to 1.",
    'model',
  );
  // The columns are no factors, so their products are no interactions.
  return { ...model, coded: () => ({ ...model.coded(), leftOut: [] }) };
}
