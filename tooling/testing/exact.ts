// Exact arithmetic on doubles, as an independent judge of scores. Every double is a whole number times a power of two.

/** Whole numbers m and one exponent e, with each value equal to m·2^e. */
export function toWhole(rows) {
  const split = (value) => {
    let exponent = 0;
    for (; !Number.isInteger(value); value *= 2) exponent--;
    return [BigInt(value), exponent];
  };
  const parts = rows.map((row) => row.map(split));
  const exponent = Math.min(...parts.flat().map(([, own]) => own));
  return { exponent, whole: parts.map((row) => row.map(([value, own]) => value << BigInt(own - exponent))) };
}

export function logOf(value) {
  if (value <= 0n) return -Infinity;
  const dropped = Math.max(0, 4 * value.toString(16).length - 64);
  return Math.log(Number(value >> BigInt(dropped))) + dropped * Math.LN2;
}

/** Bareiss's elimination. Zero unless the matrix is positive definite. */
function definiteDeterminant(matrix) {
  const a = matrix.map((row) => [...row]);
  let previous = 1n;
  for (let p = 0; p < a.length; previous = a[p][p++]) {
    if (a[p][p] <= 0n) return 0n;
    for (let i = p + 1; i < a.length; i++)
      for (let j = p + 1; j < a.length; j++) a[i][j] = (a[i][j] * a[p][p] - a[i][p] * a[p][j]) / previous;
  }
  return previous;
}

/** How many roots of a polynomial with real roots only lie above x = m / 2^shift, by Descartes's rule. */
function rootsAbove(coefficients, m, shift) {
  const shifted = coefficients.map((value, power) => value << (shift * BigInt(power)));
  for (let end = shifted.length; end > 1; end--) for (let i = 1; i < end; i++) shifted[i] += shifted[i - 1] * m;
  const signs = shifted.filter((value) => value !== 0n).map((value) => value > 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The principal minors of the symmetric matrix whole·2^exponent. */
export class ExactMinors {
  known = new Map();

  constructor({ whole, exponent }) {
    Object.assign(this, { whole, exponent });
  }

  minor(subset) {
    const key = subset.reduce((bits, j) => bits | (1 << j), 0);
    if (!this.known.has(key))
      this.known.set(key, definiteDeterminant(subset.map((i) => subset.map((j) => this.whole[i][j]))));
    return this.known.get(key);
  }

  logDet(subset) {
    return logOf(this.minor(subset)) + subset.length * this.exponent * Math.LN2;
  }

  /** The least share of its variance that one of `members` keeps, given the rest of the subset. */
  leastShare(subset, members = subset) {
    if (this.minor(subset) === 0n) return 0;
    const without = (j) => subset.filter((other) => other !== j);
    return Math.min(
      ...members.map((j) => Math.exp(this.logDet(subset) - this.logDet(without(j)) - this.logDet([j]))),
    );
  }

  /** Σ ln of the `top` largest eigenvalues, to 1e-10. The matrix must be semidefinite. */
  logTop(subset, top) {
    const coefficients = [1n, ...subset.map(() => 0n)];
    for (let bits = 1; bits < 1 << subset.length; bits++) {
      const part = subset.filter((_, i) => bits & (1 << i));
      coefficients[part.length] += part.length % 2 ? -this.minor(part) : this.minor(part);
    }
    if (coefficients[top] === 0n) return -Infinity;
    const logSize = (l) => logOf(coefficients[l] < 0n ? -coefficients[l] : coefficients[l]);
    let sum = top * this.exponent * Math.LN2;
    for (let l = 1; l <= top; l++) {
      // Successive coefficients give each root to within a binomial factor.
      let [low, high] = [-6, 6].map((margin) => logSize(l) - logSize(l - 1) + margin);
      while (high - low > 2e-11) {
        const middle = (low + high) / 2;
        const power = Math.floor(middle / Math.LN2) - 50;
        const m = BigInt(Math.round(Math.exp(middle - power * Math.LN2))) << BigInt(Math.max(0, power));
        if (rootsAbove(coefficients, m, BigInt(Math.max(0, -power))) >= l) low = middle;
        else high = middle;
      }
      sum += low;
    }
    return sum;
  }
}

/** The minors of P + Σ a·aᵀ over some of the runs. */
export function exactInformation(runs, prior) {
  const terms = [...runs[0].keys()];
  const [a, p] = [toWhole(runs), toWhole(prior ?? terms.map(() => terms.map(() => 0)))];
  const exponent = Math.min(2 * a.exponent, p.exponent);
  return (subset) => {
    const entry = (i, j) =>
      (subset.reduce((sum, run) => sum + a.whole[run][i] * a.whole[run][j], 0n) <<
        BigInt(2 * a.exponent - exponent)) +
      (p.whole[i][j] << BigInt(p.exponent - exponent));
    return new ExactMinors({ exponent, whole: terms.map((i) => terms.map((j) => entry(i, j))) });
  };
}
