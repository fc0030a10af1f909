// The memo knows no rows, so under a tight one its bounds are far too high. For any prices π ≥ 0, a feasible subset has
// score ≤ score + πᵀ(b − Ax), and the right side is a log-determinant too, with each variance scaled by e^(−πᵀa).
import { type Moves, type Node, type Objective, type Problem, range, type Row } from '@entropick/core';
import { countOperations } from '@entropick/linalg';

const ROUNDS = 50;
const MOST_ROWS = 50;
/** For a row whose largest coefficient is 1. */
const [FIRST_STEP, MOST_PRICE] = [0.02, 8];
/** Covers the rounding of the weights and their sum, as a share of their sizes. */
const ROUNDING = 1e-13;

/** Over the positions of the root's free candidates. */
interface DenseRow {
  readonly values: Float64Array;
  readonly rhs: number;
}

/** score ≤ score + constant + Σ weights, for every feasible completion. The weights follow the root's `free`. */
export interface Penalty {
  readonly constant: number;
  readonly weights: Float64Array;
}

/** Pairs that exclude each other need no price. */
export const mayNeedPrice = ({ values }: Row): boolean => values.length !== 2 || values.some((value) => value < 0);

/** Pseudo-variables take their kindest value. */
function denseRows({ rows, n, neutral }: Problem, { chosen, free }: Node): DenseRow[] {
  const positions = new Map(free.map((j, position) => [j, position]));
  const wide = rows.filter(mayNeedPrice).sort((a, b) => b.indices.length - a.indices.length);
  return wide.slice(0, MOST_ROWS).map((row) => {
    const largest = row.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    const values = new Float64Array(free.length);
    let rhs = row.rhs / largest + ROUNDING * (Math.abs(row.rhs / largest) + row.indices.length);
    row.indices.forEach((j, i) => {
      const value = row.values[i] / largest;
      if (positions.has(j)) values[positions.get(j)!] += value;
      else if (chosen.includes(j) || (j >= n - neutral && value < 0)) rhs -= value;
    });
    return { values, rhs };
  });
}

function penaltyOf(rows: readonly DenseRow[], prices: readonly number[], order: number): Penalty {
  const weights = new Float64Array(order);
  let constant = 0;
  rows.forEach(({ values, rhs }, r) => {
    constant += prices[r] * rhs;
    for (let i = 0; i < order; i++) weights[i] -= prices[r] * values[i];
  });
  return { constant, weights };
}

/** Fills up the picks, and then swaps while that raises the score with its weights. False where the moves fail. */
function improve(
  moves: Moves,
  ratios: Float64Array,
  { chosen, free, count }: Node,
  picks: number[],
  weights: Float64Array,
): boolean {
  const factors = weights.map(Math.exp);
  const best = (floor: number): number => {
    let found = -1;
    for (let i = 0; i < free.length; i++)
      if (ratios[free[i]] * factors[i] > floor && !picks.includes(i))
        [found, floor] = [i, ratios[free[i]] * factors[i]];
    countOperations(100 * free.length);
    return found;
  };
  if (!moves.load([...chosen, ...picks.map((i) => free[i])])) return false;
  while (picks.length < count) {
    moves.addRatios(ratios);
    const next = best(0);
    if (next < 0 || !moves.add(free[next])) return false;
    picks.push(next);
  }
  for (let slot = 0, calm = 0; calm < count && slot < 5 * count; slot++, calm++) {
    const member = picks[slot % count];
    moves.swapRatios(free[member], ratios);
    const next = best(factors[member] * (1 + 1e-9));
    if (next < 0) continue;
    if (!moves.swap(free[member], free[next])) return false;
    [picks[slot % count], calm] = [next, 0];
  }
  return true;
}

/**
 * Prices that about minimise the best penalised score, by steps that grow while a row's slack keeps its sign. They
 * depend on the problem alone, so that all threads get the same. Undefined where no row binds.
 */
export function priceRows(problem: Problem, objective: Objective, root: Node): Penalty | undefined {
  const rows = denseRows(problem, root);
  const moves = rows.length > 0 ? objective.moves?.(problem.size + 1) : undefined;
  if (!moves) return undefined;
  const { chosen, free } = root;
  const [ratios, picks] = [new Float64Array(problem.n), [] as number[]];
  const [steps, signs] = [rows.map(() => FIRST_STEP), rows.map(() => 0)];
  const tried: { prices: number[]; score: number; slacks: number[] }[] = [];
  let prices = rows.map(() => 0);
  while (
    tried.length < ROUNDS &&
    improve(moves, ratios, root, picks, penaltyOf(rows, prices, free.length).weights)
  ) {
    const slacks = rows.map(({ values, rhs }) => picks.reduce((left, i) => left - values[i], rhs));
    tried.push({ prices, score: objective.score([...chosen, ...picks.map((i) => free[i])]), slacks });
    if (prices.every((price, r) => price === 0 && slacks[r] >= 0)) break;
    prices = prices.map((price, r) => {
      const sign = slacks[r] < 0 ? 1 : price > 0 ? -1 : 0;
      steps[r] *= sign * signs[r] > 0 ? 1.3 : sign * signs[r] < 0 ? 0.6 : 1;
      signs[r] = sign;
      return Math.min(MOST_PRICE, Math.max(0, price + sign * steps[r]));
    });
  }
  // Every subset that was met speaks against each choice of prices.
  const estimates = tried.map((choice) =>
    Math.max(
      ...tried.map(({ score, slacks }) => slacks.reduce((sum, slack, r) => sum + choice.prices[r] * slack, score)),
    ),
  );
  const best = tried[estimates.indexOf(Math.min(...estimates))]?.prices;
  if (!best?.some((price) => price > 0)) return undefined;
  const { constant, weights } = penaltyOf(rows, best, free.length);
  const size = range(rows.length).reduce(
    (sum, r) => sum + best[r] * (Math.abs(rows[r].rhs) + root.count),
    root.count,
  );
  return { constant: constant + ROUNDING * size, weights };
}
