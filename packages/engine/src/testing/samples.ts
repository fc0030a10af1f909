import {
  type AnyCriterion,
  type Constraint,
  type CriterionInput,
  declaredOptions,
  type Dense,
  forEachCompletion,
  isInputError,
  type Problem,
  range,
  rootNode,
  sample,
  satisfies,
  seededRandom,
  type Solution,
  toRows,
} from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';

export const SHAPES = ['generic', 'correlated', 'singular', 'duplicates', 'tied', 'mixed-units', 'huge'] as const;
export type Shape = (typeof SHAPES)[number];

function dense(rows: readonly (readonly number[])[]): Dense {
  return { rows: rows.length, columns: rows[0].length, values: Float64Array.from(rows.flat()) };
}

/** Rows whose Gram matrix has the shape. */
function loadings(shape: Shape, n: number, width: number, random: () => number): number[][] {
  const common = range(width).map(() => 2 * random() - 1);
  const rows = range(n).map((i) => {
    const magnitude = shape === 'mixed-units' ? 10 ** (8 * random() - 4) : shape === 'huge' ? 1e60 : 0.5 + random();
    return range(width).map((j) => {
      if (shape === 'tied') return Number(j === i % width) + Number(j === width - 1);
      return magnitude * (shape === 'correlated' ? common[j] + 0.1 * random() : 2 * random() - 1);
    });
  });
  if (shape === 'duplicates') [rows[1], rows[n - 1]] = [rows[0], rows[0].map(() => 0)];
  return rows;
}

/** An intercept, and factors of two levels in units of their own. */
function twoLevelRuns(n: number, terms: number, random: () => number): number[][] {
  const levels = range(terms).map(() => [10 * random(), 10 * random()]);
  return range(n).map(() => levels.map((pair, j) => pair[Number(j > 0 && random() < 0.5)]));
}

/** Small whole coefficients at an arbitrary scale: tight, loose, infeasible and fractional-only sets all occur. */
function randomConstraint(n: number, size: number, index: number, random: () => number): Constraint {
  const scale = 10 ** Math.floor(13 * random() - 6);
  const indices = sample(range(n), 2 + Math.floor(random() * (n - 1)), random).sort((a, b) => a - b);
  const whole = indices.map(() => [-2, -1, 1, 2, 3][Math.floor(5 * random())]);
  const typical = (whole.reduce((sum, value) => sum + value, 0) * size) / n;
  const sense = (['<=', '<=', '>=', '='] as const)[Math.floor(4 * random())];
  const rhs = Math.round(typical + 3 * random() - 1.5) + (random() < 0.1 ? 0.5 : 0);
  return {
    name: `row ${index + 1}`,
    indices,
    values: whole.map((value) => value * scale),
    sense,
    rhs: rhs * scale,
  };
}

/** A seeded problem of 7 to 11 candidates for any criterion; undefined where the criterion refuses the input. */
export function sampleProblem(criterion: AnyCriterion, seed: number, rowCount = 0): Problem | undefined {
  const random = seededRandom(seed);
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const shape = SHAPES[seed % SHAPES.length];
  const n = between(7, 11);
  const size = between(2, n - 4);
  const factor = loadings(shape, n, shape === 'singular' ? size + between(0, 3) : n + 2, random);
  const terms = between(1, Math.min(size, 4));
  const spare = sample(range(n), 4, random);
  const targets = criterion.takes?.includes('targets') ? spare.slice(2, between(3, 4)) : undefined;
  const defaults = declaredOptions(criterion).map(([key, option]) => [key, option.default]);
  const common: CriterionInput = {
    names: range(n).map(String),
    size,
    include: random() < 0.25 ? [spare[0]] : [],
    exclude: [...(random() < 0.25 ? [spare[1]] : []), ...(targets ?? [])],
    covariance: dense(factor.map((a) => factor.map((b) => a.reduce((sum, value, j) => sum + value * b[j], 0)))),
    design: {
      matrix: dense(shape === 'mixed-units' ? twoLevelRuns(n, terms, random) : loadings(shape, n, terms, random)),
      terms: range(terms).map(String),
    },
    top: criterion.takes?.includes('top') ? between(1, size) : undefined,
    targets,
    options: Object.fromEntries(defaults),
    neutral: 0,
  };
  const input = criterion.sample?.(common, random) ?? common;
  const rows = range(rowCount).flatMap((index) => toRows(randomConstraint(n, size, index, random)));
  try {
    const problem = {
      criterion: criterion.name,
      n,
      size,
      include: input.include,
      exclude: input.exclude,
      rows,
      copies: 1,
      neutral: 0,
      data: criterion.prepare(input),
    };
    enumerate(criterion, { ...problem, rows: [] });
    return problem;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Every feasible subset with a finite score, the best first. */
export function enumerate(criterion: AnyCriterion, problem: Problem): Solution[] {
  return withWorkspace((workspace) => {
    const objective = criterion.create(problem.data, workspace);
    const solutions: Solution[] = [];
    forEachCompletion(rootNode(problem), (candidates) => {
      const subset = candidates.toSorted((a, b) => a - b);
      const value = satisfies(problem.rows, subset) ? objective.score(subset) : -Infinity;
      if (value > -Infinity) solutions.push({ subset, value, source: 'enumeration' });
    });
    return solutions.sort((a, b) => b.value - a.value);
  });
}
