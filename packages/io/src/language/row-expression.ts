import { type InputError, listed, suggestion } from '@entropick/core';
import type { Notebook } from '../source/notebook.js';
import { calendarOf, unsureDate } from '../table/calendar.js';
import { detectionLimit, isMissing, readNumber, truthOf } from '../table/cells.js';
import type { Line } from '../table/grid.js';
import { findColumn, requireColumn } from '../table/headings.js';
import { quoted } from '../table/numbers.js';
import { countSpellings, isAlleles, looseForm, unifySpellings } from '../table/spelling.js';
import { type Columns, numberAt } from '../table/table.js';
import { type DateOrder, DAY, readMoment, wallTime } from '../table/times.js';
import type { Syntax, Word } from './expression-parser.js';

const ON_NUMBERS: Record<string, ((a: number, b: number) => number | boolean) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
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
  fail(cause: string): InputError;
}

export type RowFunction = (line: Line) => number;

const unwrapped = (node: Syntax): Syntax => (node.type === 'ParenthesisNode' ? unwrapped(node.content!) : node);

/** What stands inside sum(…) and count(…), and after --where. A bare word is a column, and quoted text is a value. */
export class RowCompiler {
  constructor(private readonly scope: RowScope) {}

  compile(wrapped: Syntax): RowFunction {
    const node = unwrapped(wrapped);
    const { type, op, args = [] } = node;
    if (type === 'ConstantNode') return () => Number(node.value);
    if (type === 'SymbolNode') return this.symbol(node);
    if (type === 'RelationalNode') {
      const links = node.conditionals!.map((relation, i) =>
        this.comparison(RELATIONS[relation], node.params![i], node.params![i + 1]),
      );
      return (line) => Number(links.every((link) => link(line)));
    }
    if (type !== 'OperatorNode')
      throw this.scope.fail('use columns, numbers, text, arithmetic, comparisons, and, or and not on a row.');
    if (/^[<>=!]/.test(op!)) return this.comparison(op!, args[0], args[1]);
    const [a, b] = args.map((argument) => this.compile(argument));
    if (args.length === 1) return op === 'not' ? (line) => Number(!a(line)) : op === '-' ? (line) => -a(line) : a;
    if (op === 'and') return (line) => Number(Boolean(a(line) && b(line)));
    if (op === 'or') return (line) => Number(Boolean(a(line) || b(line)));
    const operate = ON_NUMBERS[op!]!;
    return (line) => Number(operate(a(line), b(line)));
  }

  private word(node: Syntax): Word | undefined {
    if (node.type !== 'SymbolNode') return undefined;
    const word = this.scope.words[Number(node.name!.slice(1))];
    if (!word) throw this.scope.fail(`"${node.name}" is out of place.`);
    const constant = /^(true|false)$/i.test(word.text) && findColumn(this.scope.table.columns, word.text) < 0;
    return constant ? { ...word, quoted: true } : word;
  }

  private symbol(node: Syntax): RowFunction {
    const { table, option, lenient, fail } = this.scope;
    const word = this.word(node)!;
    if (word.quoted)
      throw fail(
        `${quoted(word.text)} is text, which only == and != can compare. Put backticks around a column's name.`,
      );
    const column = requireColumn(table, word.text, option);
    if (!lenient) return (line) => numberAt(table, line, column);
    return (line) =>
      isMissing(line.cells[column])
        ? NaN
        : detectionLimit(line.cells[column], table) / 2 || numberAt(table, line, column);
  }

  private comparison(op: string, ...nodes: Syntax[]): RowFunction {
    const { table, option } = this.scope;
    const sides = nodes.map(unwrapped);
    const words = sides.map((side) => this.word(side));
    const columns = words.map((word) =>
      word && !word.quoted ? requireColumn(table, word.text, option) : undefined,
    );
    const compare = ON_NUMBERS[op]!;
    const valued = words.findIndex((word) => word?.quoted);
    const [column, text] = [columns[1 - valued], words[valued]?.text];
    const equality = op === '==' || op === '!=';
    if (column !== undefined && equality) {
      const matches = this.spellingsOf(text!, column);
      return ({ cells }) => Number(matches.has(cells[column]) === (op === '=='));
    }
    if (column !== undefined && readMoment(text!)?.date) {
      const [when, limit] = [this.dates(column), wallTime(readMoment(text!)!, this.scope.dateOrder ?? 'dmy')];
      if (readMoment(text!)!.order === 'either' && !this.scope.dateOrder)
        throw this.scope.fail(`write the date ${quoted(text!)} year first, like "2024-01-31".`);
      // A day without a time of day stands for all of it.
      const cut =
        readMoment(text!)!.clock === undefined
          ? (time: number) => time - (((time % DAY) + DAY) % DAY)
          : (time: number) => time;
      return (line) => Number(valued === 1 ? compare(cut(when(line)), limit) : compare(limit, cut(when(line))));
    }
    if (!equality)
      return (
        (a, b) => (line) =>
          Number(compare(a(line), b(line)))
      )(this.compile(sides[0]), this.compile(sides[1]));
    const [a, b] = sides.map((side, i): ((line: Line) => string | number) => {
      const [word, at] = [words[i], columns[i]];
      return word ? (line) => (at === undefined ? word.text : line.cells[at]) : this.compile(side);
    });
    const asNumber = (value: string | number): number =>
      typeof value === 'number' ? value : Number(truthOf(value) ?? readNumber(value, table));
    return (line) => Number((a(line) === b(line) || asNumber(a(line)) === asNumber(b(line))) === (op === '=='));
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
    for (const { cells } of this.scope.rows()) yield cells[column];
  }

  private dates(column: number): RowFunction {
    const { table, dateOrder, fail } = this.scope;
    const cells = [...new Set(this.cellsOf(column))].filter((cell) => !isMissing(cell));
    const calendar = calendarOf([{ name: table.columns[column], cells }], table, dateOrder);
    if (!calendar.wall) throw fail(`${calendar.cause}.`);
    if (calendar.unsure) throw unsureDate(table.name, calendar.unsure);
    const times = new Map(cells.map((cell, i) => [cell, calendar.wall[i]]));
    return (line) => times.get(line.cells[column]) ?? NaN;
  }
}
