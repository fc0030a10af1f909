import { proofExtent, type Words } from '@entropick/core';
import { fact, largerDeterminant, largerEach } from '../words.js';

export const words: Words = {
  facts: (details) => [
    ...fact(
      'D-efficiency',
      details.dEfficiencyFloor,
      (floor) =>
        `at least ${(Math.floor(1000 * floor + 1e-3) / 10).toFixed(1)}% of the best design's (${proofExtent({ details })})`,
    ),
    ...fact('Per run', details.dEfficiency, (value) => `det(XᵀX/runs)^(1/terms) = ${Number(value.toPrecision(5))}`),
  ],
  gain: largerDeterminant,
  benefit: (gain, { terms }) => `the precision of ${largerEach(gain, terms)} more runs`,
};
