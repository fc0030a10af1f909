export interface Program {
  /** Maximised. */
  readonly objective: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** No variable may repeat in a row. */
  readonly rows: readonly {
    readonly indices: readonly number[];
    readonly values: readonly number[];
    readonly rhs: number;
    readonly equality?: boolean;
  }[];
  /** The variables that must be 0 or 1. */
  readonly binary?: readonly number[];
  /** How far from the optimum an integer point may be, as a share. By default 0.01. */
  readonly gap?: number;
  readonly seconds: number;
}

/** A hint, whatever its status: nothing is closed or fixed on it. `unknown` covers a timeout and numerical trouble. */
export type Outcome =
  | { readonly status: 'optimal' | 'feasible'; readonly x: number[] }
  | { readonly status: 'infeasible' | 'unknown'; readonly x?: undefined };

export interface LinearSolver {
  solve(program: Program): Outcome;
}

/** A program that takes longer than this costs more than it can save. */
const SECONDS = 0.5;

/** The solver's answer. A throw, or a point that is not one finite number per variable, is `unknown`. */
export function consult(solver: LinearSolver, program: Omit<Program, 'seconds'>): Outcome {
  try {
    const outcome = solver.solve({ ...program, seconds: SECONDS });
    if (outcome.status === 'infeasible') return { status: 'infeasible' };
    if (outcome.x?.length === program.objective.length && outcome.x.every(Number.isFinite)) return outcome;
  } catch {
    // GLPK aborts on some ill-scaled programs, and the search can do without any one of them.
  }
  return { status: 'unknown' };
}
