import { InputError, isInputError, listed } from '@entropick/core';
import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { enforce, type Limits } from '../source/limits.js';
import { quoted } from '../table/numbers.js';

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

/** Unpacks within the limits and packs again uncompressed, so that the reader meets no archive that lies. */
function vetted(bytes: Uint8Array, name: string, limits: Limits): Buffer {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter({ name: part, originalSize }) {
      if (!/\.(xml|rels)$/.test(part)) return false;
      enforce(name, 'unpacked bytes', (total += originalSize), Math.floor(limits.bytes * UNPACKED_SHARE));
      return true;
    },
  });
  for (const [part, content] of Object.entries(parts)) {
    if (!part.includes('worksheets/')) continue;
    const xml = new TextDecoder().decode(content);
    checkReach(xml, name, limits);
    parts[part] = new TextEncoder().encode(xml.replace(/<dimension [^>]{0,99}\/>/, ''));
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}

export async function readSheet(
  bytes: Uint8Array,
  name: string,
  wanted: string | undefined,
  limits: Limits,
): Promise<unknown[][]> {
  let sheets: { sheet: string; data: unknown[][] }[];
  try {
    sheets = await readWorkbook(vetted(bytes, name, limits));
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      `${name}: this is a zip archive, but not a readable .xlsx workbook. Unpack it, or save the workbook again.`,
    );
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  const names = listed(
    filled.map(({ sheet }) => quoted(sheet)),
    20,
  );
  const found = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted?.toLowerCase());
  if (found) return found.data;
  if (wanted !== undefined)
    throw new InputError(`${name}: there is no sheet ${quoted(wanted)}. The sheets are: ${names}.`, 'sheet');
  if (filled.length > 1)
    throw new InputError(
      `${name}: the workbook has several sheets: ${names}. Name one with --sheet, or as ${name}#SHEET.`,
      'sheet',
    );
  return filled[0]?.data ?? [];
}
