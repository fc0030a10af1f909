import type { LinearSolver } from '@entropick/lp';
import { type Constraint, type Details, type Remark, rootNode } from '@entropick/core';
import { note } from '@entropick/core/internal';
import type { Formulation } from '../problem/formulation.js';
import { lift } from '../problem/model.js';
import { doubtOfInfeasibility } from './accuracy.js';

const MOST_LIMITS = 2;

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

/** For a few upper limits, such as a budget: how far each must be raised while the others hold. */
async function leastLimits(
  formulation: Formulation,
  conflict: readonly string[] | undefined,
  solver: LinearSolver,
): Promise<string> {
  const { problem, constraints, question } = formulation;
  const { leastDemanding } = await import('@entropick/lp/internal');
  const named = (name: string): Constraint[] => constraints.filter((other) => other.name === name);
  // A count, such as a spacing's, has no amount to raise.
  const limits = constraints.filter(
    ({ name, sense, values }) =>
      name !== '' &&
      sense === '<=' &&
      (conflict?.includes(name) ?? true) &&
      (name === 'budget' || values.some((value) => value !== 1)),
  );
  const sentences = limits.slice(0, MOST_LIMITS).flatMap((limit) => {
    if (named(limit.name).length > 1) return [];
    const others = problem.rows.filter(({ name }) => name !== limit.name);
    const found = leastDemanding(solver, limit, others, rootNode(problem));
    const picks = found && lift(formulation, found.subset);
    const reports = question.reductions.flatMap((reduction) => (picks && reduction.limits?.(picks)) ?? []);
    const { activity: value = NaN, rhs = NaN } = reports.find(({ name }) => name === limit.name) ?? {};
    if (!(value > rhs)) return [];
    const [needed, more] = [value, value - rhs].map((amount) => Number(amount.toPrecision(12)));
    // Constants may have moved across the inequality, so the limit as typed is known only where its text ends with it.
    const isPlain = limit.name === 'budget' || Number(/<=\s*(\S+)$/.exec(limit.name)?.[1]) === rhs;
    const what =
      limit.name === 'budget' ? 'budget' : conflict?.length === 1 ? 'limit' : `limit for "${limit.name}"`;
    return ` ${found!.isLeast ? 'The least' : 'A'} feasible ${what} is ${isPlain ? needed : `${more} higher`}.`;
  });
  return sentences.join('');
}

/** Says why there is no subset, with a smallest conflict where one can be proven. */
export async function explainInfeasible(
  formulation: Formulation,
): Promise<{ remarks: Remark[]; details: Details }> {
  const { problem } = formulation;
  const lp = problem.rows.length > 0 ? await import('@entropick/lp') : undefined;
  const solver = await lp?.loadGlpk();
  const conflict = lp?.conflictingRows(solver!, problem.rows, rootNode(problem));
  const cure = solver ? await leastLimits(formulation, conflict, solver) : '';
  const doubt = conflict ? undefined : doubtOfInfeasibility(formulation);
  return {
    remarks: [
      ...(doubt ? [doubt] : []),
      note('infeasible', `Infeasible: ${causeOf(formulation, conflict ?? [])}${cure}`),
    ],
    details: { ...(doubt && { decimals: 0 }), ...(conflict?.length && { conflict }) },
  };
}
