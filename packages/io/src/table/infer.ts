import { type Dense, InputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce } from '../source/limits.js';
import type { Session } from '../source/session.js';
import { type Column, type ColumnRule, leftOutAs, leftOutBy, type Series, type Verdict } from './columns/column.js';
import { compacting } from './compact-lines.js';
import type { Line } from './grid.js';
import { isGap, NumberBuffer, quoted } from './numbers.js';
import { Profile } from './profile.js';
import type { Layout, RowRole } from './role.js';
import { firstRowsOf, noteLeftOutLines, type Shape } from './shape.js';
import { TAIL, trailingSummaries } from './summary-rows.js';
import type { Table } from './table.js';

export interface Role extends RowRole {
  /** Each is tried on every open column in turn. What none decides gets the `fallback`. */
  readonly rules: readonly ColumnRule[];
  fallback(column: Column): Verdict;
  /** For a column that --keep names, where that is not the fallback. */
  whenKept?(column: Column): Verdict;
  /** The rules that hold even for a column whose type a program has stated. */
  readonly firmRules?: readonly ColumnRule[];
  /** Few of its cells are needed as text, so a long table's are split again when they are asked for. */
  readonly isCompact?: boolean;
  /** Where the rows are items: the most that there may be. */
  readonly most?: number;
}

export interface Hints extends Layout {
  readonly ignored?: ReadonlySet<string>;
  /** More marks of a gap. */
  readonly codes?: ReadonlySet<string>;
}

/** A table whose every row and column is accounted for. */
export interface TypedTable extends Table {
  /** Each cell's number, or NaN. */
  readonly numbers: Dense;
  /** Only where the rows are items. */
  readonly items: Line[];
  readonly fields: readonly Column[];
}

const IGNORED_KINDS: Partial<Record<Column['type'], Verdict['kind']>> = { number: 'numbers', time: 'time' };

/** Trying a rule on a column takes about as long as reading so many cells. */
const CELLS_PER_RULE = 5;

const MOST_HELD_CELLS = 100_000;

async function readCells(
  table: Table,
  role: Role,
  { codes = new Set() }: Hints,
  session: Session,
): Promise<{ profiles: Profile[]; lines: Line[]; values: Float64Array }> {
  const width = table.columns.length;
  const profiles = table.columns.map(() => new Profile(table, codes, !role.rowsAreItems));
  const dated = table.types.map((type) => type === 'time' && !role.rowsAreItems);
  const buffer = new NumberBuffer(table.cellCount?.(width));
  const compact = compacting(table);
  let lines: Line[] = [];
  for (const line of table.rows()) {
    const { cells, number } = line;
    if (role.summaries === 'checked' && !table.typing && width > 1 && cells.every(isGap)) {
      table.leftOut.add(line, 'empty');
      continue;
    }
    for (let j = 0; j < width; j++) buffer.push(dated[j] ? NaN : profiles[j].read(cells[j], number));
    lines.push(role.isCompact && buffer.length > MOST_HELD_CELLS ? compact(line) : line);
    if (role.rowsAreItems) enforce(table.name, `or more ${role.name}`, lines.length, role.most ?? Infinity);
    else if (lines.length === 2 * TAIL) lines = lines.slice(TAIL);
    if (session.pace.spend(width)) await session.pace.pause();
  }
  return { profiles, lines, values: buffer.values.subarray(0, buffer.length) };
}

/** A typed column is what its program says. Only plain text, and times among items, are left to the rules. */
function statedBy({ typing }: Table, role: Role): ColumnRule {
  return (column) => {
    const type = typing?.types[column.index];
    if (type === undefined || type === 'text' || (type === 'time' && role.rowsAreItems)) return undefined;
    if (type === 'time') return { ...leftOutAs('time', 'times'), asked: true };
    if (type === 'label')
      return { ...leftOutAs(role.rowsAreItems ? 'names' : 'text', 'it names the rows'), asked: true };
    if (type === 'category' && !role.rowsAreItems) return leftOutAs('text', 'categories');
    return (role.whenKept ?? role.fallback)(column);
  };
}

