import { detectionLimit, isMissing, type Notation, readNumber, truthOf } from './cells.js';
import { isGap, parseNumber, UNCOMPUTED } from './numbers.js';
import { looksLikeTime } from './times.js';
import { readQuantity } from './units.js';

const MOST_SPELLINGS = 8;

export interface NonDetect {
  readonly limit: number;
  readonly cell: string;
}

/** Reads one column's cells, and counts what it meets. */
export class Profile {
  numbers = 0;
  texts = 0;
  /** Marks such as "-": gaps among numbers, but levels among words. */
  marks = 0;
  /** Of the numbers: those that were below a limit of detection. */
  nonDetects = 0;
  highestLimit?: NonDetect;
  /** What they count as. */
  halfLimits?: Set<number>;
  /** Of the texts: true or false; and those that are nearly numbers, such as "12.5*" or a formula. */
  truths = 0;
  nearlyNumbers = 0;
  firstText?: { readonly line: number; readonly cell: string };
  /** The first few different texts. */
  readonly spellings: Set<string> = new Set();
  unit?: string;
  private readonly numericCodes: ReadonlySet<number>;
  private lastText?: string;

  /** `codes` mark gaps. Only readings, which are `measured`, may carry a unit or be a non-detect. */
  constructor(
    private readonly notation: Notation,
    private readonly codes: ReadonlySet<string>,
    private readonly measured: boolean,
  ) {
    this.numericCodes = new Set([...codes].map((code) => parseNumber(code)).filter(Number.isFinite));
  }

  /** The cell's number: NaN for a gap or a text, and 1 or 0 for a truth. */
  read(cell: string, line: number): number {
    const value = readNumber(cell, this.notation);
    if (Number.isNaN(value)) return cell === '' ? NaN : this.readOther(cell, line);
    if (this.numericCodes.size > 0 && this.numericCodes.has(value)) return NaN;
    this.numbers++;
    return value;
  }

  /** Whether it is one of the user's codes for a gap. */
  isCode(cell: string): boolean {
    return this.codes.has(cell) || this.numericCodes.has(readNumber(cell, this.notation));
  }

  isGap(cell: string): boolean {
    return isMissing(cell) || this.isCode(cell);
  }

  private readOther(cell: string, line: number): number {
    if (cell !== this.lastText) {
      if (this.codes.has(cell) || isGap(cell)) return NaN;
      if (isMissing(cell)) {
        this.marks++;
        return NaN;
      }
      const measurement = this.measured && /\d/.test(cell) ? this.readMeasurement(cell) : NaN;
      if (this.numericCodes.has(measurement)) return NaN;
      if (!Number.isNaN(measurement)) {
        this.numbers++;
        return measurement;
      }
    }
    this.lastText = cell;
    this.texts++;
    this.firstText ??= { line, cell };
    if (this.spellings.size < MOST_SPELLINGS) this.spellings.add(cell);
    if (cell === UNCOMPUTED || (/^[<>~]? ?[-+]?\d+[.,]\d+(?![\d.,])/.test(cell) && !looksLikeTime(cell)))
      this.nearlyNumbers++;
    const truth = cell.length < 7 ? truthOf(cell) : undefined;
    if (truth === undefined) return NaN;
    this.truths++;
    return Number(truth);
  }

  private readMeasurement(cell: string): number {
    const limit = detectionLimit(cell, this.notation);
    if (limit >= 0) {
      if (this.numericCodes.has(limit / 2)) return limit / 2;
      this.nonDetects++;
      (this.halfLimits ??= new Set()).add(limit / 2);
      if (limit > (this.highestLimit?.limit ?? -1)) this.highestLimit = { limit, cell };
      return limit / 2;
    }
    const quantity = readQuantity(cell, this.notation);
    return quantity && quantity.unit === (this.unit ??= quantity.unit) ? quantity.value : NaN;
  }
}
