import type { LinearSolver, Outcome, Program } from './solver.js';

let loading: Promise<LinearSolver> | undefined;

/** Loads glpk.js, which is under the GPL, on first use. */
export function loadGlpk(): Promise<LinearSolver> {
  return (loading ??= import('glpk.js/node').then(async ({ default: create }) => {
    const glpk = await create();
    const terms = (indices: readonly number[], values: readonly number[]): { name: string; coef: number }[] =>
      indices.map((j, i) => ({ name: `x${j}`, coef: values[i] }));
    const run = ({ objective, lower, upper, rows, binary = [], seconds }: Program, integer: boolean): Outcome => {
      const { result } = glpk.solve(
        {
          name: 'entropick',
          objective: { direction: glpk.GLP_MAX, name: 'value', vars: terms([...objective.keys()], objective) },
          subjectTo: rows.map(({ indices, values, rhs, equality }, r) => ({
            name: `r${r}`,
            vars: terms(indices, values),
            bnds: { type: equality ? glpk.GLP_FX : glpk.GLP_UP, lb: rhs, ub: rhs },
          })),
          bounds: lower.map((lb, j) => ({
            name: `x${j}`,
            type: upper[j] === Infinity ? glpk.GLP_LO : glpk.GLP_DB,
            lb,
            ub: upper[j] === Infinity ? 0 : upper[j],
          })),
          binaries: integer ? binary.map((j) => `x${j}`) : undefined,
        },
        // A presolved LP reports infeasibility as "undefined", like a timeout; a MIP needs the presolver.
        { msglev: glpk.GLP_MSG_OFF, presol: integer, tmlim: seconds, mipgap: 0.01 },
      );
      if (result.status === glpk.GLP_NOFEAS) return { status: 'infeasible' };
      if (result.status !== glpk.GLP_OPT && result.status !== glpk.GLP_FEAS) return { status: 'unknown' };
      return {
        status: result.status === glpk.GLP_OPT ? 'optimal' : 'feasible',
        x: objective.map((_, j) => result.vars[`x${j}`]),
      };
    };
    return {
      solve(program) {
        if (!program.binary?.length) return run(program, false);
        const outcome = run(program, true);
        return outcome.status === 'unknown' && run(program, false).status === 'infeasible'
          ? { status: 'infeasible' }
          : outcome;
      },
    };
  }));
}
