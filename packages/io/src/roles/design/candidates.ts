import { InputError, listed } from '@entropick/core';
import type { Notebook } from '../../source/notebook.js';
import { readNumber } from '../../table/cells.js';
import { findGapCode } from '../../table/gap-codes.js';
import type { Line } from '../../table/grid.js';
import type { TypedTable } from '../../table/infer.js';
import { isGap, quoted } from '../../table/numbers.js';
import { countSpellings, isAlleles, looseForm, noteRespellings, unifySpellings } from '../../table/spelling.js';
import { notANumber, numberAt } from '../../table/table.js';
import { isText } from './columns.js';

/** The possible runs, with each column as numbers or as levels once the model asks for it. */
export class Candidates {
  private readonly parsed = new Map<number, Float64Array>();
  private readonly spelled = new Map<number, string[]>();

  constructor(
    readonly table: TypedTable,
    readonly rows: readonly Line[],
    private readonly isKept: (text: string) => boolean,
    private readonly notebook: Notebook,
    /** The runs in place: their file, what --keep names in it, and the first of them in `rows`. */
    private readonly placed?: { place: string; isKept(text: string): boolean; from: number },
  ) {}

  isText(column: number): boolean {
    return isText(this.table.fields[column]);
  }

  isRead(column: number): boolean {
    return this.parsed.has(column) || this.spelled.has(column);
  }

  numbers(column: number): Float64Array {
    if (this.parsed.has(column)) return this.parsed.get(column)!;
    const values = Float64Array.from(this.rows, (line) => numberAt(this.table, line, column));
    const coded = findGapCode(values, this.isKept);
    if (coded >= 0)
      throw new InputError(
        `${this.place(column, this.rows[coded])}: ${values[coded]} looks like the code of a gap. Put the level there, or add --keep ${values[coded]}.`,
        'keep',
        'ambiguous',
      );
    this.parsed.set(column, values);
    return values;
  }

  /** Each run's level, in its usual spelling. */
  levels(column: number): string[] {
    if (this.spelled.has(column)) return this.spelled.get(column)!;
    const cells = this.spelledAsOffered(column);
    const counts = countSpellings(cells);
    this.checkGaps(column, counts);
    const sideBySide = (first: string, second: string): boolean => this.areCrossed(column, first, second, counts);
    const standard = unifySpellings(
      counts,
      { place: this.place(column), isKept: this.isKept, sideBySide },
      this.notebook,
    );
    const levels = cells.map((cell) => standard.get(cell) ?? cell);
    this.spelled.set(column, levels);
    return levels;
  }

  /** A run's cell, for the table of runs. */
  shown(run: number, column: number): string | number {
    const cell = this.spelled.get(column)?.[run] ?? this.rows[run].cells[column];
    const value = readNumber(cell, this.table);
    return this.isText(column) || Number.isNaN(value) ? cell : value;
  }

  private place(column: number, line?: Line): string {
    return `${this.table.name}, ${line ? `line ${line.number}, ` : ''}column ${quoted(this.table.columns[column])}`;
  }

  /** The column's cells, with the runs in place spelled as the candidates are. */
  private spelledAsOffered(column: number): string[] {
    const cells = this.rows.map((line) => line.cells[column]);
    if (!this.placed) return cells;
    const { from, isKept } = this.placed;
    const offered = new Set(cells.slice(0, from));
    const byForm = new Map<string, string | undefined>();
    for (const level of offered) byForm.set(looseForm(level), byForm.has(looseForm(level)) ? undefined : level);
    const [standard, unknown] = [new Map<string, string>(), [] as string[]];
    for (const cell of new Set(cells.slice(from))) {
      if (offered.has(cell)) continue;
      const level = isKept(cell) || isAlleles(cell) ? undefined : byForm.get(looseForm(cell));
      if (level === undefined) unknown.push(quoted(cell));
      else standard.set(cell, level);
    }
    const place = `${this.placed.place}, column ${quoted(this.table.columns[column])}`;
    noteRespellings(this.notebook, place, standard);
    if (unknown.length > 0)
      this.notebook.warn(
        'spelling',
        `${place}: no candidate has ${listed(unknown)}, so the model gains a level for each. If that is a slip, spell it as in ${this.table.name}.`,
      );
    return cells.map((cell) => standard.get(cell) ?? cell);
  }

  /** NA is North America where it comes as often as the other levels. */
  private checkGaps(column: number, counts: ReadonlyMap<string, number>): void {
    for (const [level, count] of counts) {
      if (!isGap(level) || this.isKept(level)) continue;
      const line = this.rows.find(({ cells }) => cells[column] === level)!;
      const regular = level !== '' && count > 1 && [...counts.values()].every((other) => other === count);
      if (!regular)
        throw notANumber(
          this.table,
          line.number,
          column,
          level,
          `Put a level there${level ? `, or if this is one, add --keep ${quoted(level)}` : ''}.`,
          level ? 'keep' : undefined,
        );
      this.notebook.note(
        'spelling',
        `${this.place(column)}: ${quoted(level)} comes as often as the other levels, and counts as one.`,
      );
    }
  }

  /** Whether the two spellings come with the same settings of the other factors, as two levels of a grid do. */
  private areCrossed(column: number, first: string, second: string, counts: ReadonlyMap<string, number>): boolean {
    if (counts.get(first) !== counts.get(second) || counts.get(first)! < 2) return false;
    const others = this.table.fields.filter(({ index, verdict }) => index !== column && verdict!.used);
    const settings = (spelling: string): string =>
      this.rows
        .filter(({ cells }) => cells[column] === spelling)
        .map(({ cells }) => others.map(({ index }) => cells[index]).join('\0'))
        .sort()
        .join('\n');
    return others.length > 0 && settings(first) === settings(second);
  }
}