/** Infers what each row and column of a table is, with the role as a hint. */
export async function inferShape(table: Table, role: Role, hints: Hints, session: Session): Promise<TypedTable> {
  const width = table.columns.length;
  const { profiles, lines, values } = await readCells(table, role, hints, session);
  const seriesOf = (j: number, rows: number): Series => ({ rows, at: (row: number) => values[row * width + j] });
  const all = values.length / width || 0;
  const summaries = table.typing
    ? 0
    : trailingSummaries(
        table,
        lines.slice(-TAIL),
        profiles.map((_, j) => seriesOf(j, all)),
        role,
        hints,
      );
  const dropped = lines.splice(lines.length - summaries);
  for (const line of dropped) table.leftOut.add(line, 'summary');
  const rows = all - summaries;
  if (rows === 0 && role.summaries !== 'none')
    throw new InputError(`${table.name}: the table has no ${role.name}.`);

  const held: string[][] = [];
  const cellsOf = (j: number): string[] => (held[j] ??= lines.map(({ cells }) => cells[j]));
  const fields: Column[] = table.columns.map((name, index) => ({
    ...seriesOf(index, rows),
    index,
    name,
    heading: table.hasHeader ? name : '',
    type: table.types[index],
    profile: profiles[index],
    isCategorical: table.categorical?.has(name) ?? false,
    cells: () => cellsOf(index),
  }));
  for (const column of fields) {
    if (hints.ignored?.has(column.name)) column.verdict = leftOutBy('ignore', IGNORED_KINDS[column.type] ?? 'text');
    else if (hints.isKept(column.name)) column.verdict = (role.whenKept ?? role.fallback)(column);
  }
  const context = { place: table.name, hasHeader: table.hasHeader, columns: fields, notebook: session };
  for (const rule of [...(role.firmRules ?? []), statedBy(table, role), ...role.rules, role.fallback])
    for (const column of fields) {
      column.verdict ??= rule(column, context);
      if (session.pace.spend(CELLS_PER_RULE)) await session.pace.pause();
    }
  const end = dropped[0]?.number ?? Infinity;
  return {
    ...table,
    *rows() {
      for (const line of table.rows()) if (line.number < end) yield line;
    },
    numbers: { rows, columns: width, values: values.subarray(0, rows * width) },
    items: role.rowsAreItems ? lines : [],
    fields,
  };
}

/** Records the shape, from which the notes, `inspect` and the page's preview all come. */
export function recordShape(
  session: Session,
  table: Pick<Table, 'name' | 'columns' | 'hasHeader' | 'headerLine' | 'leftOut' | 'rows'>,
  role: string,
  verdicts: readonly Verdict[],
  rows: number,
  first: Iterable<Line> = table.rows(),
): void {
  const { name, columns, hasHeader, headerLine, leftOut } = table;
  // A separator at the end of each line makes no column.
  const shown = verdicts.findLastIndex(({ kind }, j) => kind !== 'empty' || (hasHeader && columns[j] !== '')) + 1;
  const shape: Shape = {
    name,
    role,
    headerLine: headerLine ?? null,
    rows,
    columns: verdicts
      .slice(0, shown)
      .map(({ kind, used, reason }, j) => ({ name: columns[j], kind, used, reason })),
    firstRows: firstRowsOf(first),
    leftOut: leftOut.entries.toSorted((a, b) => a.line - b.line),
  };
  session.shapes.push(shape);
  noteLeftOutLines(shape, session);
  const skipped = shape.columns.filter(({ used }, j) => !used && !verdicts[j].asked);
  if (skipped.length === 0) return;
  const guessed = shape.columns.filter(
    ({ name: heading, used, kind }, j) => !used && verdicts[j].guessed && heading !== '' && kind !== 'names',
  );
  session.note(
    'skipped-columns',
    say`${name}: skipped the column${skipped.length > 1 ? 's' : ''} ${listed(skipped.map((column) => `${quoted(column.name)} (${column.reason})`))}.${
      guessed.length > 0
        ? say` To use ${listed(
            guessed.map((column) => quoted(column.name)),
            3,
          )}, name ${guessed.length > 1 ? 'them' : 'it'} with ${mention('keep')}.`
        : ''
    }`,
    guessed.length > 0 ? 'keep' : undefined,
  );
}
