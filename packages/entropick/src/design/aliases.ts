import { crossProduct, gram, invert, multiply, withWorkspace } from '@entropick/linalg';
import type { Picked } from '../problem/model.js';
import type { CodedRuns } from './coded-runs.js';

/** In multiplications: about a fifth of a second. */
const MOST_WORK = 2e9;
/** A design counts as singular where the other terms explain all but this share of one. */
export const SINGULAR = 1e-12;

/**
 * The bias that each interaction outside the model puts on each main effect: those rows of (XᵀX)⁻¹XᵀX₂.
 * Undefined where the runs are singular, or the interactions too many.
 */
export function aliasesOf(coded: CodedRuns, picks: readonly Picked[]): number[] | undefined {
  const { mainEffects, leftOut, terms } = coded.model;
  if (leftOut.length === 0) return [];
  if (leftOut.length * picks.length * (terms.length + 200) > MOST_WORK) return undefined;
  const rows = picks.map((pick) => coded.row(pick));
  return withWorkspace((workspace) => {
    const [own, others] = [rows, rows.map((row) => coded.leftOut(row))].map((each) =>
      workspace.from(coded.whitened(each, picks)),
    );
    const [inverse, overlap, aliases] = [workspace.matrix(), workspace.matrix(), workspace.matrix()];
    if (invert(inverse, gram(overlap, own), SINGULAR) === -Infinity) return undefined;
    multiply(aliases, inverse, crossProduct(overlap, own, others));
    return mainEffects.flatMap((term) => Array.from(aliases.row(term)));
  });
}
