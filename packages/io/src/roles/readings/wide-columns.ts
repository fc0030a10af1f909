import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { proposeNames } from '../../source/read-options.js';
import { type Column, type ColumnRule, guessedAs, isLeading, leftOutAs } from '../../table/columns/column.js';
import { counterColumn, isRowIndex } from '../../table/columns/counters.js';
import {
  alwaysRises,
  countsRows,
  hasFewValues,
  isConstant,
  isWholeWithin,
  neverFalls,
  steadyStep,
} from '../../table/columns/series.js';
import { summaryColumn } from '../../table/columns/summary-columns.js';
import { timeColumn } from '../../table/columns/time-columns.js';
import { isRemarksHeading, isSiteHeading, isTimeHeading, wordsOf } from '../../table/headings.js';
import type { Role } from '../../table/infer.js';
import { quoted, UNCOMPUTED } from '../../table/numbers.js';
import { statisticNamed } from '../../table/statistic.js';

const FLAG = /(^| )(flags?|flg|qc|qa|qf|qaqc|quality|qualifier|qual|status|valid|validity|cd|attributes)( |\d|$)/;
const COMPANION = /^(.+?) (sd|std|stdev|se|err|error|unc|uncertainty|n|count|f|q|code)$/;
const STATION_FACT = /^(lat|latitude|lon|long|longitude|elev|elevation|altitude|easting|northing)$/;

const textColumn: ColumnRule = (column) => {
  const { type, heading, profile } = column;
  const { numbers, texts, truths, nearlyNumbers, spellings } = profile;
  if (type === 'time') return leftOutAs('time', 'times');
  if (isRowIndex(column) && (texts > 0 || numbers === 0))
    return numbers + texts > 0 ? leftOutAs('text', 'row names') : leftOutAs('empty', 'empty');
  if (numbers + texts === 0) return leftOutAs('empty', 'empty');
  if (texts === 0 || (truths === texts && numbers === 0)) return undefined;
  if (spellings.has(UNCOMPUTED) && numbers === 0 && statisticNamed(heading, true))
    return guessedAs('summary', 'formulas that sum up');
  // A site that is mostly "offline" is still a site, and its words must be explained.
  const measured =
    texts <= numbers ||
    2 * nearlyNumbers > texts ||
    (numbers >= 3 && (spellings.size <= 3 || !isWholeWithin(column)));
  const wordy =
    isRemarksHeading(heading) ||
    (texts > numbers && (FLAG.test(wordsOf(heading)) || isTimeHeading(heading) || isSiteHeading(heading)));
  return measured && !wordy ? undefined : leftOutAs('text', 'text');
};

/** What stands beside a site's readings, and is none. */
const sideColumn: ColumnRule = (column, { columns }) => {
  const words = wordsOf(column.heading);
  if (FLAG.test(words) && isWholeWithin(column) && hasFewValues(column, Math.max(3, Math.min(20, column.rows / 2))))
    return guessedAs('flags', 'flags');
  if ((STATION_FACT.test(words) || isSiteHeading(column.heading)) && column.rows > 2 && isConstant(column))
    return guessedAs('text', 'the same on every row');
  const subject = COMPANION.exec(words)?.[1];
  const site =
    subject &&
    columns
      .slice(Math.max(0, column.index - 3), column.index)
      .find((other) => other.type === 'number' && wordsOf(other.heading).replace(/ (avg|mean)$/, '') === subject);
  // "Creek N" and "Creek SE" may be places beside "Creek".
  const sure = !/ (n|se|f|q)$/.test(words) || (isWholeWithin(column) && site && !isWholeWithin(site));
  return site && sure ? guessedAs('flags', `about ${quoted(site.name)}`) : undefined;
};

/** Where nothing else says when, a first column that only rises may. */
const steadyColumn: ColumnRule = (column, context) => {
  const { place, columns, notebook, hasHeader } = context;
  const step = steadyStep(column);
  const leads = isLeading(column, context) && columns.length > column.index + 1;
  const opens =
    leads &&
    !columns.some(
      ({ verdict, index }) => verdict?.kind === 'time' || (verdict?.kind === 'text' && index < column.index),
    );
  const symbol = /^(t|ts|dt|ms|T ?[([]s[)\]])($| ?[([_])/.test(column.heading);
  const telling = column.rows >= 8 && step !== 0 && steadyStep(columns.at(-1)!) === 0;
  if (opens && symbol && step > 0) return guessedAs('time', 'times');
  // A logger's record numbers go on from its last download.
  if (leads && telling && (countsRows(column) || (!hasHeader && !opens && step === 1 && isWholeWithin(column))))
    return guessedAs('counter', 'a row index');
  if (
    opens &&
    ((symbol && column.rows >= 5 && alwaysRises(column)) || (telling && (column.at(0) === 0 || !hasHeader)))
  )
    throw new InputError(
      say`${place}: the column ${quoted(column.name)} rises from row to row, and may be the time or a site. Leave it out with ${propose('ignore', [column.name], quoted(column.name))}, or use it with ${propose('keep', [column.name], quoted(column.name))}.`,
      'ignore',
      'ambiguous',
    );
  const isCalendar = /^(year|yr|month|day|hour|minute|week|weekday|doy)$/.test(wordsOf(column.heading));
  if (isWholeWithin(column) && (isCalendar || (isWholeWithin(column, 1800, 2200) && neverFalls(column))))
    notebook.warn(
      'doubtful-column',
      say`${place}: the column ${quoted(column.name)} looks like a year or a part of a date, yet it counts as a site. If it is none, add ${proposeNames('ignore', [column.name])}.`,
      'ignore',
      [column.name],
    );
  return undefined;
};

const isTruths = ({ profile }: Column): boolean => profile.truths > 0 && profile.numbers === 0;

const truthColumn: ColumnRule = (column, { columns }) =>
  isTruths(column) && columns.some((other) => !other.verdict && !isTruths(other))
    ? guessedAs('flags', 'true or false')
    : undefined;

export const WIDE_READINGS: Role = {
  name: 'readings',
  rowsAreItems: false,
  summaries: 'statistics',
  rules: [textColumn, timeColumn, counterColumn, sideColumn, truthColumn, summaryColumn, steadyColumn],
  fallback: () => ({ kind: 'numbers', used: true, reason: 'a site' }),
};
