import { importGlpk } from '#platform';
import type { LinearSolver, Outcome, Program } from './solver.js';

let loading: Promise<LinearSolver> | undefined;
let solving = false;

/**
 * GLPK prints some troubles whatever its message level, through the console methods that it finds while it loads.
 * It gets stand-ins that are silent during a solve, and pass on whatever else is logged in the meantime.
 */
async function loadSilenced<T>(load: () => Promise<T>): Promise<T> {
  const { log, error } = console;
  const silenced =
    (print: typeof log): typeof log =>
    (...parts) =>
      void (solving || print.apply(console, parts));
  Object.assign(console, { log: silenced(log), error: silenced(error) });
  try {
    return await load();
  } finally {
    Object.assign(console, { log, error });
  }
}

/** Loads glpk.js, which is under the GPL, on first use. */
export function loadGlpk(): Promise<LinearSolver> {
  return (loading ??= importGlpk().then(async ({ default: create }) => {
    const glpk = await loadSilenced(create);
    const terms = (indices: readonly number[], values: readonly number[]): { name: string; coef: number }[] =>
      indices.map((j, i) => ({ name: `x${j}`, coef: values[i] }));
    const run = (
      { objective, lower, upper, rows, binary = [], gap = 0.01, seconds }: Program,
      integer: boolean,
    ): Outcome => {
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
        { msglev: glpk.GLP_MSG_OFF, presol: integer, tmlim: seconds, mipgap: gap },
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
        solving = true;
        try {
          if (!program.binary?.length) return run(program, false);
          const outcome = run(program, true);
          return outcome.status === 'unknown' && run(program, false).status === 'infeasible'
            ? { status: 'infeasible' }
            : outcome;
        } finally {
          solving = false;
        }
      },
    };
  }));
}
