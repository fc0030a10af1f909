import { type Dense, InputError, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { namesIn, parseFormula } from '../../language/formula.js';
import { DEFAULTS } from '../../source/defaults.js';
import { enforce } from '../../source/limits.js';
import { layoutOf, type NameList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { type Column, leftOutBy } from '../../table/columns/column.js';
import { frameTable } from '../../table/frame.js';
import type { Grid } from '../../table/grid.js';
import { findColumn } from '../../table/headings.js';
import { inferShape, recordShape } from '../../table/infer.js';
import { ignoredNames, Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import type { Layout } from '../../table/role.js';
import type { Role } from '../../table/infer.js';
import type { Table } from '../../table/table.js';
import { readExisting } from '../existing.js';
import { namesApart } from '../second-table.js';
import type { Sites } from '../sites/sites.js';
import { chooseItems, type WhereOptions } from '../where.js';
import { Candidates } from './candidates.js';
import { asFactor, CANDIDATES, isText } from './columns.js';
import { factorial } from './factors.js';
import { modelColumns } from './model.js';
import { namedModel } from './named-model.js';

export interface DesignOptions extends WhereOptions {
  readonly model?: string;
  readonly ignore?: NameList;
  readonly existing?: Source;
  /** A column that is no factor. */
  readonly group?: string;
}

export interface Design {
  readonly names: Names;
  readonly matrix: Dense;
  readonly terms: string[];
  /** The file's own columns, for the table of runs. */
  readonly columns: string[];
  run(candidate: number): (string | number)[];
  readonly table: Sites;
  readonly inputRows: readonly number[];
  readonly existing?: readonly number[];
  /** The candidates that the runs in place are, once for each time. Those count towards the replicates. */
  readonly made?: readonly number[];
}

export async function readDesign(reader: Reader, source: Source, options: DesignOptions): Promise<Design> {
  const role = { ...CANDIDATES, most: reader.limits.candidates };
  return designOf(
    reader,
    await reader.table(source, 'candidates', options, role),
    role,
    layoutOf(options),
    options,
  );
}

/** Nothing is guessed of a table that was made here: each column is a factor, and each level stands as it was typed. */
export async function factorialDesign(
  reader: Reader,
  factors: string | readonly string[],
  options: DesignOptions,
): Promise<Design> {
  const role: Role = { ...CANDIDATES, rules: [], summaries: 'none', alwaysHeaded: true };
  const layout: Layout = { header: 'yes', isKept: () => true };
  const rows = factorial(factors, reader.limits);
  const grid: Grid = {
    name: '--factor',
    decimal: 'point',
    *lines() {
      for (const [number, cells] of rows.entries()) yield { number, cells };
    },
  };
  return designOf(reader, frameTable(grid, role, layout, reader.limits, reader), role, layout, options);
}

async function designOf(
  reader: Reader,
  framed: Table,
  role: Role,
  layout: Layout,
  options: DesignOptions,
): Promise<Design> {
  const { model = DEFAULTS.model } = options;
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  // A column of names still names the runs where it is ignored.
  const table = await inferShape(framed, role, layout, reader);
  const named = table.fields.find(({ verdict }) => verdict!.kind === 'names');
  for (const field of table.fields)
    if (ignored.has(field.name)) field.verdict = leftOutBy('ignore', field.verdict!.kind);
  const grouping = table.fields[options.group === undefined ? -1 : findColumn(table.columns, options.group)];
  if (grouping) grouping.verdict = leftOutBy('group', 'categories');
  const mentioned = model.includes('~') ? namesIn(model) : { response: [], predictors: ['.'] };
  const columnsNamed = (names: readonly string[]): Column[] =>
    names.flatMap((name) => table.fields[findColumn(table.columns, name)] ?? []);
  // Only a heading as it is written counts, since the usual response y is no factor Y.
  for (const field of table.fields)
    if (field !== named && mentioned.response.includes(field.name))
      field.verdict = leftOutBy('model', field.verdict!.kind, 'the response of');
  const shown = table.fields.filter((field) => field !== named && field.verdict!.kind !== 'empty');
  const used = shown.filter(({ verdict }) => verdict!.used).map(({ index }) => index);
  new Names(
    shown.map(({ name }) => name).filter((name, j) => name !== '' || shown[j].verdict!.used),
    `${table.name}, header`,
  );
  const { inputRows, rows: own, names: taken } = await chooseItems(reader, table, options, named?.index);
  // A formula may leave columns out, and the runs already made need not have those.
  const needed = [
    ...new Set([
      ...(mentioned.predictors.includes('.') ? used.map((j) => table.fields[j]) : []),
      ...columnsNamed(mentioned.predictors),
    ]),
  ];
  const placed =
    options.existing === undefined
      ? undefined
      : await readExisting(reader, options.existing, table, { names: taken, rows: own, needed, isText }, options);
  const rows = own.concat(placed?.rows ?? []);
  const candidates = new Candidates(
    table,
    rows,
    layout.isKept,
    layoutOf(options).isKept,
    reader,
    placed && { place: placed.place, from: own.length },
  );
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
          say`${table.name}, line ${rows[i].number}: the term ${quoted(label)} is not finite there. Remove the run, or change the ${mention('model')}.`,
          'model',
        );
      }
    }
  });
  const verdicts = table.fields.map(({ index, verdict }) =>
    candidates.isRead(index)
      ? asFactor(candidates.isText(index))
      : verdict!.used
        ? leftOutBy('model', verdict!.kind, 'not named by')
        : verdict!,
  );
  recordShape(reader, table, role.name, verdicts, own.length, own);
  // The main table's shape comes first.
  if (placed) reader.shapes.push(...reader.shapes.splice(-2, 1));
  return {
    names: new Names(
      taken.concat(placed ? namesApart(placed.names, taken, placed.rows.length, 'existing') : []),
      table.name,
    ),
    table: {
      name: table.name,
      decimal: table.decimal,
      mixed: table.mixed,
      columns: table.columns,
      nameColumn: named?.index,
      rows,
    },
    inputRows,
    existing: placed?.rows.map((_, i) => own.length + i),
    made: placed?.same.filter((j) => j >= 0),
    matrix,
    terms: columns.map(({ label }) => label),
    columns: shown.map(({ name }) => name),
    run: (candidate) => shown.map(({ index }) => candidates.shown(candidate, index)),
  };
}
