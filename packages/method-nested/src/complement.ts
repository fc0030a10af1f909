// Past half the candidates it is shorter to pick those that are left out: ldet A[S,S] = ldet A + ldet A⁻¹[T,T],
// where T is the rest.
import type { Node } from '@entropick/core';
import { invert, type Matrix, type Workspace } from '@entropick/linalg';

/** The inverse is used only where its rounding moves a score by less than this. */
const MOST_ERROR = 1e-7;

/** The terms for the candidates that are left out, with an allowance for their rounding. Undefined where that is large. */
export function invertedTerms(
  matrices: readonly Matrix[],
  workspace: Workspace,
): { matrices: Matrix[]; offset: number } | undefined {
  const inverses = matrices.map(() => workspace.matrix());
  let [offset, error] = [0, 0];
  for (const [term, matrix] of matrices.entries()) {
    const n = matrix.rows;
    const logDeterminant = invert(inverses[term], matrix);
    if (logDeterminant === -Infinity) return undefined;
    offset += logDeterminant;
    // With unit variances, n times the inverse's trace bounds the condition number. Each pivot is off by ε times that.
    let trace = 0;
    for (let j = 0; j < n; j++) trace += matrix.get(j, j) * inverses[term].get(j, j);
    error += 2 * n * Number.EPSILON * n * trace;
  }
  return error < MOST_ERROR ? { matrices: inverses, offset: offset + error } : undefined;
}

/** The node in terms of what it leaves out of `candidates`, or the other way round. `held` are chosen in both. */
export function complementOf(
  { chosen, free, count }: Node,
  candidates: readonly number[],
  held: readonly number[],
): Node {
  const present = new Set([...chosen, ...free]);
  const usable = new Set(candidates);
  const open = free.filter((j) => usable.has(j));
  return {
    chosen: [...held, ...candidates.filter((j) => !present.has(j))],
    free: open,
    count: open.length - count,
  };
}
