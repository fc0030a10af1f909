import { InputError } from '@entropick/core';
import { say, type Text } from '@entropick/core/internal';

export interface Limits {
  /** Of a file, and of what an archive unpacks to. */
  readonly bytes: number;
  readonly rows: number;
  readonly columns: number;
  readonly cells: number;
  /** Of a dense covariance matrix. */
  readonly order: number;
  /** Of a design, with replicates counted. */
  readonly candidates: number;
  readonly terms: number;
  readonly jsonDepth: number;
  readonly sizes: number;
  readonly expressionLength: number;
  readonly expressionDepth: number;
}

export const LIMITS: Limits = {
  bytes: 500 * 2 ** 20,
  rows: 20_000_000,
  // The widest field has 200,000 sites, and a few columns beside them.
  columns: 200_100,
  cells: 50_000_000,
  order: 6000,
  candidates: 1_000_000,
  terms: 500,
  jsonDepth: 32,
  sizes: 1000,
  expressionLength: 20_000,
  expressionDepth: 32,
};

export function enforce(place: Text, what: string, actual: number, limit: number): void {
  if (actual <= limit) return;
  const [shown, most] = [actual, limit].map((value) => value.toLocaleString('en'));
  throw new InputError(
    say`${place}: ${shown} ${what} is past the limit of ${most}. Use a smaller input.`,
    undefined,
    'past-limit',
  );
}
