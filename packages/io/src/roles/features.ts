import { type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { gram, transpose, withWorkspace } from '@entropick/linalg';
import { DEFAULTS } from '../source/defaults.js';
import { enforce, type Limits } from '../source/limits.js';
import { layoutOf } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';
import { type Column, type ColumnRule, leftOutAs, leftOutBy } from '../table/columns/column.js';
import { findGapCode } from '../table/gap-codes.js';
import type { Line } from '../table/grid.js';
import { findColumn } from '../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../table/infer.js';
import { ignoredNames, Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { numberAt } from '../table/table.js';
import type { DataOptions, Dataset } from './dataset.js';
import { CANDIDATES, isText } from './design/columns.js';
import { readExisting } from './existing.js';
import { addInPlace } from './second-table.js';
import { chooseItems } from './where.js';

/** Above this many rows, X·Xᵀ is not formed. */
const MOST_FORMED = 3000;

function roleFor({ quality, group, fit }: DataOptions, most: number): Role {
  const namedByOption: ColumnRule = (column, { columns }) => {
    const headings = columns.map(({ name }) => name);
    const [flag] =
      Object.entries({ quality, group, fit }).find(
        ([, heading]) => heading && findColumn(headings, heading) === column.index,
      ) ?? [];
    return flag ? leftOutBy(flag, isText(column) ? 'text' : 'numbers') : undefined;
  };
  return {
    ...CANDIDATES,
    name: 'features',
    most,
    rules: [namedByOption, ...CANDIDATES.rules],
    fallback: (column) =>
      isText(column) ? leftOutAs('text', 'text') : { kind: 'numbers', used: true, reason: 'a feature' },
  };
}

/** The first rows are the table's items at `positions`, whose numbers are read already. */
function toMatrix(
  table: TypedTable,
  used: readonly Column[],
  positions: readonly number[],
  rows: readonly Line[],
  isKept: (text: string) => boolean,
): Dense {
  const matrix = sharedDense(rows.length, used.length);
  const values = new Float64Array(rows.length);
  used.forEach(({ index, name, at }, l) => {
    for (let i = 0; i < rows.length; i++) {
      const known = i < positions.length ? at(positions[i]) : NaN;
      matrix.values[i * used.length + l] = values[i] = Number.isNaN(known)
        ? numberAt(table, rows[i], index)
        : known;
    }
    const coded = findGapCode(values, isKept);
    if (coded >= 0)
      throw new InputError(
        say`${table.name}, line ${rows[coded].number}, column ${quoted(name)}: ${values[coded]} looks like the code of a gap. Put the value there, or add ${propose('keep', [String(values[coded])])}.`,
        'keep',
        'ambiguous',
      );
  });
  return matrix;
}

/** A constant column becomes zero. Returns the positions of those. */
function standardize({ rows: n, columns: k, values }: Dense): number[] {
  return range(k).filter((l) => {
    const first = values[l];
    let [mean, squares] = [0, 0];
    for (let at = l; at < n * k; at += k) mean += (values[at] -= first) / n;
    for (let at = l; at < n * k; at += k) squares += (values[at] -= mean) ** 2;
    const deviation = Math.sqrt(squares / (n - 1));
    for (let at = l; at < n * k; at += k) values[at] = deviation > 0 ? values[at] / deviation : 0;
    return !(deviation > 0);
  });
}

function euclidean({ columns: k, values }: Dense): Dataset['distance'] {
  return (i, j) => {
    let sum = 0;
    for (let l = 0; l < k; l++) sum += (values[i * k + l] - values[j * k + l]) ** 2;
    return Math.sqrt(sum);
  };
}

export async function readFeatures(reader: Reader, source: Source, options: DataOptions): Promise<Dataset> {
  const [role, layout] = [roleFor(options, reader.limits.candidates), layoutOf(options)];
  const framed = await reader.table(source, 'features', options, role);
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  const table = await inferShape(framed, role, { ...layout, ignored }, reader);
  const named = table.fields.find(({ verdict }) => verdict!.kind === 'names');
  const used = table.fields.filter((field) => field.verdict!.used && field !== named);
  if (used.length === 0)
    throw new InputError(
      `${table.name}: there is no column of numbers. The columns are: ${listed(table.columns, 20)}.`,
      'features',
      'wrong-role',
    );
  const { positions, inputRows, rows: own, names: taken } = await chooseItems(reader, table, options, named?.index);
  enforce(table.name, 'cells', positions.length * used.length, reader.limits.cells);
  recordShape(
    reader,
    table,
    role.name,
    table.fields.map(({ verdict }) => verdict!),
    own.length,
    own,
  );
  const rows = [...own];
  const offer = { names: taken, rows: own, needed: used, isText };
  const placed =
    options.existing === undefined
      ? undefined
      : await readExisting(reader, options.existing, table, offer, options);
  const existing = placed && addInPlace(taken, rows, placed, reader);
  const matrix = toMatrix(table, used, positions, rows, layout.isKept);
  const { kernel, variance = DEFAULTS.variance, nugget = DEFAULTS.nugget } = options;
  reader.access.record?.(matrix.values);
  reader.access.record?.([options.standardize ?? false, variance, nugget]);
  const flat = options.standardize ? standardize(matrix) : [];
  if (flat.length > 0)
    reader.note(
      'constant',
      `${table.name}: ${listed(flat.map((l) => quoted(used[l].name)))} never varies, and counts as zero.`,
    );
  const distance = euclidean(matrix)!;
  const root = kernel === undefined ? Math.sqrt(variance) : 1;
  if (root !== 1) for (let at = 0; at < matrix.values.length; at++) matrix.values[at] *= root;
  const { name, decimal, mixed, columns } = table;
  return {
    names: new Names(taken, table.name),
    inputRows,
    table: { name, decimal, mixed, columns, nameColumn: named?.index, rows },
    features: { matrix, nugget },
    distance: (i, j) => distance(i, j) / root,
    existing,
    rankCure: say`${used.length} features support at most as many candidates; a ${mention('nugget')} or a ${mention('kernel')} makes every size possible.`,
  };
}

/** X·Xᵀ + nugget·I, where the rows are few. */
export function withProducts(dataset: Dataset, limits: Limits): Dataset {
  const { matrix, nugget } = dataset.features!;
  const { rows: n, columns: k, values } = matrix;
  if (n > Math.min(MOST_FORMED, limits.order)) return dataset;
  const covariance = sharedDense(n, n);
  withWorkspace((workspace) => {
    const columns = transpose(workspace.matrix(), workspace.matrix().load(values, n, k));
    gram(workspace.matrix(), columns).addToDiagonal(nugget).toValues(covariance.values);
  });
  return { ...dataset, covariance, features: undefined };
}
