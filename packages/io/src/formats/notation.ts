import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { type Notation, undecorated } from '../table/cells.js';
import type { Decimal } from '../table/numbers.js';

/** Once this many cells have shown a decimal mark, the rest are not asked. */
const ENOUGH_CELLS = 3000;

/** What a file's numbers show. One such as 1.234 or 1,234 shows nothing by itself. */
class Evidence {
  readonly sure: Record<Decimal, number> = { point: 0, comma: 0 };
  readonly unsure: Record<Decimal, string[]> = { point: [], comma: [] };
  /** Whether a number has both marks, or several of one. */
  grouped = false;
  /** By column: its largest whole number below a thousand, and whether it has one such as 1.234. */
  private readonly columns: { whole?: number; dotted?: boolean }[] = [];

  add(cell: string, column: number, delimiter: string): void {
    const digits = undecorated(cell)
      .replace(/^[-+]|[ed][-+]?\d+$/gi, '')
      .replace(/(?<=\d)[\s'’](?=\d{3})/g, '');
    if (!/^[\d.,]{1,60}$/.test(digits)) return;
    if (/^\d{1,3}$/.test(digits)) {
      const seen = (this.columns[column] ??= {});
      seen.whole = Math.max(seen.whole ?? 0, Number(digits));
    } else if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
      if (digits.includes(',')) this.unsure.comma.push(cell);
      // Between commas, a point that groups thousands is unheard of.
      else if (delimiter === ',') this.sure.point++;
      else {
        this.unsure.point.push(cell);
        (this.columns[column] ??= {}).dotted = true;
      }
    } else if (/^\d*\.\d+$/.test(digits)) this.sure.point++;
    // Padded with zeros, as in +0181,5, it is a value and a flag.
    else if (/^(0|[1-9]\d*),\d+$/.test(digits)) this.sure.comma++;
    else if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) this.addGrouped('point');
    else if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits)) this.addGrouped('comma');
  }

  /** Whether a column holds numbers such as 908 and 1.218, the whole ones reaching `least`. */
  mixesWholeAndDotted(least: number): boolean {
    return this.columns.some(({ whole = -1, dotted }) => dotted && whole >= least);
  }

  private addGrouped(decimal: Decimal): void {
    this.sure[decimal]++;
    this.grouped = true;
  }
}

function ambiguous(name: string, example: string): InputError {
  return new InputError(
    say`${name}: the ${example.includes(',') ? 'comma' : 'point'} in "${example}" could mark decimals or thousands. Say which with ${propose('decimal', 'comma')} or ${propose('decimal', 'point')}.`,
    'decimal',
    'ambiguous',
  );
}

/**
 * The decimal mark that most numbers show. The delimiter is empty for the text cells of a workbook or of JSON.
 * `commas` is false where none can be in a number, so that one point settles it.
 */
export function sniffNotation(
  rows: Iterable<string[]>,
  delimiter: string,
  name: string,
  given?: Decimal,
  commas = true,
): Notation {
  if (given === 'point') return { decimal: 'point' };
  const evidence = new Evidence();
  const { sure, unsure } = evidence;
  let count = 0;
  for (const cells of rows) {
    cells.forEach((cell, j) => cell !== '' && evidence.add(cell, j, delimiter));
    count += cells.length;
    if (commas ? sure.point + sure.comma > 0 && count > ENOUGH_CELLS : sure.point > 0 || count > 20 * ENOUGH_CELLS)
      break;
    if (unsure.point.length + unsure.comma.length > 100 * ENOUGH_CELLS) break;
  }
  if (given === 'comma')
    return {
      decimal: 'comma',
      mixed: sure.point > 0 && !evidence.grouped && (delimiter !== ',' || sure.comma === 0),
    };
  if (sure.comma > sure.point)
    return { decimal: 'comma', mixed: sure.point > 0 || (!evidence.grouped && unsure.point.length > sure.comma) };
  if (sure.point > 0) return { decimal: 'point', mixed: sure.comma > 0 && !evidence.grouped };
  if (unsure.comma.length > 0) {
    if (delimiter === ';') return { decimal: 'comma', mixed: true };
    if (delimiter === '' || unsure.comma.every((cell) => /[$£]/.test(cell))) return { decimal: 'point' };
    throw ambiguous(name, unsure.comma[0]);
  }
  if (unsure.point.length === 0 || delimiter === ' ') return { decimal: 'point' };
  const round =
    unsure.point.length > 2 && unsure.point.every((cell) => /\.\d\d0\D*$/.test(cell)) && delimiter === ';';
  if (round || evidence.mixesWholeAndDotted(delimiter === ';' ? 1 : 100)) throw ambiguous(name, unsure.point[0]);
  return { decimal: 'point', doubt: delimiter === ';' ? unsure.point[0] : undefined };
}
