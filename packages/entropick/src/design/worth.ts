// What a design is worth, in coded units. It is about the runs alone, without a prior.
import { type DesignExplanation, type Details, range, type Remark, type TermReport } from '@entropick/core';
import { note } from '@entropick/core/internal';
import { someRows } from '@entropick/io/internal';
import {
  cholesky,
  columnSquares,
  copy,
  forwardSolve,
  gram,
  invert,
  type Matrix,
  transpose,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import type { Formulation } from '../problem/formulation.js';
import type { Picked } from '../problem/model.js';
import { aliasesOf, SINGULAR } from './aliases.js';
import { CodedRuns } from './coded-runs.js';
import { powerOf } from './power.js';

export interface Worth {
  readonly details: Details;
  readonly remarks: readonly Remark[];
  /** Undefined for a design whose runs alone are singular. */
  explain?(): DesignExplanation;
}

/** Candidates times terms: past this, predictions are made at a sample of the candidates. */
const MOST_ENTRIES = 3e6;
const SLICE = 2048;
const QUANTILES = 101;
/** A picture of more terms than this cannot be read. */
const MOST_CORRELATED = 45;
const ROUNDING = 1e-12;

/** The variance of a prediction at each of these picks, ascending. */
function predictionVariances(
  coded: CodedRuns,
  information: Matrix,
  places: readonly Picked[],
  workspace: Workspace,
): Float64Array {
  const [factor, rows, columns, squares] = range(4).map(() => workspace.matrix());
  cholesky(copy(factor, information));
  const variances = new Float64Array(places.length);
  for (let first = 0; first < places.length; first += SLICE) {
    const slice = places.slice(first, first + SLICE);
    rows.resize(slice.length, information.rows);
    slice.forEach((place, i) => rows.row(i).set(coded.row(place)));
    variances.set(columnSquares(squares, forwardSolve(factor, transpose(columns, rows))).row(0), first);
  }
  return variances.sort();
}

/** By term. Under random blocks, a term that is constant within each block is tested against the blocks, and any other within them. */
function degreesOfFreedom(
  { varianceRatio = 0 }: Formulation,
  rows: readonly number[][],
  picks: readonly Picked[],
): number[] {
  const terms = range(rows[0].length);
  if (varianceRatio === 0) return terms.map(() => rows.length - terms.length);
  const lastIn = new Map(picks.map(({ block }, i) => [block, i]));
  const isWhole = terms.map((j) =>
    rows.every((row, i) => Math.abs(row[j] - rows[lastIn.get(picks[i].block)!][j]) < ROUNDING),
  );
  const whole = isWhole.filter(Boolean).length;
  return isWhole.map((own) => (own ? lastIn.size - whole : rows.length - lastIn.size - (terms.length - whole)));
}

function termReports(
  formulation: Formulation,
  coded: CodedRuns,
  freedom: readonly number[],
  information: Matrix,
  inverse: Matrix,
): TermReport[] {
  const { terms, units, hasIntercept } = coded.model;
  const { guesses } = formulation.question.dataset.design!;
  return terms.map((name, j) => {
    const standardError = Math.sqrt(inverse.get(j, j)) / (units?.[j] ?? 1);
    const alone = information.get(j, j) - (hasIntercept ? information.get(0, j) ** 2 / information.get(0, 0) : 0);
    const inflation = hasIntercept && j === 0 ? null : inverse.get(j, j) * alone;
    if (!guesses)
      return {
        name,
        standardError,
        inflation,
        power: freedom[j] > 0 ? powerOf(1 / standardError, freedom[j]) : null,
      };
    // A count or a proportion has a known variance, so the guess itself can be tested against zero.
    const power =
      guesses.family === 'gaussian' ? null : powerOf(Math.abs(guesses.parameters[name]) / standardError, Infinity);
    return { name, standardError, inflation, power };
  });
}

function correlationsOf(coded: CodedRuns, rows: readonly number[][]): Omit<DesignExplanation, 'variances'> {
  const { terms, leftOut, hasIntercept } = coded.model;
  const own = range(terms.length).slice(Number(hasIntercept)).slice(0, MOST_CORRELATED);
  const lacking = leftOut.slice(0, MOST_CORRELATED - own.length);
  const columns = [
    ...own.map((j) => rows.map((row) => row[j])),
    ...lacking.map(([i, j]) => rows.map((row) => row[i] * row[j])),
  ];
  const units = columns.map((column) => {
    const mean = hasIntercept ? column.reduce((a, b) => a + b) / column.length : 0;
    const length = Math.sqrt(column.reduce((sum, value) => sum + (value - mean) ** 2, 0));
    return column.map((value) => (length > ROUNDING ? (value - mean) / length : 0));
  });
  return {
    terms: [...own.map((j) => terms[j]), ...lacking.map(([i, j]) => `${terms[i]}:${terms[j]}`)],
    modelTerms: own.length,
    correlations: units.map((a) =>
      units.map((b) => Number(a.reduce((sum, value, i) => sum + value * b[i], 0).toFixed(4))),
    ),
  };
}

export function worthOf(formulation: Formulation, picks: readonly Picked[]): Worth {
  const { design, names } = formulation.question.dataset;
  if (!design) return { details: {}, remarks: [] };
  const stated = design.guesses ? { guesses: design.guesses } : {};
  const coded = new CodedRuns(formulation);
  const rows = picks.map((pick) => coded.row(pick));
  const [runs, k] = [rows.length, rows[0].length];
  return withWorkspace((workspace) => {
    const information = gram(workspace.matrix(), workspace.from(coded.whitened(rows, picks)));
    const inverse = workspace.matrix();
    const logDeterminant = invert(inverse, information, SINGULAR);
    if (logDeterminant === -Infinity) return { details: stated, remarks: [] };

    const candidates = someRows(names.list.length, Math.ceil(MOST_ENTRIES / k / coded.fixedBlocks));
    const places = candidates.flatMap((candidate) =>
      range(coded.fixedBlocks).map((block) => ({ candidate, block })),
    );
    const variances = predictionVariances(
      coded,
      information,
      [...places, ...(candidates.length < names.list.length ? picks : [])],
      workspace,
    );
    const terms = termReports(formulation, coded, degreesOfFreedom(formulation, rows, picks), information, inverse);
    const powers = terms.slice(Number(coded.model.hasIntercept)).map(({ power }) => power);
    const alias = aliasesOf(coded, picks)?.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const isSampled = candidates.length < names.list.length || design.onGrid?.isSample;
    return {
      details: {
        ...stated,
        codedEfficiency: Math.exp(logDeterminant / k) / runs,
        aEfficiency: k / runs / range(k).reduce((sum, j) => sum + inverse.get(j, j), 0),
        gEfficiency: k / runs / variances.at(-1)!,
        terms,
        ...(powers.length > 0 && !powers.includes(null) && { leastPower: Math.min(...(powers as number[])) }),
        ...(alias !== undefined && { largestAlias: alias < ROUNDING ? 0 : alias }),
      },
      remarks: isSampled
        ? [note('sampled', 'The G-efficiency is from a sample of the candidates, so it may be too high.')]
        : [],
      explain: () => ({
        ...correlationsOf(coded, rows),
        variances: range(QUANTILES).map(
          (i) => variances[Math.round((i * (variances.length - 1)) / (QUANTILES - 1))],
        ),
      }),
    };
  });
}
