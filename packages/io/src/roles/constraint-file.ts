import { type Constraint, InputError, range } from '@entropick/core';
import type { ReadOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { isMissing, isNumber } from '../table/cells.js';
import { isRowIndex } from '../table/columns/counters.js';
import { leftOutAs, type Verdict } from '../table/columns/column.js';
import { findColumn, isRemarksHeading, requireColumn } from '../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../table/infer.js';
import type { Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { joinNames, noteLooseJoins } from '../table/spelling.js';
import { numberAt } from '../table/table.js';
import { constraintsFromArrays, sparseConstraint } from './constraint-arrays.js';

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
const senseOf = (cell: string): Constraint['sense'] | undefined => SENSES.get(cell.replace(/^'/, ''));

const CONSTRAINTS: Role = {
  name: 'constraints',
  rowsAreItems: true,
  summaries: 'none',
  expects: (heading) => /^(rhs|sense)$/i.test(heading),
  rules: [],
  fallback: ({ type }) =>
    leftOutAs(type === 'blank' ? 'empty' : 'text', type === 'blank' ? 'empty' : 'no coefficients'),
};

/** Which column is what; −1 for one that is not there. */
interface Plan {
  readonly label: number;
  readonly sense: number;
  readonly rhs: number;
  readonly coefficients: readonly { readonly column: number; readonly candidate: number }[];
  readonly emptyIsZero: boolean;
}

/** A coefficient for every variable, then the right-hand side, perhaps with a name before and a sense between. */
function byPosition({ name, fields, items }: TypedTable, n: number): Plan {
  const sense = fields.findIndex((column) => column.cells().some(senseOf));
  const rest = fields.filter(({ index }) => index !== sense);
  const label =
    rest.length === n + 2 && (rest[0].type === 'text' || isRowIndex(rest[0])) ? rest.shift()!.index : -1;
  if (rest.length !== n + 1 && items.length > 0)
    throw new InputError(
      `${name}, line ${items[0].number}: the row has ${rest.length} numbers, and ${n + 1} were expected: ${n} coefficients and a right-hand side. Or add a header with names, sense and rhs.`,
      'constraints',
      'ragged',
    );
  const coefficients = rest.slice(0, n).map(({ index }, candidate) => ({ column: index, candidate }));
  return { label, sense, rhs: rest.at(-1)?.index ?? -1, coefficients, emptyIsZero: false };
}

function byName(table: TypedTable, names: Names, reader: Reader): Plan {
  const { columns, fields } = table;
  const place = `${table.name}, header`;
  const unknown = (j: number): boolean => names.find(columns[j]) === undefined;
  const rhs = requireColumn(table, 'rhs', 'constraints');
  const headed = findColumn(columns, 'sense');
  const sense = headed >= 0 ? headed : fields.findIndex((column) => column.cells().some(senseOf));
  const label = columns.findIndex((heading, j) => /^(name|constraint|label)$/i.test(heading) && unknown(j));
  const others = range(columns.length).filter(
    (j) =>
      ![rhs, sense, label].includes(j) &&
      !(
        unknown(j) &&
        (isRowIndex(fields[j]) ||
          isRemarksHeading(columns[j]) ||
          (columns[j] === '' && fields[j].profile.numbers === 0))
      ),
  );
  const headings = others.map((j) => columns[j]);
  const matches = joinNames(names.list, headings);
  noteLooseJoins(reader, place, names.list, headings, matches);
  const candidates = matches.map((match, i) =>
    match >= 0 ? match : names.require(headings[i], place, 'constraints'),
  );
  const repeated = candidates.find((candidate, i) => candidates.indexOf(candidate) < i);
  if (repeated !== undefined)
    throw new InputError(
      `${place}: the name ${quoted(names.list[repeated])} is repeated. Give it one column.`,
      'constraints',
      'repeated',
    );
  return {
    label,
    sense,
    rhs,
    coefficients: others.map((column, i) => ({ column, candidate: candidates[i] })),
    emptyIsZero: true,
  };
}

/** The 0, 1, 2, … of pandas, or the V1, V2, … of R, over every column. */
function isDefaultHeader(headings: readonly string[], n: number): boolean {
  const cells = headings.slice(Number(headings[0] === ''));
  return (
    cells.length > n &&
    [
      (j: number) => `${j}`,
      (j: number) => `V${j + 1}`,
      (j: number) => `X${j + 1}`,
      (j: number) => `Var${j + 1}`,
    ].some((name) => cells.every((cell, j) => cell === name(j)))
  );
}

export async function readConstraints(
  reader: Reader,
  source: Source,
  names: Names,
  options: ReadOptions,
): Promise<Constraint[]> {
  if (Array.isArray(source) && source.length === 0) return [];
  const n = names.list.length;
  const content = await reader.open(source, 'constraints', options, false);
  if (content.arrays && !content.arrays.has('')) return constraintsFromArrays(content.name, content.arrays, n);
  const top = reader.tableOf(content, { ...options, header: 'yes' }, CONSTRAINTS);
  const [below] = top.rows();
  const unnamed =
    top.hasHeader && below !== undefined && n > 1 && !Array.isArray(source) && isDefaultHeader(top.columns, n);
  const worded =
    !unnamed &&
    !top.columns.some(senseOf) &&
    top.columns.slice(1).some((cell) => !isMissing(cell) && !isNumber(cell, top));
  const framed = worded || unnamed ? top : reader.tableOf(content, { ...options, header: 'no' }, CONSTRAINTS);
  const table = await inferShape(framed, CONSTRAINTS, { isKept: () => false }, reader);
  const { label, sense, rhs, coefficients, emptyIsZero } = worded
    ? byName(table, names, reader)
    : byPosition(table, n);

  const verdicts = table.fields.map(({ verdict }): Verdict => verdict!);
  for (const { column, candidate } of coefficients)
    verdicts[column] = { kind: 'numbers', used: true, reason: `for ${quoted(names.list[candidate])}` };
  for (const [column, kind, reason] of [
    [label, 'names', 'the constraints'],
    [sense, 'categories', 'the sense'],
    [rhs, 'numbers', 'the right-hand side'],
  ] as const)
    if (column >= 0) verdicts[column] = { kind, used: true, reason };
  recordShape(reader, table, CONSTRAINTS.name, verdicts, table.items.length, table.items);
  if (unnamed && isNumber(top.columns.at(-1)!, top))
    reader.warn(
      'numeric-header',
      `${table.name}: the first row counts 0, 1, 2, …, and was read as a header. If it is a constraint, write its 0 as 0.0.`,
      'constraints',
    );

  return table.items.map((line, r) => {
    const { cells, number } = line;
    const relation = sense < 0 ? '<=' : senseOf(cells[sense]);
    if (!relation)
      throw new InputError(
        `${table.name}, line ${number}: the sense ${quoted(cells[sense])} is not one of <=, >= and =.`,
        'constraints',
      );
    const row = new Float64Array(n);
    for (const { column, candidate } of coefficients)
      row[candidate] = emptyIsZero && /^[-–]?$/.test(cells[column]) ? 0 : numberAt(table, line, column);
    const named = label >= 0 && table.types[label] === 'text' ? cells[label] : worded && cells[label];
    return sparseConstraint(named || `row ${r + 1}`, row, relation, numberAt(table, line, rhs));
  });
}
