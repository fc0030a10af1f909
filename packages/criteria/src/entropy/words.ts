import { type Details, percent, type Words } from '@entropick/core';
import { type Phrase, propose, say } from '@entropick/core/internal';
import { fact, largerDeterminant, largerEach, nats } from '../words.js';

/** Less than this share would not show in the figures. */
const SLIGHT = 0.002;

const advice = ({ unexplained = NaN, unexplainedAtRandom = NaN, noun = 'site' }: Details): Phrase | undefined =>
  unexplained > (1 + SLIGHT) * unexplainedAtRandom
    ? say`This choice predicts the other ${noun}s worse than a typical random one: it leaves ${percent(unexplained)} of their variance unexplained, against ${percent(unexplainedAtRandom)}. Entropy favours outlying ${noun}s. To predict the rest, use ${propose('criterion', 'variance')}.`
    : undefined;

export const words: Words = {
  facts: ({ entropyNats }) => fact('Entropy', entropyNats, nats),
  gain: largerDeterminant,
  // The determinant is the product of each pick's variance, given the picks before it.
  benefit: (gain, { picks }) => `${largerEach(gain, picks)} more new variation per pick`,
  advice: (details) => advice(details)?.toString(),
  adviceParts: (details) => advice(details)?.parts,
};
