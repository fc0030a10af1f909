// What the other cells of a long table's row say about its reading.
import { range } from '@entropick/core';
import { detectionLimit, isMissing, isNumber, readNumber } from '../../table/cells.js';
import { isKnownUnit } from '../../table/conversion.js';
import { wordsOf } from '../../table/headings.js';
import type { Table } from '../../table/table.js';
import type { LongColumns } from './entries.js';

const NON_DETECT =
  /^(<|n\.?d\.?|bdl|< ?(lod|loq|mdl|dl|rl)|no[nt][ -]?detect(ed|able)?|(present )?below .*limit)$/i;
const QUALIFIER = /flag|qual|remark|sign|condition|detect|censor|comment|operator|prefix|status/;
const LIMIT = /limit|(^| )(mdl|lod|loq|mrl|rl|dl|pql)( |$)/;
const FIRST_ROWS = 1000;

function firstRows(table: Table): string[][] {
  const first: string[][] = [];
  for (const { cells } of table.rows()) if (first.push(cells) === FIRST_ROWS) break;
  return first;
}

const othersThan = ({ columns }: Table, { site, times, value }: LongColumns): number[] =>
  range(columns.length).filter((j) => ![site, value, ...times].includes(j));

/** Laboratories put the mark of a non-detect, and its limit, in columns of their own. */
export class NonDetectCells {
  /** The marks of those whose limit the table does not give, with how many each has. */
  readonly withoutLimit: Map<string, number> = new Map();
  private readonly qualifiers: readonly number[];
  private readonly limit?: number;
  /** Limits stand only beside empty readings, so each of those is a non-detect, whatever marks it. */
  private readonly limitMarks: boolean;

  constructor(
    private readonly table: Table,
    private readonly columns: LongColumns,
    private readonly codes: ReadonlySet<string>,
  ) {
    const headed = (words: RegExp): number[] =>
      othersThan(table, columns).filter((j) => words.test(wordsOf(table.columns[j])));
    const limits = headed(LIMIT).filter((j) => !/upper|max|unit|type/.test(wordsOf(table.columns[j])));
    this.qualifiers = headed(QUALIFIER);
    this.limit = limits.find((j) => table.types[j] === 'number') ?? limits.find((j) => table.types[j] === 'blank');
    const hasBoth = (cells: readonly string[]): boolean =>
      [this.limit!, columns.value].every((j) => isNumber(cells[j], table));
    this.limitMarks = this.limit !== undefined && !firstRows(table).some(hasBoth);
  }

  /** The reading's cell, with a non-detect spelled as "<5". */
  reading(cells: readonly string[]): string {
    const { table, columns, qualifiers } = this;
    const cell = cells[columns.value];
    const isMarked = cells[columns.value - 1] === '<' || cells[columns.value + 1] === '<';
    if (!isMarked && qualifiers.length === 0 && this.limit === undefined) return cell;
    const limit = this.limit !== undefined && isNumber(cells[this.limit], table) ? cells[this.limit] : undefined;
    // U stands for "undetected" in laboratories, and for "unverified" elsewhere.
    const isMark = (text: string): boolean =>
      NON_DETECT.test(text) || (text === 'U' && limit !== undefined && (cell === limit || isMissing(cell)));
    const isImplied = this.limitMarks && limit !== undefined && isMissing(cell);
    const mark =
      [cell, ...qualifiers.map((j) => cells[j])].find(isMark) ?? (isMarked || isImplied ? '<' : undefined);
    if (mark === undefined || detectionLimit(cell, table) >= 0) return cell;
    if (this.codes.has(mark)) return '';
    const stated = readNumber(cell, table) > 0 && (mark === '<' || limit === undefined) ? cell : limit;
    if (stated !== undefined) return `<${stated}`;
    if (isMissing(cell)) this.withoutLimit.set(mark, (this.withoutLimit.get(mark) ?? 0) + 1);
    return cell;
  }
}

/** The column that gives each reading's unit: by its heading, or by cells such as mg/l. */
export function unitColumn(table: Table, columns: LongColumns): number | undefined {
  const open = othersThan(table, columns).filter((j) => table.types[j] === 'text');
  const first = firstRows(table);
  const holdsUnits = (j: number): boolean => first.some((cells) => cells[j].includes('/') && isKnownUnit(cells[j]));
  const afterValue = [...open.filter((j) => j > columns.value), ...open.filter((j) => j < columns.value)];
  return afterValue.find(
    (j) =>
      /^(\w+ )?(units?|uom|einheit)( of measure| code| name)?$/.test(wordsOf(table.columns[j])) || holdsUnits(j),
  );
}
