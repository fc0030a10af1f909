// A bound on every design of a grid. In any basis and for any weights λ > 0, the trace T = Σ λ_t·M_tt is at most the
// runs times the most that one run adds. And T bounds the score: ldet M ≤ k·ln(T/k) − Σ ln λ_t by Hadamard's inequality,
// and tr(W·M⁻¹) ≥ (tr (Λ^½·W·Λ^½)^½)² / T by Cauchy and Schwarz. The basis and λ only decide how tight that is.
import { parityBound } from '@entropick/bound-natural/internal';
import { range, UNBOUNDED } from '@entropick/core';
import { symmetricEigen, withWorkspace } from '@entropick/linalg';
import { congruent, type GridProblem } from './grid-problem.js';
import { type Basis, isWithin, localBasis, type Measure, type Table } from './tables.js';

/** The rounds that improve the basis take about a tenth of a second together. */
const ROUNDS = { most: 60, work: 2e7 };
/** Covers the rounding of the tables and of the sums, as an amount of score. */
const ALLOWANCE = 1e-9;
const LEAST_POWER = 0.01;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** At least the greatest Σ weights_t·y_t² of any run. Each table is shared out among the largest ones that cover it. */
function mostPerRun(tables: readonly Table[], weights: readonly number[], uniform: Measure): number {
  const covers = tables.filter(({ reads }, t) =>
    tables.every((other, s) => !isWithin(reads, other.reads) || (other.reads.length === reads.length && s >= t)),
  );
  const shares = tables.map(
    ({ reads }, t) => weights[t] / covers.filter((cover) => isWithin(reads, cover.reads)).length,
  );
  return sum(
    covers.map((cover) => {
      const own = range(tables.length).filter((t) => isWithin(tables[t].reads, cover.reads));
      let most = 0;
      cover.forEach(
        uniform,
        (_cell, _share, run) => (most = Math.max(most, sum(own.map((t) => shares[t] * tables[t].value(run) ** 2)))),
      );
      return most;
    }),
  );
}

/** The sum of the roots of a matrix's eigenvalues, each first lowered by its rounding. */
function rootTrace(matrix: readonly (readonly number[])[]): number {
  return withWorkspace((workspace) => {
    const values = workspace.vector();
    if (!symmetricEigen(values, null, workspace.from(matrix))) return 0;
    const rounding = 4 * matrix.length * Number.EPSILON * values.get(0, 0);
    return sum(Array.from(values.row(0), (value) => Math.sqrt(Math.max(0, value - rounding))));
  });
}

/** With each table's part in the trace of a typical run, for the next round. */
function boundIn(
  problem: GridProblem,
  { tables, transform }: Basis,
): { bound: number; tables: Basis['tables']; parts: number[] } {
  const { sizes, varianceRatio, hardFactors, existing, prior, uniform } = problem;
  const k = tables.length;
  // A random block of n runs keeps 1/(1 + nη) of what it says of a term that is constant in it, and at most all of any other.
  const kept = (size: number): number[] =>
    tables.map(({ reads }) => (isWithin(reads, hardFactors) ? 1 / (1 + size * varianceRatio) : 1));
  const typical = range(k).map((t) => sum(sizes.map((size) => size * kept(size)[t])) / sum(sizes));
  const weights = problem.weights && congruent(transform, problem.weights);
  const lambda = typical.map((share, t) => (weights ? weights[t][t] / share ** 2 : 1 / share));
  const known = prior && congruent(transform, prior);
  const inPlace = (t: number): number =>
    sum(existing.map((row) => sum(row.map((value, j) => transform[t][j] * value)) ** 2));
  let trace = sum(lambda.map((weight, t) => weight * ((known?.[t][t] ?? 0) + inPlace(t))));
  for (const size of new Set(sizes)) {
    const runs = sum(sizes.filter((other) => other === size));
    trace +=
      runs *
      mostPerRun(
        tables,
        kept(size).map((share, t) => share * lambda[t]),
        uniform,
      );
  }
  const parts = lambda.map((weight, t) => weight * typical[t]);
  if (weights) {
    const scaled = weights.map((row, i) => row.map((value, j) => value * Math.sqrt(lambda[i] * lambda[j])));
    return { bound: Math.log(trace) - 2 * Math.log(rootTrace(scaled)), tables, parts };
  }
  const offset = problem.offset - sum(transform.map((mix, t) => 2 * Math.log(mix[t]) + Math.log(lambda[t])));
  return { bound: offset + k * Math.log(trace / k), tables, parts };
}

/** Titterington's multiplicative step, for each factor: a level gains where a run at it adds more to the trace. */
function reweighted(measure: Measure, tables: readonly Table[], parts: readonly number[], power: number): Measure {
  const squares = tables.map((table) => table.over(table.reads, measure, (run) => table.value(run) ** 2));
  return measure.map((shares, f) => {
    const own = range(tables.length).filter((t) => tables[t].reads.includes(f));
    const byLevel = own.map((t) => squares[t].summedOnto([f], measure).values);
    const gainAt = (level: number): number => sum(own.map((t, i) => parts[t] * byLevel[i][level])) / shares[level];
    // No level is given up, since the tables need a value at each.
    const next = shares.map((share, level) =>
      share > 0 && own.length > 0 ? Math.max(1e-9, share * gainAt(level) ** power) : share,
    );
    const total = next.reduce((a, b) => a + b);
    return next.map((share) => share / total);
  });
}

/** Where every column is ±1, the number of runs modulo 4 limits the determinant. */
function twoLevelBound({ tables, uniform, offset, weights, prior, existing, sizes }: GridProblem): number {
  let isSigns = !weights && !prior && existing.length === 0 && sum(sizes) >= tables!.length;
  for (const table of tables!)
    table.forEach(uniform, (cell) => (isSigns &&= Math.abs(Math.abs(table.values[cell]) - 1) < 1e-13));
  return isSigns ? offset + parityBound(sum(sizes), tables!.length) : Infinity;
}

/** It ignores --where and --replicates, which only take designs away. */
export function gridBound(problem: GridProblem): number {
  const { tables, weights } = problem;
  if (!tables) return UNBOUNDED;
  const k = tables.length;
  const work = 60 * sum(tables.map(({ values }) => values.length)) + 20 * k * k + (weights ? 2 * k ** 3 : 0);
  let best = { ...boundIn(problem, localBasis(tables, problem.uniform)), measure: problem.uniform };
  // A step that raises the bound is taken back, and the next one is shorter.
  for (
    let round = 1, power = 0.5;
    round < Math.min(ROUNDS.most, ROUNDS.work / work) && power > LEAST_POWER;
    round++
  ) {
    const measure = reweighted(best.measure, best.tables, best.parts, power);
    const next = { ...boundIn(problem, localBasis(tables, measure)), measure };
    if (next.bound < best.bound - ALLOWANCE) best = next;
    else power /= 3;
  }
  return Math.min(
    UNBOUNDED,
    twoLevelBound(problem) + ALLOWANCE,
    Number.isNaN(best.bound) ? Infinity : best.bound + ALLOWANCE,
  );
}
