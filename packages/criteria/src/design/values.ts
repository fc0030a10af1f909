import { type CriterionInput, type Details, isInputError, range } from '@entropick/core';
import { cholesky, factorLogDeterminant, forwardSolve, gram, withWorkspace } from '@entropick/linalg';
import { type OrthonormalDesign, orthonormalise } from './orthonormal.js';
import {
  coefficientWeights,
  fromRawTerms,
  inRawTerms,
  padded,
  predictionWeights,
  type WeightRoot,
} from './weights.js';

const known = new WeakMap<OrthonormalDesign, WeightRoot[]>();

/** Those of the A- and the I-value. */
function weightsOf(input: CriterionInput, design: OrthonormalDesign): WeightRoot[] {
  if (!input.randomBlocks) return [coefficientWeights(design), predictionWeights(design, input.design!)];
  const plain = orthonormalise(input.randomBlocks.plain, '');
  return weightsOf(input.randomBlocks.plain, plain).map((root) =>
    fromRawTerms(design, padded(inRawTerms(plain, root), plain, design)),
  );
}

/** A design's D-, A- and I-values; none where it is singular. */
export function designValues(
  input: CriterionInput,
  subset: readonly number[],
): Pick<Details, 'dValue' | 'aValue' | 'iValue'> {
  let design: OrthonormalDesign;
  try {
    design = orthonormalise(input, '');
  } catch (error) {
    // A plugin's criterion may take a model whose columns are dependent.
    if (isInputError(error)) return {};
    throw error;
  }
  const { rows: k, columns: width, values } = design.vectors;
  const runs = [...subset, ...range(design.priorRank).map((l) => width - 1 - l)];
  if (!known.has(design)) known.set(design, weightsOf(input, design));
  return withWorkspace((workspace) => {
    const factor = gram(
      workspace.matrix(),
      workspace.from(runs.map((j) => range(k).map((i) => values[i * width + j]))),
    );
    if (!cholesky(factor, 1e-12)) return {};
    const [aValue, iValue] = known.get(design)!.map((root) =>
      forwardSolve(factor, workspace.from(root))
        .toValues()
        .reduce((sum, value) => sum + value * value, 0),
    );
    const { plain = input, logDeterminant = 0 } = input.randomBlocks ?? {};
    const own = design.offset + factorLogDeterminant(factor) - logDeterminant;
    return { dValue: Math.exp(own / plain.design!.terms.length), aValue, iValue };
  });
}
