import { type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { type Formula, parseFormula, type Term, termKey, type Variable } from '../language/formula.js';
import type { Line } from '../table/grid.js';
import { enforce } from '../source/limits.js';
import { type NameList, Names, numbered } from '../table/names.js';
import { isGap, parseNumber, quoted } from '../table/numbers.js';
import type { Reader } from '../source/reader.js';
import { ignoredNames } from './readings.js';
import { numberAt, requireColumn, type Table } from '../table/table.js';

export interface Design {
  readonly names: Names;
  readonly matrix: Dense;
  readonly terms: string[];
  /** The file's own columns, for the table of runs. */
  readonly columns: string[];
  run(candidate: number): (string | number)[];
}

interface Column {
  readonly label: string;
  value(row: number): number;
}

class Candidates {
  readonly rows: Line[] = [];
  private readonly parsed = new Map<number, Float64Array>();
  private readonly textual: boolean[];

  constructor(
    readonly table: Table,
    reader: Reader,
  ) {
    for (const line of table.rows())
      enforce(table.name, 'or more candidates', this.rows.push(line), reader.limits.candidates);
    if (this.rows.length === 0) throw new InputError(`${table.name}: the table has no candidates.`, 'candidates');
    this.textual = table.columns.map(
      (_, j) =>
        2 *
          this.rows.filter(({ cells }) => !isGap(cells[j]) && Number.isNaN(parseNumber(cells[j], table.decimal)))
            .length >
        this.rows.length,
    );
  }

  isText(column: number): boolean {
    return this.textual[column];
  }

  numbers(column: number): Float64Array {
    if (!this.parsed.has(column))
      this.parsed.set(
        column,
        Float64Array.from(this.rows, (line) => numberAt(this.table, line, column)),
      );
    return this.parsed.get(column)!;
  }

  levels(column: number): string[] {
    const empty = this.rows.find(({ cells }) => cells[column] === '');
    if (empty) numberAt(this.table, empty, column);
    return [...new Set(this.rows.map(({ cells }) => cells[column]))].sort();
  }

  /** A variable's columns. A factor drops its first level unless it is coded in `full`. */
  encode({ label, column: heading, asFactor, compute }: Variable, full: boolean): Column[] {
    const indices = new Map<string, number>();
    const indexOf = (name: string): number =>
      indices.get(name) ?? indices.set(name, requireColumn(this.table, name, 'model')).get(name)!;
    if (compute) return [{ label, value: (row) => compute((name) => this.numbers(indexOf(name))[row]) }];
    const column = indexOf(heading!);
    if (!asFactor && !this.isText(column)) return [{ label, value: (row) => this.numbers(column)[row] }];
    return this.levels(column)
      .slice(full ? 0 : 1)
      .map((level) => ({
        label: `${label}[${level}]`,
        value: (row) => Number(this.rows[row].cells[column] === level),
      }));
  }
}

function namedModel(model: string, candidates: Candidates, used: readonly number[], reader: Reader): Formula {
  const { columns } = candidates.table;
  const main: Term[] = used.map((j) => [{ label: columns[j], column: columns[j] }]);
  enforce('--model', 'or more terms', main.length, reader.limits.terms);
  if (model === 'matrix') used.forEach((j) => candidates.numbers(j));
  if (model === 'linear' || model === 'matrix') return { intercept: model === 'linear', terms: main };
  const pairs = main.flatMap((a, i) => main.slice(i + 1).map((b) => [...a, ...b]));
  if (model === 'interactions') return { intercept: true, terms: [...main, ...pairs] };
  if (model !== 'quadratic')
    throw new InputError(
      `--model: unknown model ${quoted(model)}. Use linear, interactions, quadratic, matrix, or a formula that starts with ~.`,
      'model',
    );
  const numeric = used.filter((j) => !candidates.isText(j));
  const flat = numeric.filter((j) => new Set(candidates.numbers(j)).size === 2);
  if (flat.length > 0)
    reader.notes.push(
      `The model has no square of ${listed(flat.map((j) => quoted(columns[j])))}: two levels cannot show curvature.`,
    );
  const squares = numeric
    .filter((j) => !flat.includes(j))
    .map((j): Term => [{ label: `${columns[j]}^2`, compute: (valueOf) => valueOf(columns[j]) ** 2 }]);
  return { intercept: true, terms: [...main, ...pairs, ...squares] };
}

/** Treatment coding by R's rule: a factor is coded in full where the term without it is not in the model. */
function modelColumns({ intercept, terms }: Formula, candidates: Candidates, most: number): Column[] {
  const present = new Set([...terms.map(termKey), ...(intercept ? [''] : [])]);
  const columns: Column[] = intercept ? [{ label: 'intercept', value: () => 1 }] : [];
  for (const term of terms) {
    let products: Column[] | undefined;
    for (const variable of term) {
      const parts = candidates.encode(variable, !present.has(termKey(term.filter((other) => other !== variable))));
      enforce('--model', 'or more terms', columns.length + parts.length * (products?.length ?? 1), most);
      if (term.length === 1 && parts.length > 1) present.add('');
      products =
        products?.flatMap((a) =>
          parts.map((b) => ({
            label: `${a.label}:${b.label}`,
            value: (row: number) => a.value(row) * b.value(row),
          })),
        ) ?? parts;
    }
    columns.push(...products!);
  }
  if (columns.length === 0) throw new InputError('--model: the model has no terms.', 'model');
  return columns;
}

export async function readDesign(
  reader: Reader,
  table: Table,
  model = 'linear',
  ignore?: NameList,
): Promise<Design> {
  const candidates = new Candidates(table, reader);
  const { rows } = candidates;
  new Names(
    table.columns.filter((heading, j) => j > 0 || heading !== ''),
    `${table.name}, header`,
  );
  const distinct = (j: number): boolean => new Set(rows.map(({ cells }) => cells[j])).size === rows.length;
  const nameColumn = table.columns.findIndex(
    (heading, j) =>
      (/^(|name|id|run|unnamed: 0)$/i.test(heading) ||
        (j === 0 && candidates.isText(j) && table.columns.length > 1)) &&
      distinct(j),
  );
  if (nameColumn >= 0 && table.columns[nameColumn] !== '')
    reader.notes.push(
      `${table.name}: the column ${quoted(table.columns[nameColumn])} names the runs, and is no factor.`,
    );
  const ignored = await ignoredNames(reader, table.columns, ignore);
  const shown = range(table.columns.length).filter((j) => j !== nameColumn);
  const used = shown.filter((j) => !ignored.has(table.columns[j]));
  const formula = model.includes('~')
    ? parseFormula(
        model,
        used.map((j) => table.columns[j]),
        reader.limits,
      )
    : namedModel(model, candidates, used, reader);
  const columns = modelColumns(formula, candidates, reader.limits.terms);
  enforce(table.name, 'candidates × terms', rows.length * columns.length, reader.limits.cells);
  const matrix = sharedDense(rows.length, columns.length);
  columns.forEach(({ label, value }, j) => {
    for (let i = 0; i < rows.length; i++) {
      if (!Number.isFinite((matrix.values[i * columns.length + j] = value(i)))) {
        throw new InputError(
          `${table.name}, line ${rows[i].number}: the term ${quoted(label)} is not finite there. Remove the run, or change the --model.`,
          'model',
        );
      }
    }
  });
  return {
    names: new Names(
      nameColumn < 0 ? numbered(rows.length) : rows.map(({ cells }) => cells[nameColumn]),
      table.name,
    ),
    matrix,
    terms: columns.map(({ label }) => label),
    columns: shown.map((j) => table.columns[j]),
    run: (candidate) =>
      shown.map((j) => {
        const value = parseNumber(rows[candidate].cells[j], table.decimal);
        return candidates.isText(j) || Number.isNaN(value) ? rows[candidate].cells[j] : value;
      }),
  };
}
