import { type CriterionInput, type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { allowedCandidates } from '../covariance/matrix.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { preciseFactor } from '../precision/precise-factor.js';
import { PRECISE_ZERO } from '../precision/tolerances.js';

/** A column counts as a mix of the earlier ones where they leave at most this share of its length. */
const DEPENDENT = 1e-11;

export interface OrthonormalDesign {
  /** One column per candidate, then zeros for the pseudo-variables, then the prior's rows. */
  readonly vectors: Dense;
  readonly priorRank: number;
  /** Lower triangular: it takes a run, each term divided by its magnitude, to its vector. */
  readonly transform: readonly (readonly number[])[];
  /** What the change of basis took from every score. */
  readonly offset: number;
  /** For each term, a power of two near its largest value. */
  readonly magnitudes: readonly number[];
}

/**
 * Rows g with Σ g·gᵀ = prior. In raw units, such as years and their squares, what the prior says of the last term lies
 * in its fourteenth digit. So no pivot is dropped that twice the digits can tell from zero.
 */
function priorRows({ values, rows: k }: Dense): number[][] {
  const roots = range(k).map((i) => 2 ** Math.round(Math.log2(values[i * (k + 1)] || 1) / 2));
  const block = new PreciseBlock(k, k, (i, j) => values[i * k + j] / roots[i] / roots[j]);
  return preciseFactor(block, PRECISE_ZERO).rows.map((row) => roots.map((root, j) => row[j] * root));
}

function dependence(terms: readonly string[], term: number, mix: readonly number[]): InputError {
  const partners = terms.filter((_, i) => i < term && Math.abs(mix[i]) > 1e-6).map((name) => `"${name}"`);
  const cause = partners.length > 0 ? `is a linear combination of ${listed(partners)}` : 'is zero';
  return new InputError(
    say`The model column "${terms[term]}" ${cause} on the candidates, so no design can estimate it. Drop the column, or choose a smaller ${mention('model')}.`,
    'model',
  );
}

/** Gram–Schmidt, twice over, on the allowed candidates and the prior, scaled so that a typical design has information I. */
function gramSchmidt(design: NonNullable<CriterionInput['design']>, input: CriterionInput): OrthonormalDesign {
  const { rows: n, columns: k, values } = design.matrix;
  const prior = design.prior ? priorRows(design.prior) : [];
  const width = n + input.neutral + prior.length;
  const vectors = sharedDense(k, width);
  const allowed = allowedCandidates(input);
  const weights = new Float64Array(width).fill(1, n);
  for (const j of allowed) weights[j] = Math.max(1, input.size) / allowed.length;
  const inner = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let j = 0; j < width; j++) sum += weights[j] * a[j] * b[j];
    return sum;
  };
  const basis = range(k).map((i) => vectors.values.subarray(i * width, (i + 1) * width));
  /** Each basis vector as a mix of the original columns at unit length. */
  const mixes: number[][] = [];
  const [magnitudes, lengths]: number[][] = [[], []];
  let offset = 0;
  basis.forEach((column, term) => {
    for (let j = 0; j < n; j++) column[j] = values[j * k + term];
    prior.forEach((row, l) => (column[n + input.neutral + l] = row[term]));
    const magnitude =
      2 ** Math.round(Math.log2(column.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-300)));
    magnitudes.push(magnitude);
    for (let j = 0; j < width; j++) column[j] /= magnitude;
    const original = Math.sqrt(inner(column, column));
    lengths.push(original);
    const mix = range(k).map((i): number => (i === term ? 1 : 0));
    let length = original;
    for (let pass = 0, before = Infinity; pass < 2 && length < before / 2; pass++) {
      for (let earlier = 0; earlier < term; earlier++) {
        const other = basis[earlier];
        const overlap = inner(column, other);
        for (let j = 0; j < width; j++) column[j] -= overlap * other[j];
        for (let i = 0; i <= earlier; i++) mix[i] -= (overlap / original) * mixes[earlier][i];
      }
      [before, length] = [length, Math.sqrt(inner(column, column))];
    }
    if (!(length > DEPENDENT * original)) throw dependence(design.terms, term, mix);
    for (let j = 0; j < width; j++) column[j] /= length;
    mixes.push(mix.map((share) => (share * original) / length));
    offset += 2 * (Math.log(length) + Math.log(magnitude));
  });
  const transform = mixes.map((mix) => mix.map((share, j) => share / lengths[j]));
  return { vectors, priorRank: prior.length, transform, offset, magnitudes };
}

const known = new WeakMap<CriterionInput, OrthonormalDesign>();

/** Once for each input: a result's comparisons need it again. */
export function orthonormalise(input: CriterionInput, criterion: string): OrthonormalDesign {
  if (!input.design)
    throw new InputError(
      say`The criterion "${criterion}" needs ${mention('candidates')}: a table of possible runs.`,
      'criterion',
    );
  return known.get(input) ?? known.set(input, gramSchmidt(input.design, input)).get(input)!;
}
