// Seeded rows on which a floating-point simplex goes wrong, with an exact judge of each.
import { table } from './index.js';

export const between = (next, low, high) => low + Math.floor(next() * (high - low + 1));
export const oneOf = (next, list) => list[Math.floor(next() * list.length)];

export function someOf(next, n, count) {
  const keys = table(1, n, next)[0];
  return [...keys.keys()].sort((a, b) => keys[a] - keys[b]).slice(0, count);
}

/** Each makes the coefficients of one row, as whole numbers. */
const FAMILIES = [
  (next) => () => between(next, -2, 3),
  (next) => () => between(next, 0, 1),
  (next) => () => between(next, 10_000, 99_999),
  (next) => () => 10_000 * between(next, 5, 9),
  (next) => () => between(next, 1, 1e12),
  (next, offset = 10 ** between(next, 2, 13)) =>
    () =>
      offset + between(next, 1, 9),
  (next, large = 10 ** between(next, 3, 12)) =>
    () =>
      between(next, 1, 9) * oneOf(next, [1, 1, large]),
  (next) => () => between(next, -9, 9) * 10 ** between(next, 0, 9),
];

/** Rows that `planted` meets, most of them tightly. Now and then one is moved by a unit, so that it may not. */
export function awkwardRows(next, n, planted, count) {
  return table(1, count, (_, r) => {
    const whole = table(1, n, oneOf(next, FAMILIES)(next))[0];
    const used = planted.reduce((sum, j) => sum + whole[j], next() < 0.1 ? oneOf(next, [-1, 1]) : 0);
    const room = () => oneOf(next, [0, 0, 1, Math.abs(oneOf(next, whole) - oneOf(next, whole))]);
    const limits = oneOf(next, [
      [['=', used]],
      [['=', used]],
      [['<=', used + room()]],
      [['>=', used - room()]],
      [
        ['>=', used - room()],
        ['<=', used + room()],
      ],
    ]);
    // Cents, where the sums leave digits for them.
    const unit = Math.max(...whole.map(Math.abs)) < 1e11 ? oneOf(next, [1, 1, 100]) : 1;
    return limits.map(([sense, limit]) => ({
      name: `row ${r + 1} ${sense}`,
      sense,
      indices: [...whole.keys()].filter((j) => whole[j] !== 0),
      values: whole.filter((value) => value !== 0).map((value) => value / unit),
      rhs: limit / unit,
      holds(subset) {
        const excess = subset.reduce((sum, j) => sum + BigInt(whole[j]), -BigInt(limit));
        return sense === '=' ? excess === 0n : sense === '<=' ? excess <= 0n : excess >= 0n;
      },
    }));
  })[0].flat();
}

/** Answers each program truly, or with one of several lies. */
export function lyingSolver(honest, next) {
  const lies = [
    (program) => honest.solve(program),
    (program) => honest.solve(program),
    () => ({ status: 'infeasible' }),
    () => ({ status: 'unknown' }),
    ({ objective }) => ({ status: 'optimal', x: objective.map(() => between(next, 0, 1)) }),
    ({ objective }) => ({
      status: 'optimal',
      x: objective.map(() => (next() - 0.3) * 10 ** between(next, -320, 308)),
    }),
    ({ objective }) => ({ status: 'optimal', x: objective.map(() => oneOf(next, [NaN, Infinity, 0])) }),
    (program) =>
      honest.solve({ ...program, rows: program.rows.map((row) => ({ ...row, rhs: row.rhs - 0.2 * next() })) }),
    (program) => {
      const { status, x } = honest.solve(program);
      return { status, x: x?.map((value) => (next() < 0.1 ? 0 : value)) };
    },
    () => {
      throw new Error('The solver crashed.');
    },
  ];
  return { solve: (program) => oneOf(next, lies)(program) };
}
