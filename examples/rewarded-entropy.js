// A criterion with an option and words of its own: entropy, plus a bonus for each chosen site that is --preferred.
import { InputError } from '@entropick/core';
import { logDeterminant, schurComplement } from '@entropick/linalg';

export default {
  kind: 'criterion',
  name: 'rewarded-entropy',
  description: 'Entropy, plus a bonus for each preferred site',
  question: 'Which sites hold the most information, if I would rather use some of them?',
  source: 'covariance',
  options: {
    preferred: { kind: 'names', description: 'The sites that earn the bonus', implies: true },
    bonus: { kind: 'number', least: 0, most: 20, default: 1, description: 'What each of them adds to the score' },
  },
  words: { facts: ({ preferredChosen }) => [['Preferred', `${preferredChosen} of those chosen`]] },
  sample: (input) => ({ ...input, options: { ...input.options, preferred: [0, 2] } }),
  offers: ['covariance'],
  // Scaling a site's row and column by e^(bonus/2) adds the bonus to every log-determinant that has it.
  prepare({ covariance, options: { preferred = [], bonus } }) {
    if (!covariance) throw new InputError('rewarded-entropy needs a covariance.');
    const n = covariance.rows;
    const scale = (j) => (preferred.includes(j) ? Math.exp(bonus / 2) : 1);
    const values = covariance.values.map((value, at) => value * scale(Math.floor(at / n)) * scale(at % n));
    return { values, n, preferred };
  },
  create({ values, n, preferred }, workspace) {
    const [c, matrix] = [workspace.matrix().load(values, n, n), workspace.matrix()];
    return {
      score: (subset) => logDeterminant(c, subset, 1e-10),
      condition({ chosen, free }) {
        const offset = schurComplement(matrix, c, chosen, free, 1e-10);
        const worthless = free.filter((j, i) => offset === -Infinity || matrix.get(i, i) <= 1e-10 * c.get(j, j));
        return worthless.length > 0 ? { worthless } : { covariance: () => ({ matrix, offset }) };
      },
      details: (subset) => ({ preferredChosen: subset.filter((j) => preferred.includes(j)).length }),
    };
  },
};
