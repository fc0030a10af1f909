import type { CriterionOption } from '@entropick/core';

export const TARGETS: CriterionOption = {
  kind: 'names',
  description: 'Targets: the sites to learn about, which cannot be chosen',
};
