import { type Constraint, type Dense, InputError, range } from '@entropick/core';
import { type Arrays, namedArrays } from '../formats/arrays.js';

export function sparseConstraint(
  name: string,
  coefficients: ArrayLike<number>,
  sense: Constraint['sense'],
  rhs: number,
): Constraint {
  const indices = range(coefficients.length).filter((j) => coefficients[j] !== 0);
  return { name, indices, values: indices.map((j) => coefficients[j]), sense, rhs };
}

/** As MATLAB's and SciPy's linprog name them. */
const SYSTEMS: [matrix: string, rhs: string, sense: Constraint['sense'], label: string][] = [
  ['A', 'b', '<=', 'row'],
  ['Aineq', 'bineq', '<=', 'inequality'],
  ['A_ub', 'b_ub', '<=', 'inequality'],
  ['Aeq', 'beq', '=', 'equality'],
  ['A_eq', 'b_eq', '=', 'equality'],
];

/** Ax ≤ b and Aeq·x = beq, with any bounds lb and ub that force a candidate in or out. */
export function constraintsFromArrays(name: string, arrays: Arrays, n: number): Constraint[] {
  const fail = (cause: string): InputError => new InputError(`${name}: ${cause}.`, 'constraints');
  const variable = (key: string): Dense | undefined => {
    const [first, second] = namedArrays(arrays, key);
    if (second !== undefined) throw fail(`both ${first} and ${second} could be meant. Save only one`);
    return arrays.get(first);
  };
  if (!SYSTEMS.some(([matrix]) => variable(matrix)))
    throw fail('expected the variables A and b, for Ax ≤ b, or Aeq and beq');
  const rows = SYSTEMS.flatMap(([matrix, rhs, sense, label]) => {
    const [a, b] = [variable(matrix), variable(rhs)];
    if (!a?.values.length && !b?.values.length) return [];
    if (!a || !b) throw fail(`expected the variables ${matrix} and ${rhs} together`);
    // NumPy saves a single row as a vector.
    const count = a.columns === 1 && a.rows === n && b.values.length === 1 ? 1 : a.rows;
    if (a.values.length !== count * n || b.values.length !== count)
      throw fail(
        `${matrix} is ${a.rows}×${a.columns} and ${rhs} has ${b.values.length} entries. ${matrix} needs ${n} columns, and ${rhs} an entry for each of its rows`,
      );
    if (![a, b].every(({ values }) => values.every(Number.isFinite)))
      throw fail(`${matrix} and ${rhs} must hold finite numbers only`);
    return range(count).map((r) =>
      sparseConstraint(`${label} ${r + 1}`, a.values.subarray(r * n, (r + 1) * n), sense, b.values[r]),
    );
  });
  const bounds = (['lb', 'ub'] as const).flatMap((key) => {
    const limits = variable(key)?.values;
    if (limits?.length !== n) return [];
    const binding = range(n).filter((j) => (key === 'lb' ? limits[j] > 0 : limits[j] < 1));
    return binding.map((j): Constraint => ({
      name: `${key}(${j + 1})`,
      indices: [j],
      values: [1],
      sense: key === 'lb' ? '>=' : '<=',
      rhs: limits[j],
    }));
  });
  return [...rows, ...bounds];
}
