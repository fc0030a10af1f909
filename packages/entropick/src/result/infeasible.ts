import { type Details, type Remark, rootNode } from '@entropick/core';
import { note } from '@entropick/core/internal';
import type { Formulation } from '../problem/formulation.js';
import { doubtOfInfeasibility } from './accuracy.js';

function causeOf({ question, size }: Formulation, conflict: readonly string[]): string {
  const { cutoff } = question.search;
  const fixed = question.include.length + question.exclude.length > 0 ? ', with those included and excluded,' : '';
  const names = conflict.map((name) => `"${name}"`).join(', ');
  if (conflict.length > 1)
    return `no subset of size ${size}${fixed} meets these constraints together: ${names}. Relax one of them.`;
  if (conflict.length > 0) return `no subset of size ${size}${fixed} meets this constraint: ${names}. Relax it.`;
  if (cutoff !== undefined)
    return `no feasible subset of size ${size} reaches the cutoff ${cutoff}. Lower the cutoff, or leave it out.`;
  return `every subset of size ${size}${fixed} breaks a constraint or is singular. Relax the constraints, or change the size.`;
}

/** Says why there is no subset, with a smallest conflict where one can be proven. */
export async function explainInfeasible(
  formulation: Formulation,
): Promise<{ remarks: Remark[]; details: Details }> {
  const { problem } = formulation;
  const lp = problem.rows.length > 0 ? await import('@entropick/lp') : undefined;
  const conflict = lp?.conflictingRows(await lp.loadGlpk(), problem.rows, rootNode(problem));
  const doubt = conflict ? undefined : doubtOfInfeasibility(formulation);
  return {
    remarks: [...(doubt ? [doubt] : []), note('infeasible', `Infeasible: ${causeOf(formulation, conflict ?? [])}`)],
    details: { ...(doubt && { decimals: 0 }), ...(conflict?.length && { conflict }) },
  };
}
