// Arithmetic on numbers that were typed as decimals. Each result carries a bound on its rounding error, so that
// 0.1 + 0.2 equals 0.3 at any scale, while numbers that differ in their first 14 digits stay apart.

export interface Inexact {
  readonly value: number;
  /** The value that was meant lies within this of `value`. */
  readonly error: number;
}

/** Spreadsheets save 15 digits, so a third may come as 0.333333333333333. */
const TYPED_ERROR = 4e-15;
/** The tolerance of a constraint covers an error of this share of a coefficient. */
const HARMLESS = 1e-13;

export const typed = (value: number): Inexact => ({
  value,
  error: Number.isInteger(value) ? 0 : TYPED_ERROR * Math.abs(value),
});

function result(value: number, inherited: number): Inexact {
  const exact = !Number.isFinite(value) || (inherited === 0 && Number.isSafeInteger(value));
  return { value, error: exact ? 0 : inherited + Number.EPSILON * Math.abs(value) };
}

export const ARITHMETIC: Record<string, (a: Inexact, b: Inexact) => Inexact> = {
  '+': (a, b) => result(a.value + b.value, a.error + b.error),
  '-': (a, b) => result(a.value - b.value, a.error + b.error),
  '*': (a, b) => result(a.value * b.value, a.error * Math.abs(b.value) + b.error * Math.abs(a.value)),
  '/': (a, b) => result(a.value / b.value, (a.error + b.error * Math.abs(a.value / b.value)) / Math.abs(b.value)),
};

/** a − b, or 0 where rounding alone may part them. NaN where either is. */
export function difference(a: Inexact, b: Inexact): number {
  return a.value === b.value || Math.abs(a.value - b.value) <= a.error + b.error ? 0 : a.value - b.value;
}

/**
 * The number that was meant. Only a subtraction of near equals loses enough digits to need mending, and other values
 * stay bit for bit, since checkpoints are matched on them.
 */
export function meant({ value, error }: Inexact): number {
  if (!(error > HARMLESS * Math.abs(value))) return value;
  if (Math.abs(value) <= error) return 0;
  for (let digits = 1; digits <= 15; digits++) {
    const short = Number(value.toPrecision(digits));
    const change = Math.abs(short - value);
    if (change <= error) return change > HARMLESS * Math.abs(value) ? short : value;
  }
  return value;
}
