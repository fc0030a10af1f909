import type { Blur, CriterionInput, Dense } from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import { ENTRY_ERROR } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { inflations, preciseFactor } from '../precision/precise-factor.js';
import { PRECISE_ZERO } from '../precision/tolerances.js';

/** Of a product with twice the digits, in the block or in the factor that follows it. */
const WORK_PER_ENTRY = 200;

/** A design in the file's own units. */
export interface RawDesign {
  readonly matrix: Dense;
  readonly prior?: Dense;
  /** For each term, a power of two near its largest value. */
  readonly magnitudes: readonly number[];
}

/** P + Σ a·aᵀ over the subset with twice the digits, each term divided by its magnitude. Pseudo-variables add nothing. */
export function preciseInformation(
  { matrix, prior, magnitudes }: RawDesign,
  subset: readonly number[],
): PreciseBlock {
  const k = matrix.columns;
  const block = new PreciseBlock(k, k, (i, j) =>
    prior ? prior.values[i * k + j] / magnitudes[i] / magnitudes[j] : 0,
  );
  for (const run of subset)
    if (run < matrix.rows) block.addOuter(magnitudes.map((magnitude, j) => matrix.values[run * k + j] / magnitude));
  countOperations(WORK_PER_ENTRY * k * k * (subset.length + k / 3));
  return block;
}

/** Whole numbers are exact, unless they are indefinite, which shows that they were rounded. */
function priorIsExact(design: RawDesign): boolean {
  const block = preciseInformation(design, []);
  const { variances } = preciseFactor(block, PRECISE_ZERO);
  return (
    design.prior!.values.every(Number.isSafeInteger) &&
    variances.every((variance, j) => block.get(j, j) >= -PRECISE_ZERO * variance)
  );
}

/**
 * With M the information, errors of a share e move ln det M by about e·Σ √(M_jj·M⁻¹_jj) if they are in the runs,
 * and by e·Σ P_jj·M⁻¹_jj if they are in the prior.
 */
export function designBlur(
  subsets: readonly (readonly number[])[],
  { noise }: CriterionInput,
  design: RawDesign,
): Blur[] {
  const prior = preciseInformation(design, []);
  const priorError = !design.prior || priorIsExact(design) ? 0 : ENTRY_ERROR;
  const cure = 'Centre and scale the factors, as with (year − 2015) / 5.';
  return subsets.flatMap((subset) => {
    const factor = preciseFactor(preciseInformation(design, subset), PRECISE_ZERO);
    let [ofRuns, ofPrior, ofNoise] = [0, 0, 0];
    inflations(factor).forEach((inflation, l) => {
      const term = factor.picked[l];
      const leverage = (inflation * prior.get(term, term)) / factor.variances[term];
      ofRuns += 2 * ENTRY_ERROR * Math.sqrt(inflation);
      ofPrior += priorError * leverage;
      ofNoise += (noise?.shares[term] ?? 0) * leverage;
    });
    // A term without a pivot has less information than the prior's rounding took from it.
    if (factor.picked.length < prior.rows) [ofRuns, ofPrior] = priorError > 0 ? [ofRuns, Infinity] : [Infinity, 0];
    const coarse = {
      amount: Infinity,
      cause: `What the prior says of some terms is within the noise of ${noise?.precision}. Give it with more digits. ${cure}`,
    };
    return [
      { amount: ofRuns, cause: `The model's columns nearly determine one another on these runs. ${cure}` },
      ...(ofPrior > 0
        ? [{ amount: ofPrior, cause: `What the prior says of some terms lies in its last digits. ${cure}` }]
        : []),
      ...(ofNoise > 0.5 ? [coarse] : []),
    ];
  });
}
