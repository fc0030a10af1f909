import type { Words } from '@entropick/core';
import { fact, largerDeterminant, nats } from '../words.js';

export const words: Words = {
  facts: ({ entropyNats }) => fact('Entropy', entropyNats, nats),
  gain: largerDeterminant,
};
