import { InputError, isInputError, listed } from '@entropick/core';
import { zipSync } from 'fflate';
import { enforce, type Limits } from '../source/limits.js';
import { quoted } from '../table/numbers.js';
import { unreadable } from './arrays.js';
import { attribute, checkReach, markUncomputed, type Merge, mergesIn, withErrorsAsText } from './sheet-xml.js';
import { unzip } from './zip.js';
import readWorkbook from 'read-excel-file/universal';

/** A workbook's XML takes many times its size to parse. */
const UNPACKED_SHARE = 0.4;

export interface Sheet {
  readonly sheet: string;
  readonly data: unknown[][];
}

const isSet = (xml: string, flag: string): boolean => ['1', 'true'].includes(attribute(xml, flag) ?? '');

/**
 * The workbook with only its sheets of cells, since the reader fails on a chart or a macro, and each sheet's file.
 * A hidden sheet is read only by name.
 */
function dataSheets(whole: string, relations: string, hiddenToo: boolean): { workbook: string; files: string[] } {
  const worksheets = new Map(
    (relations.match(/<(\w+:)?Relationship\s[^<>]*>/g) ?? [])
      .filter((tag) => attribute(tag, 'Type')?.endsWith('/worksheet'))
      .map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target')?.replace(/^(\/xl\/)?/, 'xl/')]),
  );
  const files: string[] = [];
  const workbook = whole.replace(/<(?:\w+:)?sheet\s[^<]*>(?:<\/(?:\w+:)?sheet>)?/g, (tag) => {
    const file = worksheets.get(attribute(tag, 'id'));
    if (file === undefined || (!hiddenToo && /hidden/i.test(attribute(tag, 'state') ?? ''))) return '';
    files.push(file);
    return tag;
  });
  return { workbook, files };
}

/** A value that is merged down several rows belongs to each. A heading that is merged down the header stays one. */
function fillMerged(rows: unknown[][], merges: readonly Merge[], name: string, limits: Limits): void {
  const firstData = rows.findIndex((row) => row.some((cell) => typeof cell === 'number' || cell instanceof Date));
  let filled = 0;
  for (const { column, firstRow, lastRow } of merges) {
    const value = rows[firstRow]?.[column] ?? null;
    if (value === null || lastRow < firstData) continue;
    const below = rows.slice(firstRow + 1, lastRow + 1);
    enforce(name, 'merged cells', (filled += below.length), limits.cells);
    for (const row of below) if (row.some((cell) => cell !== null)) row[column] = value;
  }
}

/** In milliseconds: steps in which times are kept, each with how far a time may have drifted from one. */
const CLOCK_STEPS = [
  { step: 1000, drift: 50 },
  { step: 10, drift: 1 },
];

/** A workbook holds a time as a fraction of a day, which the reader rounds down: 14:00 can come as 13:59:59.999. */
function roundTimes(rows: unknown[][]): void {
  const columns: Date[][] = [];
  for (const row of rows) row.forEach((cell, j) => cell instanceof Date && (columns[j] ??= []).push(cell));
  const rounded = (time: Date, step: number): number => step * Math.round(time.getTime() / step);
  columns.forEach((times) => {
    const clock = CLOCK_STEPS.find(({ step, drift }) =>
      times.every((time) => Math.abs(rounded(time, step) - time.getTime()) <= drift),
    );
    if (clock) for (const time of times) time.setTime(rounded(time, clock.step));
  });
}

/** Unpacks within the limits and packs again uncompressed, so that the reader meets no archive that lies. */
async function readSheets(bytes: Uint8Array, name: string, limits: Limits, hiddenToo: boolean): Promise<Sheet[]> {
  const most = Math.floor(limits.bytes * UNPACKED_SHARE);
  const parts = unzip(bytes, name, (part) => /\.(xml|rels)$/.test(part), most);
  const textOf = (part: string): string => new TextDecoder().decode(parts[part]);
  const { workbook, files } = dataSheets(
    textOf('xl/workbook.xml'),
    textOf('xl/_rels/workbook.xml.rels'),
    hiddenToo,
  );
  // The reader knows only the spelling "1".
  parts['xl/workbook.xml'] = new TextEncoder().encode(
    workbook.replace(/(\sdate1904=["'])true/, (_, start) => `${start}1`),
  );
  const merges = new Map<string, Merge[]>();
  for (const part of Object.keys(parts).filter((other) => other.includes('worksheets/') || files.includes(other))) {
    const xml = textOf(part).replace(/<dimension [^>]{0,99}\/>/, '');
    checkReach(xml, name, limits);
    merges.set(part, mergesIn(xml));
    parts[part] = new TextEncoder().encode(
      withErrorsAsText(markUncomputed(xml, isSet(workbook, 'fullCalcOnLoad'))),
    );
  }
  const sheets: Sheet[] = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  sheets.forEach(({ data }, k) => {
    roundTimes(data);
    fillMerged(data, merges.get(files[k]) ?? [], name, limits);
  });
  return sheets;
}

/** The sheet that is wanted, or else all that hold something. */
export async function readSheet(
  bytes: Uint8Array,
  name: string,
  wanted: string | undefined,
  limits: Limits,
): Promise<Sheet[]> {
  let sheets: Sheet[];
  try {
    sheets = await readSheets(bytes, name, limits, wanted !== undefined);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw unreadable(name, 'this is not a readable .xlsx workbook. Save it again, or as CSV.');
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  const names = listed(
    filled.map(({ sheet }) => quoted(sheet)),
    20,
  );
  const found = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted?.toLowerCase());
  if (found) return [found];
  if (wanted !== undefined)
    throw new InputError(
      `${name}: there is no sheet ${quoted(wanted)}. The sheets are: ${names}.`,
      'sheet',
      'unknown-name',
    );
  return filled;
}
