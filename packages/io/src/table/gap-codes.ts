import { InputError, listed } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import type { Notebook } from '../source/notebook.js';
import { quoted } from './numbers.js';

const TYPE_LIMITS = new Set([32767, 32768, 65535, 2147483647, 2147483648, 6999, 7999]);

/** Whether a number is one that agencies and loggers write for a gap: −999, −9998, 999.9, −8888, 1e20. */
export function looksLikeCode(value: number): boolean {
  const size = Math.abs(value);
  if (size < 99) return false;
  return (
    size >= 1e19 ||
    TYPE_LIMITS.has(size) ||
    /^(9{2,}(\.9+)?|9{2,}[0-8]|9{3,}\.\d|8{3,}(\.8+)?|7{3,}(\.7+)?|1{4,})$/.test(String(size))
  );
}

/** The range of a site's numbers but for any that look like codes, and the range without its two ends. */
class Spread {
  low = Infinity;
  high = -Infinity;
  innerLow = Infinity;
  innerHigh = -Infinity;
  count = 0;
  readonly codes = new Map<number, number>();

  add(value: number): void {
    if (value >= this.innerLow && value <= this.innerHigh) return void this.count++;
    if (value !== this.low && value !== this.high && looksLikeCode(value))
      return void this.codes.set(value, (this.codes.get(value) ?? 0) + 1);
    this.count++;
    if (value < this.low) [this.innerLow, this.low] = [this.low, value];
    else if (value > this.low && value < this.innerLow) this.innerLow = value;
    if (value > this.high) [this.innerHigh, this.high] = [this.high, value];
    else if (value < this.high && value > this.innerHigh) this.innerHigh = value;
  }

  /** How many times the range a value lies outside it. A range that is narrow for its level counts as wider. */
  distance(value: number, low = this.low, high = this.high): number {
    return Math.max(0, low - value, value - high) / Math.max(high - low, 0.02 * Math.abs(high));
  }

  verdict(code: number, times: number): 'gap' | 'unsure' | undefined {
    if (this.count === 0) return code < 0 || Math.abs(code) >= 9999 ? 'gap' : undefined;
    const distance = this.distance(code);
    // No count or concentration is negative, however widely it ranges.
    if (code < 0 && this.low >= 0 && this.count >= 3) return 'gap';
    if (Math.abs(code) >= 999 && distance > 10 && this.count >= 3 && this.high > this.low) return 'gap';
    const likely =
      code < 0
        ? distance > (times > 1 ? 0.5 : 2)
        : distance > 2 && (times > 1 || (code >= 999 && /^9[9.]+$/.test(String(code))));
    return likely && this.count >= 5 && (this.high > this.low || Math.abs(code) >= 999) ? 'unsure' : undefined;
  }

  /** An end that lies far from all the rest. */
  outlier(): number | undefined {
    const { low, high, innerLow, innerHigh } = this;
    if (this.count < 10 || !(innerHigh > innerLow)) return undefined;
    return [low, high].find((end) => this.distance(end, innerLow, innerHigh) > 30);
  }
}

export interface CodedValues {
  readonly place: string;
  readonly names: readonly string[];
  readonly values: Float64Array;
  siteAt(entry: number): number;
  placeAt(entry: number): string;
  /** What non-detects count as. Those are no codes, however far out they lie. */
  readonly halfLimits: ReadonlySet<number>;
}

/** Turns what can only be a gap's code into NaN, and refuses what may be either. */
export function clearGapCodes(
  { place, names, values, siteAt, placeAt, halfLimits }: CodedValues,
  isKept: (code: string) => boolean,
  notebook: Notebook,
): void {
  const spreads = names.map(() => new Spread());
  for (let k = 0; k < values.length; k++) if (!Number.isNaN(values[k])) spreads[siteAt(k)].add(values[k]);
  const where = (site: number, value: number): string =>
    `${placeAt(values.findIndex((other, k) => other === value && siteAt(k) === site))}: the reading ${value} of ${quoted(names[site])} lies far from its others`;
  const unsure = (site: number, value: number): InputError =>
    new InputError(
      say`${where(site, value)}, and may mark a gap. If it does, add ${propose('na', [String(value)])}; if it is real, ${propose('keep', [String(value)])}.`,
      'na',
      'ambiguous',
    );
  const findings = spreads.flatMap((spread, site) =>
    [...spread.codes].flatMap(([code, times]) =>
      isKept(String(code)) ? [] : [{ site, code, verdict: spread.verdict(code, times) }],
    ),
  );
  const codes = new Set(findings.filter(({ verdict }) => verdict === 'gap').map(({ code }) => code));
  const doubt = findings.find(({ verdict, code }) => verdict === 'unsure' && !codes.has(code));
  if (doubt) throw unsure(doubt.site, doubt.code);

  const outliers = spreads.flatMap((spread, site) =>
    ((value) => (value === undefined || isKept(String(value)) || halfLimits.has(value) ? [] : [{ site, value }]))(
      spread.outlier(),
    ),
  );
  for (const { site, value } of outliers.slice(0, 3)) {
    // A measurement that far out does not come twice.
    const repeats = values.reduce(
      (count, other, k) => count + Number(other === value && spreads[siteAt(k)].outlier() === value),
      0,
    );
    if (repeats > 1 && Math.abs(value) > Math.abs(spreads[site].innerHigh)) throw unsure(site, value);
    notebook.warn(
      'outlier',
      say`${where(site, value)}, and may decide the answer. If it marks a gap, add ${propose('na', [String(value)])}; if it is real, ${propose('keep', [String(value)])}.`,
      'na',
      [names[site]],
    );
  }
  if (codes.size === 0) return;
  let cleared = 0;
  for (let k = 0; k < values.length; k++) {
    if (!(Math.abs(values[k]) >= 99) || !codes.has(values[k]) || spreads[siteAt(k)].distance(values[k]) === 0)
      continue;
    values[k] = NaN;
    cleared++;
  }
  notebook.note(
    'gap-code',
    say`${place}: read ${listed([...codes].map(String))} as a gap, in ${cleared} cell${cleared > 1 ? 's' : ''}. If it is a reading, add ${propose('keep', [...codes].map(String))}.`,
    'keep',
  );
}

/** Where no gap is allowed: the position of a number that can only be the code of one, or −1. */
export function findGapCode(values: ArrayLike<number>, isKept: (code: string) => boolean): number {
  const spread = new Spread();
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) spread.add(values[i]);
  const code = [...spread.codes.keys()].find(
    (value) =>
      value <= -999 &&
      spread.count >= 2 &&
      !spread.codes.has(-value) &&
      !isKept(String(value)) &&
      (spread.low > 0 || spread.distance(value) > 10),
  );
  return code === undefined ? -1 : Array.prototype.indexOf.call(values, code);
}
