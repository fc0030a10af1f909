// From a table's columns to a matrix without gaps.
import { type Dense, InputError, listed, range, sharedDense } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import { proposeNames } from '../../source/read-options.js';
import { Reader } from '../../source/reader.js';
import type { Column } from '../../table/columns/column.js';
import { findGapCode } from '../../table/gap-codes.js';
import type { Line } from '../../table/grid.js';
import type { TypedTable } from '../../table/infer.js';
import { isGap, quoted } from '../../table/numbers.js';
import type { Layout } from '../../table/role.js';
import { countSpellings, unifySpellings } from '../../table/spelling.js';
import { notANumber, numberAt, textAt } from '../../table/table.js';
import { isText } from '../design/columns.js';
import { type ChosenItems, someOf } from '../where.js';

/** The first `rows` are the table's items at `positions`, whose numbers are read already. Those in place follow. */
export interface FeatureCells {
  readonly table: TypedTable;
  readonly used: readonly Column[];
  readonly positions: readonly number[];
  readonly rows: readonly Line[];
  readonly names: readonly string[];
}

/** One column of the matrix. It writes its values, with NaN for a gap. */
interface Encoded {
  readonly label: string;
  write(values: Float64Array): void;
}

function asNumbers(
  { table, positions, rows }: FeatureCells,
  { index, name, at, profile }: Column,
  { isKept }: Layout,
): Encoded {
  const write = (values: Float64Array): void => {
    for (let i = 0; i < rows.length; i++) {
      values[i] = i < positions.length ? at(positions[i]) : numberAt(table, rows[i], index);
      const cell = Number.isNaN(values[i]) && profile.texts > profile.truths ? rows[i].cells[index] : '';
      if (!profile.isGap(cell))
        throw notANumber(
          table,
          rows[i].number,
          index,
          cell,
          say`If it marks a gap, add ${proposeNames('na', [cell])}; to drop the column, ${proposeNames('ignore', [name])}.`,
          'na',
        );
    }
    const coded = findGapCode(values, isKept);
    if (coded < 0) return;
    const code = [String(values[coded])];
    throw new InputError(
      say`${table.name}, line ${rows[coded].number}, column ${quoted(name)}: ${code[0]} looks like the code of a gap. If it is, add ${propose('na', code)}; if it is real, ${propose('keep', code)}.`,
      'na',
      'ambiguous',
    );
  };
  return { label: name, write };
}

/** Items of different levels are 1 apart: two levels are 0 and 1, and of more, each has a column that marks it by √½. */
function asCategories(
  reader: Reader,
  { table, rows }: FeatureCells,
  { index, name, profile }: Column,
  { isKept }: Layout,
): Encoded[] {
  const place = `${table.name}, column ${quoted(name)}`;
  const cells = rows.map((line) => textAt(table, line, index));
  const counts = countSpellings(cells.filter((cell) => isKept(cell) || !isGap(cell)));
  const standard = unifySpellings(counts, { place, isKept }, reader);
  const levels = [...counts.keys()].filter((level) => !standard.has(level) && !profile.isCode(level)).sort();
  reader.note(
    'categories',
    `${place}: it is a feature of ${levels.length} categories, and items of different ones are 1 apart.`,
  );
  const [marked, mark] = levels.length === 2 ? [levels.slice(1), 1] : [levels, Math.SQRT1_2];
  const isKnown = (cell: string): boolean => counts.has(cell) && !profile.isCode(cell);
  return marked.map((level) => ({
    label: `${name}[${level}]`,
    write: (values) =>
      cells.forEach(
        (cell, i) => (values[i] = isKnown(cell) ? mark * Number((standard.get(cell) ?? cell) === level) : NaN),
      ),
  }));
}

/** A gap takes the mean of its column. */
export function toMatrix(reader: Reader, cells: FeatureCells, layout: Layout): { matrix: Dense; labels: string[] } {
  const { table, used, rows, names } = cells;
  const columns = used.flatMap((column) =>
    isText(column) ? asCategories(reader, cells, column, layout) : asNumbers(cells, column, layout),
  );
  enforce(table.name, 'cells', rows.length * columns.length, reader.limits.cells);
  const matrix = sharedDense(rows.length, columns.length);
  const values = new Float64Array(rows.length);
  const incomplete = new Set<number>();
  columns.forEach(({ write }, l) => {
    write(values);
    const count = values.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0);
    const mean = values.reduce((sum, value) => sum + (value / count || 0), 0);
    for (let i = 0; i < rows.length; i++) {
      if (Number.isNaN(values[i])) incomplete.add(i);
      matrix.values[i * columns.length + l] = Number.isNaN(values[i]) ? mean : values[i];
    }
  });
  const doubted = [...incomplete].sort((a, b) => a - b).map((i) => names[i]);
  if (doubted.length > 0)
    reader.warn(
      'gaps',
      say`${table.name}: ${listed(doubted.map(quoted), 4)} ${doubted.length > 1 ? 'have' : 'has'} a missing value, which was taken as the mean of its column.${2 * doubted.length < rows.length ? say` To leave such items out, add ${propose('missing', 'complete')}.` : ''}`,
      'missing',
      doubted,
    );
  return { matrix, labels: columns.map(({ label }) => label) };
}

export function withoutIncomplete(
  reader: Reader,
  table: TypedTable,
  used: readonly Column[],
  chosen: ChosenItems,
): ChosenItems {
  const { positions, rows } = chosen;
  const isComplete = (i: number): boolean =>
    used.every(({ at, index, profile }) => !Number.isNaN(at(positions[i])) || !profile.isGap(rows[i].cells[index]));
  const kept = range(rows.length).filter(isComplete);
  if (kept.length === 0)
    throw new InputError(
      say`${table.name}: every item has a gap. Use ${propose('missing', 'em')}, or ${mention('ignore')} the columns with most gaps.`,
      'missing',
    );
  if (kept.length < rows.length)
    reader.note('gaps', `${table.name}: the ${kept.length} complete items of ${rows.length} were used.`, 'missing');
  return someOf(chosen, kept);
}
