export type Decimal = 'point' | 'comma';

const GAPS = new Set(['', 'na', 'nan', 'null', '#n/a', 'n/a', '<na>']);
const GROUPED = { point: /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, comma: /^[-+]?[1-9]\d{0,2}(\.\d{3})+,\d*$/ };
const SPACED = /^[-+]?[1-9]\d{0,2}([ \u00a0\u202f'’]\d{3})+([.,]\d*)?$/;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Stands for a workbook's formula that has no stored value. */
export const UNCOMPUTED = '=FORMULA';

/** What a spreadsheet shows where a formula has failed. Its #N/A is a gap. */
export const isFailedFormula = (cell: string): boolean =>
  cell === UNCOMPUTED || /^#(REF!|DIV\/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/.test(cell);

export function isGap(cell: string): boolean {
  return cell.length < 5 && GAPS.has(cell.toLowerCase());
}

/** A finite number, or NaN. */
export function parseNumber(cell: string, decimal: Decimal = 'point'): number {
  if (decimal === 'point') {
    const value = +cell;
    // A letter in second place may be a 0x, 0o or 0b prefix, which `+` accepts.
    if (Number.isFinite(value) && cell !== '' && !(cell.charCodeAt(1) > 57)) return value;
  }
  if (cell.length > 400) return NaN;
  // Beside decimal commas, 1.234 could be either a fraction or a thousand.
  if (decimal === 'comma' && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(cell)) return NaN;
  const marks = SPACED.test(cell) ? /[\s'’]/g : GROUPED[decimal].test(cell) && (decimal === 'point' ? /,/g : /\./g);
  const ungrouped = marks ? cell.replace(marks, '') : cell;
  const text = (decimal === 'comma' ? ungrouped.replace(',', '.') : ungrouped).replace('−', '-').replace(/d/i, 'e');
  return PLAIN.test(text) && Number.isFinite(+text) ? +text : NaN;
}

/** A list of numbers that grows by doubling. */
export class NumberBuffer {
  values: Float64Array;
  length = 0;

  constructor(expected = 0) {
    this.values = new Float64Array(Math.max(1024, expected));
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Float64Array(2 * this.length);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }
}

/** A user's text for a message: quoted, short, and without control characters. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
