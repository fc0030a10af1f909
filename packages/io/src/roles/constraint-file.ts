import { type Constraint, InputError, range } from '@entropick/core';
import type { Line } from '../table/grid.js';
import type { Names } from '../table/names.js';
import { isGap, parseNumber, quoted } from '../table/numbers.js';
import type { Content, Reader, ReadOptions, Source } from '../source/reader.js';
import { findColumn, numberAt, requireColumn, type Table } from '../table/table.js';

const SENSES = new Map<string, Constraint['sense']>([
  ['<=', '<='],
  ['=<', '<='],
  ['≤', '<='],
  ['>=', '>='],
  ['=>', '>='],
  ['≥', '>='],
  ['=', '='],
  ['==', '='],
]);

export function sparseConstraint(
  name: string,
  coefficients: ArrayLike<number>,
  sense: Constraint['sense'],
  rhs: number,
): Constraint {
  const indices = range(coefficients.length).filter((j) => coefficients[j] !== 0);
  return { name, indices, values: indices.map((j) => coefficients[j]), sense, rhs };
}

function fromMatlab({ name, arrays }: Content & { grid?: undefined }, n: number): Constraint[] {
  const [a, b] = [arrays.get('A'), arrays.get('b')];
  if (!a || !b) throw new InputError(`${name}: expected the variables A and b, for Ax ≤ b.`, 'constraints');
  if (a.columns !== n || b.values.length !== a.rows) {
    throw new InputError(
      `${name}: A is ${a.rows}×${a.columns} and b has ${b.values.length} entries. A needs ${n} columns, and b an entry for each of its rows.`,
      'constraints',
    );
  }
  if (![a, b].every(({ values }) => values.every(Number.isFinite)))
    throw new InputError(`${name}: A and b must hold finite numbers only.`, 'constraints');
  return range(a.rows).map((r) =>
    sparseConstraint(`row ${r + 1}`, a.values.subarray(r * n, (r + 1) * n), '<=', b.values[r]),
  );
}

function withoutHeader(table: Table, n: number): Constraint[] {
  return Array.from(table.rows(), (line, r) => {
    if (line.cells.length !== n + 1) {
      throw new InputError(
        `${table.name}, line ${line.number}: the row has ${line.cells.length} numbers, and ${n + 1} were expected: ${n} coefficients and a right-hand side. Or add a header with names, sense and rhs.`,
        'constraints',
      );
    }
    const numbers = line.cells.map((_, j) => numberAt(table, line, j));
    return sparseConstraint(`row ${r + 1}`, numbers.slice(0, n), '<=', numbers[n]);
  });
}

function withHeader(table: Table, names: Names): Constraint[] {
  const [rhs, sense] = [requireColumn(table, 'rhs', 'constraints'), findColumn(table.columns, 'sense')];
  const label = table.columns.findIndex(
    (heading) => heading.toLowerCase() === 'name' && names.find(heading) === undefined,
  );
  const columns = range(table.columns.length).filter(
    (j) => ![rhs, sense, label].includes(j) && table.columns[j] !== '',
  );
  const recased = (heading: string): string => {
    const alike =
      names.find(heading) === undefined
        ? names.list.filter((name) => name.toLowerCase() === heading.toLowerCase())
        : [];
    return alike.length === 1 ? alike[0] : heading;
  };
  const candidates = columns.map((j) =>
    names.require(recased(table.columns[j]), `${table.name}, header`, 'constraints'),
  );
  const repeated = candidates.find((candidate, i) => candidates.indexOf(candidate) < i);
  if (repeated !== undefined)
    throw new InputError(
      `${table.name}, header: the name ${quoted(names.list[repeated])} is repeated. Give it one column.`,
      'constraints',
    );
  const senseOf = ({ cells, number }: Line): Constraint['sense'] => {
    const found = sense < 0 ? '<=' : SENSES.get(cells[sense].replace(/^'/, ''));
    if (found) return found;
    throw new InputError(
      `${table.name}, line ${number}: the sense ${quoted(cells[sense])} is not one of <=, >= and =.`,
      'constraints',
    );
  };
  return Array.from(table.rows(), (line, r) => {
    const coefficients = new Float64Array(names.list.length);
    columns.forEach((j, i) => (coefficients[candidates[i]] = line.cells[j] === '' ? 0 : numberAt(table, line, j)));
    return sparseConstraint(
      line.cells[label] || `row ${r + 1}`,
      coefficients,
      senseOf(line),
      numberAt(table, line, rhs),
    );
  });
}

export async function readConstraints(
  reader: Reader,
  source: Source,
  names: Names,
  options: ReadOptions,
): Promise<Constraint[]> {
  if (Array.isArray(source) && source.length === 0) return [];
  const content = await reader.open(source, 'constraints', options, false);
  if (content.arrays && !content.arrays.has('')) return fromMatlab(content, names.list.length);
  const table = reader.tableOf(content, { header: 'yes' });
  const worded = table.columns.some((cell) => !isGap(cell) && Number.isNaN(parseNumber(cell, table.decimal)));
  return worded
    ? withHeader(table, names)
    : withoutHeader(reader.tableOf(content, { header: 'no' }), names.list.length);
}
