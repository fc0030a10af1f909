import type { CriterionOption } from '@entropick/core';

export const TARGETS: CriterionOption = {
  kind: 'names',
  description: 'The variables to learn about, which cannot be chosen',
};
