import { forEachCompletion, hasFewCompletions, type Node, range, type Row, satisfies } from '@entropick/core';
import { provenEmpty } from './certificate.js';
import { programRows, RowSystem } from './polytope.js';
import { propagate } from './propagate.js';
import { consult, type LinearSolver } from './solver.js';
import { roundedDown } from './whole-rows.js';

/** Checking this many completions costs about one LP. */
const FEW_COMPLETIONS = 500;

/** Whether a node has a feasible completion, where propagation or enumeration can tell. */
export function plainlyFeasible(rows: readonly Row[], node: Node): boolean | undefined {
  if (node.count < 0 || node.count > node.free.length || !propagate(rows, node)) return false;
  if (!hasFewCompletions(node, FEW_COMPLETIONS)) return undefined;
  let found = false;
  forEachCompletion(node, (subset) => (found ||= satisfies(rows, subset)));
  return found;
}

/**
 * True only with a proof that no completion meets the rows: a tree whose every leaf is checked here. An integer
 * program's own "infeasible" comes with nothing to check. `goOn` is asked before each LP.
 */
export function refute(solver: LinearSolver, rows: readonly Row[], root: Node, goOn: () => boolean): boolean {
  const open = [root];
  for (let node = open.pop(); node; node = open.pop()) {
    const feasible = plainlyFeasible(rows, node);
    if (feasible === false) continue;
    if (feasible || !goOn()) return false;
    const { chosen, free, count } = node;
    const polytope = new RowSystem(rows.map((row) => roundedDown(row, node))).at(node);
    const zeros = free.map(() => 0);
    const { status, x } = consult(solver, {
      objective: zeros,
      lower: zeros,
      upper: free.map(() => 1),
      rows: programRows(polytope),
    });
    if (status === 'unknown') return false;
    if (!x && provenEmpty(solver, polytope)) continue;
    const position = x
      ? range(x.length).reduce((a, b) => (Math.abs(x[b] - 0.5) < Math.abs(x[a] - 0.5) ? b : a))
      : 0;
    const rest = free.toSpliced(position, 1);
    open.push({ chosen, free: rest, count }, { chosen: [...chosen, free[position]], free: rest, count: count - 1 });
  }
  return true;
}
