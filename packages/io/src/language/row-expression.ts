import { type InputError, listed, suggestion } from '@entropick/core';
import { type Text } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { calendarOf, unsureDate } from '../table/calendar.js';
import { detectionLimit, isMissing, readNumber, truthOf } from '../table/cells.js';
import type { Line } from '../table/grid.js';
import { findColumn, requireColumn } from '../table/headings.js';
import { quoted } from '../table/numbers.js';
import { countSpellings, isAlleles, looseForm, unifySpellings } from '../table/spelling.js';
import { type Columns, numberAt, textAt } from '../table/table.js';
import { type DateOrder, DAY, readMoment, wallTime } from '../table/times.js';
import { readQuantity, sharedUnit } from '../table/units.js';
import type { Syntax, Word } from './expression-parser.js';
import { ARITHMETIC, difference, type Inexact, meant, typed } from './inexact.js';

/** Each on the left side less the right. */
const COMPARISONS: Record<string, (lead: number) => boolean> = {
  '<': (lead) => lead < 0,
  '>': (lead) => lead > 0,
  '<=': (lead) => lead <= 0,
  '>=': (lead) => lead >= 0,
  '==': (lead) => lead === 0,
  '!=': (lead) => lead !== 0,
};

const RELATIONS: Record<string, string> = {
  smaller: '<',
  larger: '>',
  smallerEq: '<=',
  largerEq: '>=',
  equal: '==',
  unequal: '!=',
};

export interface RowScope {
  readonly table: Columns;
  readonly words: readonly Word[];
  readonly option: string;
  readonly notebook: Notebook;
  /** Whether a gap fails every comparison, and a non-detect is half its limit. Otherwise both are refused. */
  readonly lenient: boolean;
  /** The column that names the rows, in which two spellings are two rows. */
  readonly nameColumn?: number;
  readonly dateOrder?: DateOrder;
  rows(): Iterable<Line>;
  isKept(text: string): boolean;
  fail(cause: Text): InputError;
}

type RowFunction = (line: Line) => Inexact;
type RowTest = (line: Line) => boolean;

const unwrapped = (node: Syntax): Syntax => (node.type === 'ParenthesisNode' ? unwrapped(node.content!) : node);
/** A factor's few levels come again in every row, so each column keeps the numbers of its first cells. */
const MOST_REMEMBERED = 200;
const [NO, YES] = [typed(0), typed(1)];
const counted =
  (test: RowTest): RowFunction =>
  (line) =>
    test(line) ? YES : NO;

/**
 * What stands inside sum(…) and count(…), and after --where. A bare word is a column. Quoted text is a value beside
 * a column, and elsewhere the name of one.
 */
export class RowCompiler {
  constructor(private readonly scope: RowScope) {}

  value(wrapped: Syntax): RowFunction {
    const node = unwrapped(wrapped);
    const { type, op, args = [] } = node;
    if (type === 'ConstantNode') return () => typed(Number(node.value));
    if (type === 'SymbolNode') return this.numbers(this.columnNamed(this.word(node)!));
    if (type === 'RelationalNode') {
      const links = node.conditionals!.map((relation, i) =>
        this.comparison(RELATIONS[relation], node.params![i], node.params![i + 1]),
      );
      return counted((line) => links.every((link) => link(line)));
    }
    if (type !== 'OperatorNode')
      throw this.scope.fail('use columns, numbers, text, arithmetic, comparisons, and, or and not on a row.');
    if (/^[<>=!]/.test(op!)) return counted(this.comparison(op!, args[0], args[1]));
    if (/^(and|or|not)$/.test(op!)) {
      const [a, b] = args.map((argument) => this.test(argument));
      if (op === 'not') return counted((line) => !a(line));
      return counted(op === 'and' ? (line) => a(line) && b(line) : (line) => a(line) || b(line));
    }
    const operands = args.map((argument) => this.value(argument));
    const [a, b] = operands.length === 1 ? [(): Inexact => NO, operands[0]] : operands;
    const operate = ARITHMETIC[op!];
    return (line) => operate(a(line), b(line));
  }

