import { decimal, percent, type Words } from '@entropick/core';
import { fact, information } from '../words.js';

export const words: Words = {
  facts: (details) => [
    ...information(details),
    ...fact(
      'Targets',
      details.varianceRemoved,
      (share) =>
        `${percent(share)} of their variance is removed, and ${percent(1 - share)} is left (geometric mean)`,
    ),
    ...fact(
      "Targets' log-det",
      details.targetsRemaining,
      (left) => `${decimal(details.targetsBefore, 4)} before, ${decimal(left, 4)} left`,
    ),
  ],
  benefit: (gain, { targets }) => `${percent(-Math.expm1(-gain / targets))} less variance left at the targets`,
};
