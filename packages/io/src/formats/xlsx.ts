import { InputError, isInputError, listed } from '@entropick/core';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { enforce, type Limits } from '../source/limits.js';
import { quoted, UNCOMPUTED } from '../table/numbers.js';
import { unreadable } from './arrays.js';
import { unzip } from './zip.js';

/** A workbook's XML takes many times its size to parse. */
const UNPACKED_SHARE = 0.4;

/** A single far-away cell would make the reader fill in everything before it. */
function checkReach(xml: string, name: string, limits: Limits): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/\br=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  enforce(name, 'cells', rows * Math.max(1, columns), limits.cells);
}

const attribute = (tag: string, key: string): string | undefined =>
  new RegExp(`[\\s:]${key}=["']([^"']*)`).exec(tag)?.[1];

/** The reader fails on a sheet that holds a chart or a macro. A hidden sheet is read only by name. */
function withDataSheets(workbook: string, relations: string, hiddenToo: boolean): string {
  const worksheets = new Set(
    (relations.match(/<(\w+:)?Relationship\s[^<>]*>/g) ?? [])
      .filter((tag) => attribute(tag, 'Type')?.endsWith('/worksheet'))
      .map((tag) => attribute(tag, 'Id')),
  );
  return workbook.replace(/<(?:\w+:)?sheet\s[^<]*>(?:<\/(?:\w+:)?sheet>)?/g, (tag) =>
    worksheets.has(attribute(tag, 'id')) && (hiddenToo || !/hidden/i.test(attribute(tag, 'state') ?? ''))
      ? tag
      : '',
  );
}

/** A program that writes formulas may leave them without values, and the reader would take those for empty cells. */
function markUncomputed(xml: string): string {
  return xml.replace(/<c(\s[^<>]*)><f(?:[^<>]*\/>|[^<>]*>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g, (cell, tag) =>
    attribute(tag, 't') === 'str' ? cell : `<c r="${attribute(tag, 'r')}" t="str"><v>${UNCOMPUTED}</v></c>`,
  );
}

/** Unpacks within the limits and packs again uncompressed, so that the reader meets no archive that lies. */
function vetted(bytes: Uint8Array, name: string, limits: Limits, hiddenToo: boolean): ArrayBuffer {
  const most = Math.floor(limits.bytes * UNPACKED_SHARE);
  const parts = unzip(bytes, name, (part) => /\.(xml|rels)$/.test(part), most);
  const textOf = (part: string): string => new TextDecoder().decode(parts[part]);
  for (const part of Object.keys(parts)) {
    if (!part.includes('worksheets/')) continue;
    const xml = textOf(part);
    checkReach(xml, name, limits);
    parts[part] = new TextEncoder().encode(markUncomputed(xml.replace(/<dimension [^>]{0,99}\/>/, '')));
  }
  parts['xl/workbook.xml'] = new TextEncoder().encode(
    withDataSheets(textOf('xl/workbook.xml'), textOf('xl/_rels/workbook.xml.rels'), hiddenToo),
  );
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

export async function readSheet(
  bytes: Uint8Array,
  name: string,
  wanted: string | undefined,
  limits: Limits,
): Promise<unknown[][]> {
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    sheets = await readWorkbook(vetted(bytes, name, limits, wanted !== undefined));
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
  if (found) return found.data;
  if (wanted !== undefined)
    throw new InputError(
      `${name}: there is no sheet ${quoted(wanted)}. The sheets are: ${names}.`,
      'sheet',
      'unknown-name',
    );
  if (filled.length > 1)
    throw new InputError(
      `${name}: the workbook has several sheets: ${names}. Name one with --sheet, or as ${name}#SHEET.`,
      'sheet',
      'ambiguous',
    );
  return filled[0]?.data ?? [];
}