  test(node: Syntax): RowTest {
    const valueOf = this.value(node);
    return (line) => Boolean(meant(valueOf(line)));
  }

  private word(node: Syntax): Word | undefined {
    if (node.type !== 'SymbolNode') return undefined;
    const word = this.scope.words[Number(node.name!.slice(1))];
    if (!word) throw this.scope.fail(`"${node.name}" is out of place.`);
    const constant = /^(true|false)$/i.test(word.text) && !this.isColumn(word);
    return constant ? { ...word, quoted: true } : word;
  }

  private isColumn({ text }: Word): boolean {
    return text !== '' && findColumn(this.scope.table.columns, text) >= 0;
  }

  private columnNamed(word: Word): number {
    const { table, option, fail } = this.scope;
    if (word.quoted && !this.isColumn(word))
      throw fail(
        `${quoted(word.text)} is text, which only == and != can compare with a column.${suggestion(word.text, table.columns)} Put backticks around a column's name, as in \`unit cost\`.`,
      );
    return requireColumn(table, word.text, option);
  }

  /** Reads a cell as a number, also where the whole column has one unit. Gives NaN for any other text. */
  private reader(column: number): (cell: string) => number {
    const { table } = this.scope;
    let shared: { unit?: string } | undefined;
    return (cell) => {
      const value = readNumber(cell, table);
      if (!Number.isNaN(value) || isMissing(cell)) return value;
      shared ??= { unit: sharedUnit(this.cellsOf(column), table) };
      return Number(truthOf(cell) ?? (shared.unit && readQuantity(cell, table)?.value));
    };
  }

  private numbers(column: number): RowFunction {
    const { table, lenient } = this.scope;
    const read = this.reader(column);
    const known = new Map<string, Inexact>();
    return (line) => {
      const cell = line.cells[column];
      if (known.has(cell)) return known.get(cell)!;
      const value = read(cell);
      const isPlain = !Number.isNaN(value) || (lenient && isMissing(cell));
      const number = typed(
        isPlain ? value : (lenient && detectionLimit(cell, table) / 2) || numberAt(table, line, column),
      );
      if (known.size < MOST_REMEMBERED) known.set(cell, number);
      return number;
    };
  }

  private comparison(op: string, ...nodes: Syntax[]): RowTest {
    const sides = nodes.map(unwrapped);
    const words = sides.map((side) => this.word(side));
    const named = words.some((word) => word && !word.quoted)
      ? -1
      : words.findIndex((word) => word && this.isColumn(word));
    const columns = words.map((word, i) =>
      word && (!word.quoted || i === named) ? this.columnNamed(word) : undefined,
    );
    const valued = words.findIndex((word, i) => word && columns[i] === undefined);
    const [column, text] = [columns[1 - valued], words[valued]?.text];
    const holds = COMPARISONS[op];
    const equality = op === '==' || op === '!=';
    if (column !== undefined && equality) {
      const matches = this.spellingsOf(text!, column);
      return ({ cells }) => matches.has(cells[column]) === (op === '==');
    }
    if (column !== undefined && readMoment(text!)?.date) {
      const leadOf = this.timeSince(text!, column);
      return (line) => holds(valued === 1 ? leadOf(line) : -leadOf(line));
    }
    const [a, b] = sides.map((side, i) =>
      equality ? this.equated(side, columns[i], sides[1 - i]) : this.value(side),
    );
    const [first, second] = columns;
    if (equality && first !== undefined && second !== undefined)
      return (line) => holds(line.cells[first] === line.cells[second] ? 0 : difference(a(line), b(line)));
    return (line) => holds(difference(a(line), b(line)));
  }

