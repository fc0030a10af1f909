import { isTimeHeading, wordsOf } from '../headings.js';
import { readMoment } from '../times.js';
import {
  type CalendarPart,
  type Column,
  type ColumnRule,
  guessedAs,
  isLeading,
  type RuleContext,
} from './column.js';
import { everyNumber, isConstant, isMonotone, isOrderly, isWholeWithin, neverFalls, steadyStep } from './series.js';

interface PartRule {
  readonly part: CalendarPart;
  readonly word: RegExp;
  /** These are as often a site's code: MO, MN, DAY. */
  readonly short: RegExp;
  readonly most: number;
  readonly follows: readonly CalendarPart[];
}

const PARTS: readonly PartRule[] = [
  {
    part: 'year',
    word: /^(year|water year|jahr|année|annee|año|anno|yyyy)$/,
    short: /^(yr|yy|y|an|ano|wy)$/,
    most: 2200,
    follows: [],
  },
  { part: 'quarter', word: /^(quarter|quartal)$/, short: /^(qtr|q)$/, most: 4, follows: ['year'] },
  {
    part: 'month',
    word: /^(month|monat|mois)$/,
    short: /^(mo|mon|mm|mth|m|mn|mes)$/,
    most: 12,
    follows: ['year', 'quarter'],
  },
  { part: 'week', word: /^week of year$/, short: /^(week|wk|woche|kw)$/, most: 53, follows: ['year', 'month'] },
  {
    part: 'day of year',
    word: /^(doy|day of year|yday|jday|julian day)$/,
    short: /^(julian|jd)$/,
    most: 366,
    follows: ['year'],
  },
  {
    part: 'weekday',
    word: /^(weekday|day of week|wday)$/,
    short: /^dow$/,
    most: 8,
    follows: ['month', 'week', 'day'],
  },
  {
    part: 'day',
    word: /^day of month$/,
    short: /^(day|dy|dd|da|d|tag|jour|dia|día)$/,
    most: 31,
    follows: ['month', 'weekday'],
  },
  {
    part: 'hour',
    word: /^(hour|hour of day|stunde|hhmm)$/,
    short: /^(hr|hh|h|heure|hora)$/,
    most: 24,
    follows: ['day', 'day of year', 'weekday'],
  },
  { part: 'minute', word: /^minute$/, short: /^(min|mn|mm|mi)$/, most: 59, follows: ['hour'] },
  { part: 'second', word: /^second of minute$/, short: /^(second|sec|ss)$/, most: 60, follows: ['minute'] },
];
const DURATION =
  /(^| )(millis|(milli)?seconds?|secs?|minutes?|mins|hours?|hrs|days?|weeks?|months?|years?|period|mjd|jd|doy|uptime|runtime)( |$)/;

/** The part of a date that a heading names, beside the part before it. */
export function partNamed(heading: string, previous?: CalendarPart): CalendarPart | undefined {
  const words = wordsOf(heading);
  const named = PARTS.filter(({ word, short }) => word.test(words) || short.test(words));
  return (named.find(({ follows }) => follows.includes(previous!)) ?? named[0])?.part;
}

function fits(column: Column | undefined, part: CalendarPart): boolean {
  return column?.type === 'number' && isWholeWithin(column, 0, PARTS.find((rule) => rule.part === part)!.most);
}

/** Whether it starts a date whose next part stands beside it. */
function opensDate(column: Column, part: CalendarPart, nextPart: CalendarPart, context: RuleContext): boolean {
  return (
    isLeading(column, context) &&
    (part === 'year' || nextPart === 'month') &&
    isOrderly(context.columns[column.index + 1])
  );
}

/** Whether the values bear out a heading that names this part of a date. */
function holdsPart(column: Column, part: CalendarPart, context: RuleContext): boolean {
  const words = wordsOf(column.heading);
  const { word, follows } = PARTS.find((rule) => rule.part === part)!;
  if (word.test(words)) return part === 'hour' ? isWholeWithin(column, 0, 2400) : fits(column, part);
  if (!fits(column, part)) return false;
  const previous = context.columns[column.index - 1]?.verdict?.part;
  const next: Column | undefined = context.columns[column.index + 1];
  const nextPart = next && partNamed(next.heading, part);
  const continued = nextPart !== undefined && nextPart !== part && fits(next, nextPart);
  // A day or a finer part may jump about, where samples are taken now and then.
  const placed = follows.includes(previous!) && (part !== 'month' || continued || isOrderly(column));
  const alone = words.length > 1 && isOrderly(column) && (isLeading(column, context) || !isConstant(column));
  return placed || alone || (continued && opensDate(column, part, nextPart, context));
}

/** Under headings in another language, or none: years, then months, then days. */
function unnamedPart(column: Column, context: RuleContext): CalendarPart | undefined {
  const before: Column | undefined = context.columns[column.index - 1];
  const next: Column | undefined = context.columns[column.index + 1];
  const previous = before?.verdict?.part;
  if (previous === 'year' || previous === 'month') {
    const following = previous === 'year' ? 'month' : 'day';
    const unnamed = partNamed(before.heading) === undefined;
    return unnamed && fits(column, following) && everyNumber(column, (value) => value > 0) && isOrderly(column)
      ? following
      : undefined;
  }
  const years = isLeading(column, context) && isWholeWithin(column, 1800, 2200) && neverFalls(column);
  return years && (steadyStep(column) === 1 || (fits(next, 'month') && isOrderly(next))) ? 'year' : undefined;
}

function calendarPart(column: Column, context: RuleContext): CalendarPart | undefined {
  const previous = context.columns[column.index - 1]?.verdict?.part;
  const part = wordsOf(column.heading) === '' ? undefined : partNamed(column.heading, previous);
  if (!part) return unnamedPart(column, context);
  return holdsPart(column, part, context) ? part : undefined;
}

const isStamp = (value: number): boolean => value > 1e7 && readMoment(String(value)) !== undefined;
export const isEpoch = (value: number): boolean =>
  (value > 9e8 && value < 2.2e9) || (value > 9e11 && value < 2.2e12);

/** Times that are written as numbers, in one column or in several. */
export const timeColumn: ColumnRule = (column, context) => {
  const words = wordsOf(column.heading);
  if (/^(date|time|date ?time|time ?stamp)$/i.test(column.heading.replace('_', ' ')))
    return guessedAs('time', 'times');
  const part = calendarPart(column, context);
  if (part) return { ...guessedAs('time', `the ${part}`), part };
  const named = isTimeHeading(column.heading);
  if (
    (named || DURATION.test(words)) &&
    (isLeading(column, context) || !isConstant(column)) &&
    (named ? isOrderly(column) : isMonotone(column))
  )
    return guessedAs('time', 'times');
  if (column.rows < 3 && !named) return undefined;
  const stamps =
    everyNumber(column, isStamp) || (everyNumber(column, isEpoch) && (named || isLeading(column, context)));
  return stamps && (named || (isMonotone(column) && !isConstant(column))) ? guessedAs('time', 'times') : undefined;
};
