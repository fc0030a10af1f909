// Mends a worksheet's XML where the workbook reader would misread it without a word.
import { enforce, type Limits } from '../source/limits.js';
import { UNCOMPUTED } from '../table/numbers.js';

export const attribute = (tag: string, key: string): string | undefined =>
  new RegExp(`[\\s:]${key}=["']([^"']*)`).exec(tag)?.[1];

/** From one. */
const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** A single far-away cell would make the reader fill in everything before it. */
export function checkReach(xml: string, name: string, limits: Limits): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/\br=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  enforce(name, 'cells', rows * Math.max(1, columns), limits.cells);
}

/** Captures the namespace prefix, the cell's attributes and its stored value. */
const FORMULA_CELL =
  /<(\w+:|)c(\s[^<>]*)?>\s*<\1f(?:[^<>]*\/>|[^<>]*>[^<]*<\/\1f>)\s*(?:<\1v ?\/>|<\1v>([^<]*)<\/\1v>)?\s*<\/\1c>/g;

/**
 * A program that writes formulas leaves them without values, or with 0 for each. It then asks for the workbook to be
 * calculated when it is opened, which `awaitsCalculation` tells.
 */
export function markUncomputed(xml: string, awaitsCalculation: boolean): string {
  const placeholders =
    awaitsCalculation && [...xml.matchAll(FORMULA_CELL)].every(([, , , value]) => !value || value === '0');
  return xml.replace(FORMULA_CELL, (cell, prefix, tag = '', value) => {
    if (!placeholders && (value || attribute(tag, 't') === 'str')) return cell;
    const untyped = tag.replace(/\st=["']\w*["']/, '');
    return `<${prefix}c${untyped} t="str"><${prefix}v>${UNCOMPUTED}</${prefix}v></${prefix}c>`;
  });
}

/** The reader takes #REF! and its like for empty cells. As text, they are treated as they are in a CSV file. */
export const withErrorsAsText = (xml: string): string =>
  xml.replace(/(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])e(?=["'])/g, '$1str');

/** Cells that are merged down a column. All three count from zero, and the last row is one of them. */
export interface Merge {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

export function mergesIn(xml: string): Merge[] {
  return Array.from(
    xml.matchAll(/<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)["']/g),
    ([, letters, first, last]) => ({
      column: columnNumber(letters) - 1,
      firstRow: Number(first) - 1,
      lastRow: Number(last) - 1,
    }),
  );
}
