import { type Dense, InputError, listed, range } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { SiteFacts } from '../../doubts/evidence.js';
import { layoutOf, proposeNames } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { keepColumns, type Readings } from '../../statistics/readings.js';
import type { Series } from '../../table/columns/column.js';
import { summarises } from '../../table/columns/summary-columns.js';
import { conversion } from '../../table/conversion.js';
import { clearGapCodes } from '../../table/gap-codes.js';
import { ignoredNames } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import { statisticNamed } from '../../table/statistic.js';
import { cellLayout } from '../../table/table.js';
import type { Clock, Entries, Period, ReadingOptions } from './entries.js';
import { readEntries } from './layouts.js';
import { periodStarts, pooled } from './periods.js';

function convert({ names, values, siteAt, placeAt, unitAt }: Entries, wanted: string): void {
  const known = new Map<string | undefined, ReturnType<typeof conversion>>();
  for (let k = 0; k < values.length; k++) {
    if (Number.isNaN(values[k])) continue;
    const unit = unitAt(k);
    if (!known.has(unit)) known.set(unit, unit === undefined ? undefined : conversion(unit, wanted));
    const converted = known.get(unit)?.(values[k]);
    if (converted === undefined)
      throw new InputError(
        say`${placeAt(k)}: the reading of ${quoted(names[siteAt(k)])} ${unit === undefined ? 'states no unit' : `is in ${quoted(unit)}`}, so it cannot be converted to ${quoted(wanted)}. Leave out ${mention('unit')}, or add ${proposeNames('ignore', [names[siteAt(k)]])}.`,
        'unit',
      );
    values[k] = converted;
  }
}

function inOneUnit(facts: Entries['facts'], wanted: string): Entries['facts'] {
  const converted = ({ unit = wanted, nonDetect }: SiteFacts): SiteFacts => ({
    nonDetect: nonDetect && { ...nonDetect, limit: conversion(unit, wanted)?.(nonDetect.limit) ?? NaN },
  });
  return new Map(Array.from(facts, ([name, own]) => [name, converted(own)]));
}

function takeLogarithms({ names, values, siteAt, placeAt }: Entries): void {
  const at = values.findIndex((value) => value <= 0);
  if (at >= 0)
    throw new InputError(
      say`${placeAt(at)}: the reading ${values[at]} of ${quoted(names[siteAt(at)])} has no logarithm. Count it as a gap with ${propose('na', [String(values[at])])}, or leave out ${mention('transform')}.`,
      'transform',
    );
  for (let k = 0; k < values.length; k++) values[k] = Math.log(values[k]);
}

function tabulated({ names, times, values, tabular, siteAt, timeAt }: Entries): Dense {
  const table = {
    rows: times,
    columns: names.length,
    values: tabular ? values : new Float64Array(times * names.length).fill(NaN),
  };
  if (!tabular)
    for (let k = 0; k < values.length; k++) table.values[timeAt(k) * names.length + siteAt(k)] = values[k];
  return table;
}

/** A long table may hold a total or a mean as one more site. */
function summarySites(entries: Entries, isKept: (name: string) => boolean, mostCells: number): string[] {
  const { names, times } = entries;
  const suspects = names.filter((name) => statisticNamed(name, true) && !isKept(name));
  if (suspects.length === 0 || times * names.length > mostCells) return [];
  const { values } = tabulated(entries);
  const seriesOf = (name: string): Series => {
    const j = names.indexOf(name);
    return { rows: times, at: (row) => values[row * names.length + j] };
  };
  const parts = names.filter((name) => !statisticNamed(name)).map((name) => ({ name, ...seriesOf(name) }));
  return suspects.filter((name) =>
    summarises(
      seriesOf(name),
      parts.filter((part) => part.name !== name),
      statisticNamed(name, true)!,
    ),
  );
}

/** The sites of a long table that are to be left out, with their readings made gaps. */
async function dropSites(reader: Reader, entries: Entries, options: ReadingOptions): Promise<Set<string>> {
  const { place, names, values, siteAt } = entries;
  const summaries = summarySites(entries, cellLayout(entries, layoutOf(options)).isKept, reader.limits.cells);
  if (summaries.length > 0)
    reader.note(
      'skipped-columns',
      say`${place}: skipped ${listed(summaries.map(quoted))}, a summary of the other sites. To use it, name it with ${mention('keep')}.`,
      'keep',
    );
  const dropped = new Set([...summaries, ...(await ignoredNames(reader, names, options.ignore))]);
  const gone = names.map((name) => dropped.has(name));
  if (dropped.size > 0) for (let k = 0; k < values.length; k++) if (gone[siteAt(k)]) values[k] = NaN;
  return dropped;
}

export type TimedReadings = Readings & Pick<Entries, 'place' | 'positions' | 'clock' | 'facts' | 'siteRows'>;

/** Periods come in order, each under its first time. */
function clockOfPeriods({ wall }: Entries, period: Period): Clock {
  const length = ['minute', 'hour'].includes(period) ? 16 : 10;
  const cells = periodStarts(wall!, period).map((time) => new Date(time).toISOString().slice(0, length));
  return { columns: [{ name: period, cells }], notation: { decimal: 'point' } };
}

/** Gaps are found first, then units are converted and the transform is applied, and then the readings are pooled. */
export async function readReadings(
  reader: Reader,
  source: Source,
  options: ReadingOptions,
): Promise<TimedReadings> {
  const entries = await readEntries(reader, source, options);
  const { place, names } = entries;
  const dropped = entries.tabular ? new Set() : await dropSites(reader, entries, options);
  clearGapCodes(entries, cellLayout(entries, layoutOf(options)).isKept, reader);
  if (options.unit !== undefined) convert(entries, options.unit);
  if (options.transform) takeLogarithms(entries);
  const data = options.period ? pooled(reader, entries, options.period) : tabulated(entries);
  return {
    place,
    positions: entries.positions,
    facts: options.unit === undefined ? entries.facts : inOneUnit(entries.facts, options.unit),
    siteRows: entries.siteRows,
    clock: async () => (options.period ? clockOfPeriods(entries, options.period) : entries.clock()),
    ...keepColumns(
      { names, data },
      range(names.length).filter((j) => !dropped.has(names[j])),
    ),
  };
}
