import { type Dense, InputError, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Evidence } from '../../doubts/evidence.js';
import { namesIn } from '../../language/formula.js';
import { DEFAULTS } from '../../source/defaults.js';
import { enforce } from '../../source/limits.js';
import { layoutOf, type NameList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { type Column, leftOutBy } from '../../table/columns/column.js';
import { findColumn } from '../../table/headings.js';
import { inferShape, recordShape, type Role } from '../../table/infer.js';
import { ignoredNames, Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import type { Layout } from '../../table/role.js';
import { cellLayout, type Table } from '../../table/table.js';
import { readExisting } from '../existing.js';
import { namesApart } from '../second-table.js';
import type { Sites } from '../sites/sites.js';
import { chooseItems, toldApart, type WhereOptions } from '../where.js';
import { Candidates } from './candidates.js';
import type { CodedModel } from './coding.js';
import { asFactor, CANDIDATES, isText } from './columns.js';
import { evidenceOfDesign } from './evidence.js';
import { codedAsFormula } from './expanded-model.js';
import type { ModelColumn } from './model.js';
import type { GridDesign } from './on-grid.js';
import { type Model, type ModelOptions, readModel } from './read-model.js';

export interface DesignOptions extends WhereOptions, ModelOptions {
  readonly ignore?: NameList;
  readonly existing?: Source;
  /** A column that is no factor. */
  readonly group?: string;
}

export interface Design extends Pick<Model, 'coded' | 'spansConstant' | 'guesses' | 'rootWeight'> {
  readonly names: Names;
  readonly matrix: Dense;
  readonly terms: string[];
  /** The file's own columns, for the table of runs. */
  readonly columns: string[];
  run(candidate: number): (string | number)[];
  /** One of those cells in a form that is equal for equal levels, however they were typed. */
  level(candidate: number, column: number): string | number;
  /** The cells as they were typed, with the runs' names and without a response, for a run sheet. */
  readonly typed: { readonly columns: readonly string[]; cells(candidate: number): string[] };
  /** Under --factor. */
  readonly onGrid?: GridDesign;
  readonly table: Sites;
  readonly inputRows: readonly number[];
  readonly existing?: readonly number[];
  /** The candidates that the runs in place are, once for each time. Those count towards the replicates. */
  readonly made?: readonly number[];
}

export async function readDesign(
  reader: Reader,
  source: Source,
  options: DesignOptions,
): Promise<{ design: Design; evidence: Evidence }> {
  const role = { ...CANDIDATES, most: reader.limits.candidates };
  const table = await reader.table(source, 'candidates', options, role);
  return designOf(reader, table, role, layoutOf(options), options);
}

function modelMatrix(
  columns: readonly ModelColumn[],
  { table, rows }: Candidates,
  reader: Reader,
  describe: (row: number) => string,
): Dense {
  enforce(table.name, 'candidates × terms', rows.length * columns.length, reader.limits.cells);
  const matrix = sharedDense(rows.length, columns.length);
  columns.forEach(({ label, value }, j) => {
    for (let i = 0; i < rows.length; i++)
      if (!Number.isFinite((matrix.values[i * columns.length + j] = value(i))))
        throw new InputError(
          say`${table.name}, ${describe(i)}: the term ${quoted(label)} is not finite there. Remove the run, or change the ${mention('model')}.`,
          'model',
        );
  });
  return matrix;
}

/** `numberOf` is for a table that holds only some rows of a grid: it gives a row's number in the whole. */
export async function designOf(
  reader: Reader,
  framed: Table,
  role: Role,
  layout: Layout,
  options: DesignOptions,
  numberOf?: (position: number) => string,
): Promise<{ design: Design; model: Model; positions: readonly number[]; evidence: Evidence }> {
  const { model: text = DEFAULTS.model } = options;
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  // A column of names still names the runs where it is ignored.
  const table = await inferShape(framed, role, layout, reader);
  const named = table.fields.find(({ verdict }) => verdict!.kind === 'names');
  for (const field of table.fields)
    if (ignored.has(field.name)) field.verdict = leftOutBy('ignore', field.verdict!.kind);
  const grouping = table.fields[options.group === undefined ? -1 : findColumn(table.columns, options.group)];
  if (grouping) grouping.verdict = leftOutBy('group', 'categories');
  const isArithmetic = text.includes('~') || options.parameters !== undefined;
  const mentioned = isArithmetic
    ? namesIn(text.includes('~') ? text : `~${text}`)
    : { response: [], predictors: ['.'] };
  const columnsNamed = (names: readonly string[]): Column[] =>
    names.flatMap((name) => table.fields[findColumn(table.columns, name)] ?? []);
  // Only a heading as it is written counts, since the usual response y is no factor Y.
  for (const field of table.fields)
    if (field !== named && mentioned.response.includes(field.name))
      field.verdict = leftOutBy('model', field.verdict!.kind, 'the response of');
  const shown = table.fields.filter(
    (field) => field !== named && field.verdict!.kind !== 'empty' && table.typing?.types[field.index] !== 'term',
  );
  const used = shown.filter(({ verdict }) => verdict!.used).map(({ index }) => index);
  new Names(
    shown.map(({ name }) => name).filter((name, j) => name !== '' || shown[j].verdict!.used),
    `${table.name}, header`,
  );
  const chosen = await chooseItems(reader, table, options, named?.index);
  const { positions, rows: own } = chosen;
  const taken = numberOf ? positions.map(numberOf) : toldApart(reader, table.name, chosen);
  const inputRows = numberOf ? taken.map((name) => Number(name) - 1) : chosen.inputRows;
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
    cellLayout(table, layout).isKept,
    cellLayout(table, layoutOf(options)).isKept,
    reader,
    placed && { place: placed.place, from: own.length },
  );
  const stated = await readModel(reader, candidates, used, own.length, options);
  const formula = table.typing?.formula;
  const model = formula ? await codedAsFormula(reader, stated, formula, candidates, own.length) : stated;
  const columns = model.columnsOn(model.settings);
  const matrix = modelMatrix(columns, candidates, reader, (row) =>
    numberOf && row < own.length ? `run ${taken[row]}` : `line ${rows[row].number}`,
  );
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
  let coded: CodedModel | undefined;
  const planned = [...(named ? [named] : []), ...shown.filter(({ name }) => !mentioned.response.includes(name))];
  const design: Design = {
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
    level(candidate, column) {
      const { index } = shown[column];
      return (candidates.isText(index) ? candidates.levels(index) : candidates.numbers(index))[candidate];
    },
    typed: {
      columns: planned.map(({ name }) => name || 'run'),
      cells: (candidate) => planned.map(({ index }) => rows[candidate].cells[index]),
    },
    coded: () => (coded ??= model.coded()),
    spansConstant: model.spansConstant,
    guesses: model.guesses,
    rootWeight: model.rootWeight,
  };
  return { design, model, positions, evidence: evidenceOfDesign(candidates, columns, used, formula ?? text) };
}