  /** A side of == or !=. There, a cell that holds text is no fault: it equals no number. */
  private equated(side: Syntax, column: number | undefined, other: Syntax): RowFunction {
    const { table, notebook, option } = this.scope;
    if (column === undefined) {
      const text = other.type === 'OperatorNode' ? (this.word(side)?.text ?? '') : '';
      const constant = Number(truthOf(text) ?? readNumber(text, table));
      return Number.isNaN(constant) ? this.value(side) : () => typed(constant);
    }
    const read = this.reader(column);
    if (other.type !== 'SymbolNode' && !this.holdsNumber(column, read))
      notebook.warn(
        'no-match',
        `${table.name}, column ${quoted(table.columns[column])}: it holds no number, and is compared with one. Put a text in quotes.`,
        option,
      );
    return ({ cells }) => typed(read(cells[column]));
  }

  private holdsNumber(column: number, read: (cell: string) => number): boolean {
    for (const cell of this.cellsOf(column)) if (!Number.isNaN(read(cell))) return true;
    return false;
  }

  /** By how much a row's time is later than this one. A day without a time of day stands for all of it. */
  private timeSince(text: string, column: number): (line: Line) => number {
    const { dateOrder, fail } = this.scope;
    const moment = readMoment(text)!;
    const [when, limit] = [this.dates(column), wallTime(moment, dateOrder ?? 'dmy')];
    if (moment.order === 'either' && !dateOrder)
      throw fail(`write the date ${quoted(text)} year first, like "2024-01-31".`);
    const sinceMidnight = (time: number): number => ((time % DAY) + DAY) % DAY;
    return (line) => when(line) - (moment.clock === undefined ? sinceMidnight(when(line)) : 0) - limit;
  }

  /** The cells of the column that mean this text. */
  private spellingsOf(text: string, column: number): Set<string> {
    const { table, notebook, nameColumn, isKept, option } = this.scope;
    const counts = countSpellings(this.cellsOf(column));
    const place = `${table.name}, column ${quoted(table.columns[column])}`;
    const truth = (cell: string): boolean | undefined =>
      truthOf(cell) ?? { t: true, y: true, 1: true, f: false, n: false, 0: false }[cell.toLowerCase()];
    const spellings = [...counts.keys()];
    if (
      truthOf(text) !== undefined &&
      spellings.every((cell) => isMissing(cell) || typeof truth(cell) === 'boolean')
    )
      return new Set(spellings.filter((cell) => truth(cell) === truthOf(text)));
    const form = looseForm(text);
    const alike = new Map([...counts].filter(([cell]) => looseForm(cell) === form));
    const standard = unifySpellings(alike, { place, isKept, sideBySide: () => column === nameColumn }, notebook);
    const levels = new Set([...alike.keys()].map((cell) => standard.get(cell) ?? cell));
    // The genotype "aa" is no "AA", even where the column has no other.
    const level = alike.has(text)
      ? (standard.get(text) ?? text)
      : levels.size === 1 && !isAlleles(text)
        ? [...levels][0]
        : undefined;
    if (level === undefined && text !== '')
      notebook.warn(
        'no-match',
        `${place}: no row has ${quoted(text)}.${suggestion(text, spellings.slice(0, 1000)) || ` It has ${listed(spellings.map(quoted))}.`}`,
        option,
      );
    else if (level !== undefined && !alike.has(text))
      notebook.note('spelling', `${place}: read ${quoted(level)} as ${quoted(text)}.`);
    return new Set([...alike.keys()].filter((cell) => (standard.get(cell) ?? cell) === level));
  }

  private *cellsOf(column: number): Generator<string> {
    for (const line of this.scope.rows()) yield textAt(this.scope.table, line, column);
  }

  private dates(column: number): (line: Line) => number {
    const { table, dateOrder, fail } = this.scope;
    const cells = [...new Set(this.cellsOf(column))].filter((cell) => !isMissing(cell));
    const calendar = calendarOf([{ name: table.columns[column], cells }], table, dateOrder);
    if (!calendar.wall) throw fail(`${calendar.cause}.`);
    if (calendar.unsure) throw unsureDate(table.name, calendar.unsure);
    const times = new Map(cells.map((cell, i) => [cell, calendar.wall[i]]));
    return (line) => times.get(line.cells[column]) ?? NaN;
  }
}
