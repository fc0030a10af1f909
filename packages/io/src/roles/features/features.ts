import { type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { gram, transpose, withWorkspace } from '@entropick/linalg';
import { DEFAULTS } from '../../source/defaults.js';
import { enforce, type Limits } from '../../source/limits.js';
import { layoutOf, splitList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import {
  type Column,
  type ColumnRule,
  guessedAs,
  isNearlyDistinct,
  leftOutBy,
} from '../../table/columns/column.js';
import { isRowIndex } from '../../table/columns/counters.js';
import { findColumn } from '../../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../../table/infer.js';
import { ignoredNames, Names, numbered } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import { cellLayout, type Table } from '../../table/table.js';
import type { DataOptions, Dataset, Examined } from '../dataset.js';
import { CANDIDATES, isText } from '../design/columns.js';
import { readExisting } from '../existing.js';
import { addInPlace } from '../second-table.js';
import { isDistinct } from '../sites/join.js';
import { chooseItems, toldApart } from '../where.js';
import { toMatrix, withoutIncomplete } from './feature-matrix.js';

/** Above this many rows, X·Xᵀ is not formed. */
const MOST_FORMED = 3000;

const FEATURES: Role = {
  ...CANDIDATES,
  name: 'features',
  isCompact: true,
  fallback: (column) =>
    isText(column) ? guessedAs('text', 'text') : { kind: 'numbers', used: true, reason: 'a feature' },
  whenKept: (column) => ({ kind: isText(column) ? 'categories' : 'numbers', used: true, reason: 'a feature' }),
};

function namedByOption({ columns }: Table, { quality, group, fit }: DataOptions): ColumnRule {
  const flags = new Map(
    Object.entries({ fit, group, quality }).map(([flag, heading]) => [
      heading && findColumn(columns, heading),
      flag,
    ]),
  );
  return (column) =>
    flags.has(column.index) ? leftOutBy(flags.get(column.index)!, isText(column) ? 'text' : 'numbers') : undefined;
}

/** Words go before row numbers, even where a few of them repeat. The items are then found by those `numbers` too. */
function chooseNames({ fields, typing }: TypedTable): { named?: Column; numbers?: readonly string[] } {
  const first = fields.find(({ verdict }) => verdict!.kind === 'names');
  const isOpen = ({ verdict, type }: Column): boolean => verdict!.reason === 'text' && type === 'text';
  const words =
    !first || (isRowIndex(first) && !isText(first) && !typing)
      ? fields.find((field) => isOpen(field) && isNearlyDistinct(field))
      : undefined;
  if (first && words) first.verdict = guessedAs('counter', 'a row index');
  const named = words ?? first;
  if (named) named.verdict = { kind: 'names', used: true, reason: 'the items' };
  const wasNumbered = words || (named && !isDistinct(named));
  return { named, numbers: wasNumbered ? ((words && first?.cells()) ?? numbered(named!.rows)) : undefined };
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

export async function readFeatures(reader: Reader, source: Source, options: DataOptions): Promise<Examined> {
  const layout = layoutOf(options);
  const framed = await reader.table(source, 'features', options, FEATURES);
  const role = {
    ...FEATURES,
    most: reader.limits.candidates,
    firmRules: [namedByOption(framed, options)],
  };
  const ignored = await ignoredNames(reader, framed.columns, options.ignore);
  const table = await inferShape(
    framed,
    role,
    { ...layout, ignored, codes: new Set(splitList(options.na)) },
    reader,
  );
  const { named, numbers } = chooseNames(table);
  const used = table.fields.filter((field) => field.verdict!.used && field !== named);
  if (used.length === 0)
    throw new InputError(
      `${table.name}: there is no column of numbers. The columns are: ${listed(table.columns, 20)}.`,
      'features',
      'wrong-role',
    );
  const chosen = await chooseItems(reader, table, options, named?.index);
  const items = options.missing === 'complete' ? withoutIncomplete(reader, table, used, chosen) : chosen;
  const { positions, inputRows, rows: own } = items;
  const taken = toldApart(reader, table.name, items);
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
  const { matrix, labels } = toMatrix(
    reader,
    { table, used, positions, rows, names: taken },
    cellLayout(table, layout),
  );
  const { kernel, variance = DEFAULTS.variance, nugget = DEFAULTS.nugget } = options;
  reader.access.record?.(matrix.values);
  reader.access.record?.([options.standardize ?? false, variance, nugget]);
  const flat = options.standardize ? standardize(matrix) : [];
  if (flat.length > 0)
    reader.note(
      'constant',
      `${table.name}: ${listed(flat.map((l) => quoted(labels[l])))} never varies, and counts as zero.`,
    );
  const distance = euclidean(matrix)!;
  const root = kernel === undefined ? Math.sqrt(variance) : 1;
  if (root !== 1) for (let at = 0; at < matrix.values.length; at++) matrix.values[at] *= root;
  const { name, decimal, mixed, columns } = table;
  return {
    noun: 'item',
    names: new Names(taken, table.name, numbers && positions.map((i) => numbers[i])),
    inputRows,
    table: { name, decimal, mixed, columns, nameColumn: named?.index, rows },
    features: { matrix, nugget },
    distance: (i, j) => distance(i, j) / root,
    existing,
    evidence: {
      place: table.name,
      features: used
        .filter((field) => !isText(field))
        .map(({ name, at }) => ({ name, rows: own.length, at: (row) => at(positions[row]) })),
      places: { count: own.length, distance, lines: own.map(({ number }) => number) },
      isScaleFree: options.standardize,
      asProducts: kernel === undefined,
    },
    rankCure: say`${labels.length} features support at most as many candidates; a ${mention('nugget')} or a ${mention('kernel')} makes every size possible.`,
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
