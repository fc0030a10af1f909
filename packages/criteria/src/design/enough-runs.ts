import { type CriterionInput, InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { gram, symmetricEigen, withWorkspace } from '@entropick/linalg';
import type { OrthonormalDesign } from './orthonormal.js';

export function checkRuns(
  { vectors, priorRank }: OrthonormalDesign,
  { include, size: least, mostSize: size = least }: CriterionInput,
): void {
  const { rows: terms, columns: width, values } = vectors;
  const held = [...include, ...range(priorRank).map((l) => width - 1 - l)];
  const covered = withWorkspace((workspace) => {
    const levels = workspace.vector();
    const rows = workspace.from(held.map((j) => range(terms).map((i) => values[i * width + j])));
    symmetricEigen(levels, null, gram(workspace.matrix(), rows));
    return levels.row(0).filter((level) => level > 1e-13 * levels.data[0]).length;
  });
  const needed = include.length + terms - covered;
  if (size < needed) {
    throw new InputError(
      say`The model has ${terms} terms, so the design needs at least ${needed} runs, and the size is ${size}. Raise the size, or choose a smaller ${mention('model')}.`,
      'size',
    );
  }
}
