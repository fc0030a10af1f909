import { type BoundProvider, range, realPicks } from '@entropick/core';

/** Ehlich's bound: the greatest determinant of a matrix of diagonal blocks of 3s among −1s, with s on its diagonal. */
function ehlich(runs: number, terms: number): number {
  const withBlocks = (blocks: number): number => {
    let [sum, rest] = [blocks < terms ? (terms - blocks) * Math.log(runs - 3) : 0, 1];
    for (let i = 0; i < blocks; i++) {
      const size = Math.floor(terms / blocks) + Number(i < terms % blocks);
      sum += Math.log(runs - 3 + 4 * size);
      rest -= size / (runs - 3 + 4 * size);
    }
    return sum + Math.log(rest);
  };
  return Math.max(...range(terms).map((i) => withBlocks(i + 1)));
}

/** The most that ldet AᵀA can be for a matrix of ±1 with at least as many rows as columns. */
export function parityBound(runs: number, terms: number): number {
  if (runs % 4 === 0 || terms === 1) return terms * Math.log(runs);
  if (runs % 4 === 1) return (terms - 1) * Math.log(runs - 1) + Math.log(runs - 1 + terms);
  if (runs % 4 === 3) return ehlich(runs, terms);
  const halves = (runs - 2 + 2 * Math.floor(terms / 2)) * (runs - 2 + 2 * Math.ceil(terms / 2));
  return (terms > 2 ? (terms - 2) * Math.log(runs - 2) : 0) + Math.log(halves);
}

export const parity: BoundProvider<'design', 'parity'> = {
  kind: 'bound',
  name: 'parity',
  description: 'The determinant bounds of Hadamard, Barba, Ehlich and Wojtas, for models of two-level factors',
  needs: ['design'],
  create({ problem, traits }) {
    const twoLevelOffset = traits?.twoLevelOffset;
    const runs = realPicks(problem, []);
    let bound: number | undefined;
    return {
      bound({ vectors }, { node }) {
        if (twoLevelOffset === undefined || runs < vectors.rows)
          return { status: 'declined', reason: 'it needs a model of two-level factors, and no prior' };
        bound ??= parityBound(runs, vectors.rows) * (1 + 1e-13);
        return { status: 'cut', constant: twoLevelOffset + bound, weights: new Float64Array(node.free.length) };
      },
    };
  },
};
