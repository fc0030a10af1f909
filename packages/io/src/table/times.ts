// Date libraries guess between 01/02 and 02/01, or need the layout. Here the whole column decides, or nothing does.
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date, a time of day or both, as written. */
export interface Moment {
  /** Year, month and day. */
  readonly date?: readonly [number, number, number];
  /** For a date such as 01/02/2024: the one order that it can be in, or "either", and then `date` takes the day to come first. */
  readonly order?: DateOrder | 'either';
  /** Milliseconds since midnight. */
  readonly clock?: number;
  /** Milliseconds ahead of UTC. */
  readonly offset?: number;
}

export const DAY = 86_400_000;
const MONTHS = [
  'jan|ene|gen',
  'feb|f[eé]v',
  'm[aä]r|mrz',
  'apr|avr|abr',
  'ma[yig]',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ao[uû]|ago',
  'se[pt]',
  'o[cku]t|ott',
  'nov',
  'd[eéi][cz]',
].map((starts) => new RegExp(`^(${starts})`, 'i'));
const MONTH_NAME =
  /^(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t(ember)?)?|oct(ober)?|nov(ember)?|dec(ember)?)\.?$/i;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b[.,]?\s*/i;
const CLOCK =
  /(?:^|[T\s,_]+|(?<=[a-z]\d{4}):)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s?([ap]\.?m\.?)?\s?(?:Z|UTC|GMT|[A-Z]{1,3}T)?\s?(?:([-+])(\d\d?):?(\d\d)?)?(?: UTC)?$/i;
const STAMP = /^((?:1[89]|2[01])\d\d)(\d\d)(\d\d)(?:[T _]?(\d\d)(\d\d)?(\d\d)?Z?)?$/;

export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 50 ? 2000 : 1900));

/** Longer words are taken by their start only beside a day and a year: "Marina 12" is no date. */
export function monthOf(word: string, sure: boolean): number {
  return sure || MONTH_NAME.test(word) ? MONTHS.findIndex((month) => month.test(word)) + 1 : 0;
}

function dated(year: number, month: number, day: number, order?: Moment['order']): Moment | undefined {
  const days = new Date(Date.UTC(fullYear(year), month, 0)).getUTCDate();
  return month >= 1 && month <= 12 && day >= 1 && day <= days
    ? { date: [fullYear(year), month, day], order }
    : undefined;
}

function isoWeek(year: number, week: number): Moment | undefined {
  const fourth = new Date(Date.UTC(year, 0, 4));
  const monday = new Date(fourth.getTime() + (7 * (week - 1) - ((fourth.getUTCDay() + 6) % 7)) * DAY);
  return week >= 1 && week <= 53
    ? dated(monday.getUTCFullYear(), monday.getUTCMonth() + 1, monday.getUTCDate())
    : undefined;
}

function eitherWay(first: number, second: number, year: number, dotted: boolean): Moment | undefined {
  const [dayFirst, monthFirst] = [dated(year, second, first), dated(year, first, second)];
  if (dayFirst && monthFirst && !dotted) return { ...dayFirst, order: first === second ? undefined : 'either' };
  return dayFirst ? { ...dayFirst, order: 'dmy' } : monthFirst && { ...monthFirst, order: 'mdy' };
}

const LAYOUTS: [RegExp, (parts: string[]) => Moment | undefined][] = [
  [/^X?(\d{4})[-/._年] ?(\d\d?)[-/._月] ?(\d\d?)[日.]?$/, ([y, m, d]) => dated(+y, +m, +d)],
  [/^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/, ([a, mark, b, y]) => eitherWay(+a, +b, +y, mark === '.')],
  [
    /^(\d\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(\p{L}{3,10})[-/., ]{0,2}(\d{4}|\d\d)$/u,
    ([d, m, y]) => dated(+y, monthOf(m, true), +d),
  ],
  [
    /^(\p{L}{3,10})[-/. ]{1,2}(\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d\d)$/u,
    ([m, d, y]) => dated(+y, monthOf(m, y.length === 4), +d),
  ],
  [/^(\d{4})[-/ ](\p{L}{3,10})(?:[-/ ](\d\d?))?$/u, ([y, m, d = '1']) => dated(+y, monthOf(m, false), +d)],
  [/^(\p{L}{3,10})[-/. ]{0,2}(\d{4}|\d\d)$/u, ([m, y]) => dated(+y, monthOf(m, false), 1)],
  [/^((?:1[89]|2[01])\d\d)[-/m](\d\d?)$/i, ([y, m]) => dated(+y, +m, 1)],
  [/^(\d\d?)[-/]((?:1[89]|2[01])\d\d)$/, ([m, y]) => dated(+y, +m, 1)],
  [/^(\d{4})[- ]?Q([1-4])$/i, ([y, q]) => dated(+y, 3 * +q - 2, 1)],
  [/^Q([1-4])[-/ ](\d{4})$/i, ([q, y]) => dated(+y, 3 * +q - 2, 1)],
  [/^(\d{4})-?W(\d\d)$/i, ([y, w]) => isoWeek(+y, +w)],
];

function readDate(text: string): Moment | undefined {
  for (const [layout, read] of LAYOUTS) {
    const parts = layout.exec(text);
    if (parts) return read(parts.slice(1));
  }
  return undefined;
}

/** A date or a time of day in any usual spelling, digits such as 202401250030 among them. */
export function readMoment(cell: string): Moment | undefined {
  if (cell.length > 50) return undefined;
  const stamp = STAMP.exec(cell)
    ?.slice(1)
    .map((part = '0') => Number(part));
  if (stamp) {
    const [year, month, day, hour, minute, second] = stamp;
    const date = hour <= 24 && minute < 60 && second < 61 ? dated(year, month, day) : undefined;
    return date && { ...date, clock: cell.length > 8 ? 1000 * (3600 * hour + 60 * minute + second) : undefined };
  }
  const text = cell.replace(WEEKDAY, '');
  const parts = CLOCK.exec(text);
  if (!parts) return readDate(text);
  const [, hours, minutes, seconds = '0', half, sign, aheadHours = '0', aheadMinutes = '0'] = parts;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const clock = Math.round(1000 * (3600 * hour + 60 * +minutes + Number(seconds.replace(',', '.'))));
  const offset = (sign === '-' ? -60_000 : 60_000) * (60 * +aheadHours + +aheadMinutes);
  const date = parts.index === 0 ? {} : readDate(text.slice(0, parts.index));
  return date && { ...date, clock, offset };
}

/** Also a bare month or weekday, which places nothing on the calendar. */
export function looksLikeTime(cell: string): boolean {
  return /\d/.test(cell)
    ? readMoment(cell) !== undefined
    : MONTH_NAME.test(cell) || (cell !== '' && cell.replace(WEEKDAY, '') === '');
}

/** Milliseconds from 1970 by the clock on the wall. A date that can be either way is taken in the given order. */
export function wallTime({ date, order, clock = 0 }: Moment, assumed: DateOrder): number {
  if (!date) return clock;
  const [year, month, day] = order === 'either' && assumed === 'mdy' ? [date[0], date[2], date[1]] : date;
  return Date.UTC(year, month - 1, day) + clock;
}
