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
  readonly seconds: number;
}

/** `unknown` covers a timeout and every numerical trouble: it proves nothing. */
export type Outcome =
  | { readonly status: 'optimal' | 'feasible'; readonly x: number[] }
  | { readonly status: 'infeasible' | 'unknown'; readonly x?: undefined };

export interface LinearSolver {
  solve(program: Program): Outcome;
}
