import { type Dense, type Noise, range } from '@entropick/core';

/** In correlation units: the most that printing is allowed to explain. */
const MOST_ROUNDING = 5e-3;
/** The bits of a single-precision number; half precision has fewer. */
const SINGLE_BITS = 24;
/** Fewer distinct entries than this say nothing of how they were stored. */
const LEAST_EVIDENCE = 6;

/** The most digits that the entries have. */
export interface StoredPrecision {
  readonly digits: number;
  readonly decimals: number;
  /** Where they were once in single or half precision: its bits. */
  readonly bits?: number;
  /** Whether they look rounded, unlike whole numbers or a few that were typed in. */
  readonly looksRounded: boolean;
}

function bitsOf(value: number): number {
  return Math.abs(value)
    .toString(2)
    .replace('.', '')
    .replace(/^0+|0+$/g, '').length;
}

/** Judged by a sample of a few thousand entries. */
export function storedPrecision({ values, rows: n }: Dense): StoredPrecision {
  const sample = new Set<number>();
  for (let at = 0, step = Math.ceil(n / 60) ** 2; at < values.length; at += step + Number(step > 1))
    if (values[at] !== 0) sample.add(Math.abs(values[at]));
  let [digits, decimals, bits, printedSingles] = [1, -Infinity, 0, true];
  for (const value of sample) {
    const [mantissa, exponent] = value.toExponential().split('e');
    const count = mantissa.replace('.', '').length;
    digits = Math.max(digits, count);
    decimals = Math.max(decimals, count - 1 - Number(exponent));
    if (bits <= SINGLE_BITS) bits = Math.max(bits, bitsOf(value));
    printedSingles &&=
      count >= 17 ? Math.fround(value) === value : Number(Math.fround(value).toPrecision(count)) === value;
  }
  const enough = sample.size >= LEAST_EVIDENCE && decimals > 0;
  const most = (test: (value: number) => boolean): boolean => 2 * [...sample].filter(test).length > sample.size;
  // Short binary fractions such as 0.375 are exact. Rounded ones fill their bits, and need many more decimal digits.
  const binary = enough && bits > 8 && bits <= SINGLE_BITS && most((value) => bitsOf(value) > bits - 4);
  const printed =
    enough && digits >= 8 && printedSingles && most((value) => Number(value.toPrecision(7)) !== value);
  return {
    digits,
    decimals,
    bits:
      binary && (bits === SINGLE_BITS || bits === 11)
        ? bits
        : printed && bits > SINGLE_BITS
          ? SINGLE_BITS
          : undefined,
    looksRounded: enough && digits >= 3 && digits <= 15,
  };
}

/** The most that storing may have moved entry (i, j), as a correlation. It errs towards accepting a matrix. */
export function roundingOf(
  { digits, decimals, bits }: StoredPrecision,
  roots: Float64Array,
): (i: number, j: number) => number {
  const relative = Math.max(1e-7, 0.5 * 10 ** (1 - digits), bits ? 2 ** -bits : 0);
  return (i, j) =>
    Math.min(MOST_ROUNDING, Math.max(relative, (0.5 * 10 ** -decimals) / (roots[i] * roots[j] || 1)));
}

/**
 * What the rounding can fake of each variance. `roots` are the standard deviations before any repair: one that
 * raised the variances shows that the noise is real, and how large it is.
 */
export function noiseOf(
  { values, rows: n }: Dense,
  stored: StoredPrecision,
  roots: Float64Array,
  repaired: boolean,
): Noise | undefined {
  const { digits, decimals, bits, looksRounded } = stored;
  if (!repaired && !bits && !looksRounded) return undefined;
  const lastDigit = (value: number): number =>
    10 ** Math.max(-decimals, Math.floor(Math.log10(value)) + 1 - digits);
  // Errors of size e lift a zero eigenvalue by up to 2e, and a repair among n of them by about 0.6·e·√n more.
  const reach = 2 + 0.6 * Math.sqrt(n);
  const shares = range(n).map((j) => {
    const variance = roots[j] ** 2;
    if (variance === 0) return 0;
    const error = bits ? 2 ** -bits : lastDigit(variance) / 2 / variance;
    return (
      Math.min(4 * MOST_ROUNDING, reach * error) + (3 * Math.max(0, values[j * (n + 1)] - variance)) / variance
    );
  });
  const fixedPoint = roots.every((root) => lastDigit(root ** 2) === 10 ** -decimals);
  const printed =
    digits > 15 ? 'its rounding' : fixedPoint ? `${Math.max(0, decimals)} decimals` : `${digits} digits`;
  const precision = bits ? `${bits === SINGLE_BITS ? 'single' : 'half'} precision` : printed;
  return { shares, certain: repaired || bits !== undefined, precision };
}
