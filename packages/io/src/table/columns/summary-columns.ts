import { mention, say } from '@entropick/core/internal';
import { quoted } from '../numbers.js';
import { isStatisticOf, type Statistic, statisticNamed } from '../statistic.js';
import { type Column, type ColumnRule, guessedAs, type Series } from './column.js';

/** Rows that were corrected by hand after the summary was pasted. */
const MOST_STALE = 0.1;
const MOST_ROWS = 500;

export function summarises(summary: Series, parts: readonly Series[], statistic: Statistic): boolean {
  if (parts.length < 2) return false;
  const stride = Math.ceil(summary.rows / MOST_ROWS);
  let [matches, misses] = [0, 0];
  for (let row = 0; row < summary.rows && misses <= (MOST_STALE * summary.rows) / stride; row += stride) {
    const values = parts.map(({ at }) => at(row)).filter((value) => !Number.isNaN(value));
    if (Number.isNaN(summary.at(row)) || values.length === 0) continue;
    if (isStatisticOf(summary.at(row), values, statistic)) matches++;
    else misses++;
  }
  return matches >= 2 && misses <= MOST_STALE * (matches + misses);
}

/** It needs the heading as well as the arithmetic: a sensor may be called "total", and a main meter adds up the others. */
export const summaryColumn: ColumnRule = (column, { columns, notebook, place }) => {
  const statistic = statisticNamed(column.heading, true);
  if (!statistic) return undefined;
  const isPart = (other: Column): boolean =>
    other !== column && other.verdict?.used !== false && !statisticNamed(other.heading);
  const start = columns.slice(0, column.index).findLastIndex((other) => other.verdict?.kind === 'summary') + 1;
  const parts = columns.filter(isPart);
  const ignoredToo = columns.filter(
    (other) => isPart(other) || (other.verdict?.kind === 'numbers' && other !== column),
  );
  const groups = [parts, parts.filter(({ index }) => index >= start && index < column.index), ignoredToo];
  if (groups.some((group) => summarises(column, group, statistic)))
    return guessedAs('summary', 'a summary of the others');
  if (statistic !== 'other' && statisticNamed(column.heading))
    notebook.note(
      'doubtful-column',
      say`${place}: the column ${quoted(column.name)} is no summary of the others, so it counts as a site. If it is none, add it to ${mention('ignore')}.`,
      'ignore',
    );
  return undefined;
};
