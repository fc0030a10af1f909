import { type Decimal, isGap, parseNumber } from './numbers.js';

/** How a file writes its numbers. */
export interface Notation {
  readonly decimal: Decimal;
  /** Some have the other decimal mark. Those are read, but where that mark could group thousands they are not. */
  readonly mixed?: boolean;
  /** A number that may yet be in thousands. */
  readonly doubt?: string;
}

const CURRENCY = '(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|SEK|NOK|DKK|kr\\.?|zł)';
const BEFORE = new RegExp(`^([-+]?)${CURRENCY}\\s*`, 'u');
const AFTER = new RegExp(`(?:[.,]-)?\\s*(?:%|${CURRENCY})$|(?<=\\d)[.,]-$`, 'u');
const MAYBE_THOUSANDS = { point: /^[-+]?[1-9]\d{0,2},\d{3}$/, comma: /^[-+]?[1-9]\d{0,2}\.\d{3}$/ };
const MARKS_OF_ABSENCE = /^([-–—]+|[.?*]|n\.[av]\.?|-?nan|nat|none|nil|missing|no ?data|<?null>?|\\N|#n\/?[av])$/i;

/** Without a currency, a percent sign or a spreadsheet's apostrophe, and with an accountant's brackets as a minus. */
export function undecorated(cell: string): string {
  if (/^-?\d[\d.,]*$/.test(cell) || cell.length > 60) return cell;
  return cell
    .replace(/^'/, '')
    .replace(/[−–](?=\D?\.?\d)/g, '-')
    .replace(/^\((.+)\)$/, '-$1')
    .replace(BEFORE, '$1')
    .replace(AFTER, '');
}

/** A finite number, however it is dressed, or NaN. */
export function readNumber(cell: string, { decimal, mixed }: Notation): number {
  if (decimal === 'point') {
    const value = +cell;
    // A letter in second place may be a 0x, 0o or 0b prefix, which `+` accepts.
    if (Number.isFinite(value) && cell !== '' && !(cell.charCodeAt(1) > 57)) return value;
  } else if (/^-?\d{1,20},\d{1,30}$/.test(cell)) return +cell.replace(',', '.');
  if (!/\d/.test(cell)) return NaN;
  const text = undecorated(cell);
  if (mixed && MAYBE_THOUSANDS[decimal].test(text)) return NaN;
  if (decimal === 'comma' && /^[-+]?[1-9]\d{0,2}(\.\d{3}){1,6}$/.test(text)) return +text.replaceAll('.', '');
  const value = parseNumber(text, decimal);
  return Number.isNaN(value) && mixed && !/^[-+]?0\d/.test(text) ? parseNumber(text, 'comma') : value;
}

export const isNumber = (cell: string, notation: Notation): boolean => !Number.isNaN(readNumber(cell, notation));

/** A gap in a column of numbers. Among categories, "-" or "None" may be a level. */
export function isMissing(cell: string): boolean {
  return isGap(cell) || (cell.length < 9 && MARKS_OF_ABSENCE.test(cell));
}

/** The limit of a non-detect such as "<5" or "ND (<5)"; else NaN. */
export function detectionLimit(cell: string, notation: Notation): number {
  const limit =
    cell.length < 40 && /^(?:n\.?d\.?|bdl|lo[dq])?\s*\(?\s*(?:<=?|≤)\s*([^\s)]+)\)?(?:\s?U)?$/i.exec(cell);
  return limit ? readNumber(limit[1], notation) : NaN;
}

const TRUTHS: Record<string, boolean | undefined> = {
  true: true,
  yes: true,
  wahr: true,
  vrai: true,
  false: false,
  no: false,
  falsch: false,
  faux: false,
};

export function truthOf(cell: string): boolean | undefined {
  const word = cell.toLowerCase();
  return Object.hasOwn(TRUTHS, word) ? TRUTHS[word] : undefined;
}

/** Writes a number of the `other` notation in the `main` one. */
export const respelling =
  (main: Notation, other: Notation) =>
  (cell: string): string => {
    const value = main.decimal === other.decimal ? NaN : readNumber(cell, other);
    return Number.isNaN(value) ? cell : String(value).replace('.', main.decimal === 'comma' ? ',' : '.');
  };
