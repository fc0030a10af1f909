import { InputError, listed } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../../source/notebook.js';
import { readNumber, undecorated } from '../../table/cells.js';
import { findGapCode } from '../../table/gap-codes.js';
import type { Line } from '../../table/grid.js';
import type { TypedTable } from '../../table/infer.js';
import { isGap, quoted } from '../../table/numbers.js';
import { countSpellings, isAlleles, looseForm, noteRespellings, unifySpellings } from '../../table/spelling.js';
import { notANumber, numberAt, textAt } from '../../table/table.js';
import { readQuantity, sharedUnit } from '../../table/units.js';
import { isText } from './columns.js';

/** The possible runs, with each column as numbers or as levels once the model asks for it. */
export class Candidates {
  private readonly parsed = new Map<number, Float64Array>();
  private readonly spelled = new Map<number, string[]>();
  private readonly units = new Map<number, string | undefined>();

  constructor(
    readonly table: TypedTable,
    readonly rows: readonly Line[],
    /** Whether a code or a spelling stands as it is, which under --factor each does; and whether --keep names it. */
    private readonly isKept: (text: string) => boolean,
    private readonly isNamed: (text: string) => boolean,
    private readonly notebook: Notebook,
    /** The runs in place: their file, and the first of them in `rows`. */
    private readonly placed?: { place: string; from: number },
  ) {}

  /** A column of numbers with one unit, such as 150°C, is no text unless --keep names it. */
  isText(column: number): boolean {
    return isText(this.table.fields[column]) && this.unitOf(column) === undefined;
  }

  isRead(column: number): boolean {
    return this.parsed.has(column) || this.spelled.has(column);
  }

  numbers(column: number): Float64Array {
    if (this.parsed.has(column)) return this.parsed.get(column)!;
    const unit = this.unitOf(column);
    const values = Float64Array.from(this.rows, (line) => {
      const quantity = unit === undefined ? undefined : readQuantity(line.cells[column], this.table);
      return quantity && quantity.unit === unit ? quantity.value : numberAt(this.table, line, column);
    });
    if (unit !== undefined)
      this.notebook.note(
        'units',
        say`${this.place(column)}: read the levels as numbers, in ${unit}. For categories, name the column with ${mention('keep')}.`,
        'keep',
      );
    const coded = findGapCode(values, this.isKept);
    if (coded >= 0)
      throw new InputError(
        say`${this.place(column, this.rows[coded])}: ${values[coded]} looks like the code of a gap. Put the level there, or add ${propose('keep', [String(values[coded])])}.`,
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
    this.warnOfAmounts(column, [...counts.keys()]);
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

  /** A run's cell, for the table of runs: a number where it is a plain one, and else as it was typed. */
  shown(run: number, column: number): string | number {
    const cell = this.spelled.get(column)?.[run] ?? this.rows[run].cells[column];
    const dressed = undecorated(cell) !== cell || /^[-+]?0\d/.test(cell);
    const value = dressed || this.isText(column) ? NaN : readNumber(cell, this.table);
    return Number.isNaN(value) ? cell : value;
  }

  private unitOf(column: number): string | undefined {
    const { name, cells } = this.table.fields[column];
    if (!this.units.has(column))
      this.units.set(column, this.isNamed(name) ? undefined : sharedUnit(cells(), this.table));
    return this.units.get(column);
  }

  /** Two levels give the same design as numbers and as categories. More do not. */
  private warnOfAmounts(column: number, levels: readonly string[]): void {
    if (levels.length < 3 || !this.isText(column) || this.isNamed(this.table.columns[column])) return;
    const suffixes = levels.map((level) => /^[-+−]?[\d.,]*\d\s*(\D*)$/.exec(level)?.[1]);
    const alike = !suffixes.includes(undefined) && new Set(suffixes.filter(Boolean)).size === 1;
    if (alike || levels.every((level) => readQuantity(level, this.table)))
      this.notebook.warn(
        'units',
        say`${this.place(column)}: ${listed(levels.map(quoted), 3)} count as categories, since their unit is unknown or varies. For amounts, give plain numbers; for categories, name the column with ${mention('keep')}.`,
        'keep',
      );
  }

  private place(column: number, line?: Line): string {
    return `${this.table.name}, ${line ? `line ${line.number}, ` : ''}column ${quoted(this.table.columns[column])}`;
  }

  /** The column's cells, with the runs in place spelled as the candidates are. */
  private spelledAsOffered(column: number): string[] {
    const cells = this.rows.map((line) => textAt(this.table, line, column));
    if (!this.placed) return cells;
    const { from } = this.placed;
    const offered = new Set(cells.slice(0, from));
    const byForm = new Map<string, string | undefined>();
    for (const level of offered) byForm.set(looseForm(level), byForm.has(looseForm(level)) ? undefined : level);
    const [standard, unknown] = [new Map<string, string>(), [] as string[]];
    for (const cell of new Set(cells.slice(from))) {
      if (offered.has(cell)) continue;
      const level = this.isNamed(cell) || isAlleles(cell) ? undefined : byForm.get(looseForm(cell));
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
          say`Put a level there${level ? say`, or if this is one, add ${propose('keep', [level], quoted(level))}` : ''}.`,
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
