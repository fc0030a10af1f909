// Orthogonal two-level designs, which an exchange seldom finds beyond about twelve runs.
import { range } from '@entropick/core';

type Signs = number[][];

const isPrime = (n: number): boolean =>
  n > 2 && range(Math.floor(Math.sqrt(n)) - 1).every((i) => n % (i + 2) !== 0);

/** Paley's matrix of order p + 1: quadratic characters modulo p, with a border. */
function conference(p: number): Signs {
  const squares = new Set(range(p).map((i) => (i * i) % p));
  const character = (x: number): number => (x === 0 ? 0 : 2 * Number(squares.has((x + p) % p)) - 1);
  return [
    [0, ...range(p).map(() => 1)],
    ...range(p).map((i) => [character(-1), ...range(p).map((j) => character(j - i))]),
  ];
}

/** A matrix of ±1 with orthogonal columns, by Paley's two constructions and Sylvester's. That gives every multiple of 4 up to 48, and most beyond. */
export function hadamard(order: number): Signs | undefined {
  if (order === 1) return [[1]];
  if (order % 4 !== 0 && order !== 2) return undefined;
  if (isPrime(order - 1)) return conference(order - 1).map((row, i) => row.with(i, 1));
  const half = order / 2;
  const doubled = hadamard(half);
  if (doubled)
    return [1, -1].flatMap((sign) => doubled.map((row) => [...row, ...row.map((entry) => sign * entry)]));
  if (half % 4 !== 2 || !isPrime(half - 1)) return undefined;
  return conference(half - 1).flatMap((row) => [
    row.flatMap((entry) => (entry === 0 ? [1, -1] : [entry, entry])),
    row.flatMap((entry) => (entry === 0 ? [-1, -1] : [entry, -entry])),
  ]);
}

/**
 * About `runs` rows of signs with balanced, orthogonal columns. Where the factors are at most half the runs, each row is
 * followed by its mirror image, which leaves the main effects clear of two-factor interactions.
 */
export function orthogonalRuns(runs: number, factors: number): Signs | undefined {
  const order = 4 * Math.floor((runs + 1) / 4);
  if (factors >= order) return undefined;
  const half = 2 * factors <= order ? hadamard(order / 2) : undefined;
  if (half) return half.flatMap((row) => [row.slice(0, factors), row.slice(0, factors).map((sign) => -sign)]);
  return hadamard(order)?.map((row) => row.slice(1, factors + 1).map((sign) => sign * row[0]));
}
