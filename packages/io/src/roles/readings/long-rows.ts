import { InputError, range } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import { layoutOf, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import type { Line } from '../../table/grid.js';
import { wordsOf } from '../../table/headings.js';
import { isGap, NumberBuffer, quoted } from '../../table/numbers.js';
import { Profile } from '../../table/profile.js';
import { looseForm } from '../../table/spelling.js';
import type { Table } from '../../table/table.js';
import type { ReadingOptions } from './entries.js';
import { strayText } from './stray-cells.js';

export interface LongColumns {
  readonly site: number;
  readonly times: readonly number[];
  readonly value: number;
}

/** A long table's readings, with sites and times numbered as they are spelled. */
export interface LongRows {
  readonly sites: string[];
  /** Those that have only gaps. */
  readonly silent: string[];
  /** For each column of the time, a cell for each time. */
  readonly times: string[][];
  readonly siteOf: Int32Array;
  readonly timeOf: Int32Array;
  readonly values: Float64Array;
  readonly profile: Profile;
  readonly rows: number;
  lineOf(entry: number): Line;
}

const QUANTITY =
  /^(parameter|param|constituent|analyte|variable|element|characteristic|determinand|pollutant|compound|substance|metric|quantity|units?)( (name|code|cd|id|of measure))?$/;

/** Refuses a site whose readings are of two things, or in two units. */
function quantityGuard(
  { name, columns }: Table,
  named: readonly number[],
  isKept: (name: string) => boolean,
): ((site: number, line: Line) => void) | undefined {
  const watched = range(columns.length).filter(
    (j) => !named.includes(j) && QUANTITY.test(wordsOf(columns[j])) && !isKept(columns[j]),
  );
  const firsts = watched.map((): string[] => []);
  const form = (cell: string): string => looseForm(cell).replace('μ', 'u');
  const guard = (site: number, { cells, number }: Line): void =>
    watched.forEach((j, k) => {
      const first = isGap(cells[j]) ? cells[j] : (firsts[k][site] ??= cells[j]);
      if (first === cells[j] || form(first) === form(cells[j])) return;
      const column = /^\w+$/.test(columns[j]) ? columns[j] : `\`${columns[j]}\``;
      const condition = `${column} == ${quoted(first)}`;
      throw new InputError(
        say`${name}, line ${number}: the readings of ${quoted(cells[named[0]])} are of more than one ${quoted(columns[j])}: ${quoted(first)} and ${quoted(cells[j])}. Choose one, as in ${propose('where', condition, `'${condition}'`)}, or pool them with ${propose('keep', [columns[j]], quoted(columns[j]))}.`,
        'where',
        'ambiguous',
      );
    });
  return watched.length > 0 ? guard : undefined;
}

export async function collectLong(
  reader: Reader,
  table: Table,
  { site, times, value }: LongColumns,
  options: ReadingOptions,
): Promise<LongRows> {
  const { order, cells: mostCells } = reader.limits;
  const codes = new Set(splitList(options.na));
  const profile = new Profile(table, codes, true);
  const guard = quantityGuard(table, [site, ...times, value], layoutOf(options).isKept);
  const [sites, moments, withGaps] = [new Map<string, number>(), new Map<string, number>(), new Set<string>()];
  const indexIn = (known: Map<string, number>, key: string): number =>
    known.get(key) ?? known.set(key, known.size).size - 1;
  const [keys, values] = [new NumberBuffer(), new NumberBuffer()];
  let rows = 0;
  for (const line of table.rows()) {
    const { cells, number } = line;
    rows++;
    if (reader.pace.spend(cells.length)) await reader.pace.pause();
    // Laboratories also put the "<" in a column of its own.
    const reading = profile.read(
      cells[value - 1] === '<' || cells[value + 1] === '<' ? `<${cells[value]}` : cells[value],
      number,
    );
    if (profile.texts > profile.truths) throw strayText(table, value, profile);
    if (Number.isNaN(reading)) {
      if (withGaps.size < order) withGaps.add(cells[site]);
      continue;
    }
    const time = times.length === 1 ? cells[times[0]] : times.map((j) => cells[j]).join('\0');
    if (cells[site] === '' || isGap(cells[times[0]]))
      throw new InputError(
        `${table.name}, line ${number}: the reading has no site or no time. Fill it in, or remove the row.`,
        undefined,
        'missing-value',
      );
    const siteIndex = indexIn(sites, cells[site]);
    guard?.(siteIndex, line);
    keys.push(indexIn(moments, time) * order + siteIndex);
    values.push(reading);
    enforce(table.name, 'or more sites', sites.size, order);
    enforce(table.name, 'or more times', moments.size, Math.floor(mostCells / 3));
  }
  const [siteOf, timeOf] = [new Int32Array(keys.length), new Int32Array(keys.length)];
  for (let k = 0; k < keys.length; k++) {
    timeOf[k] = Math.floor(keys.values[k] / order);
    siteOf[k] = keys.values[k] - timeOf[k] * order;
  }
  const spelled = [...moments.keys()];
  return {
    sites: [...sites.keys()],
    silent: [...withGaps].filter((name) => name !== '' && !sites.has(name)),
    times: times.length === 1 ? [spelled] : times.map((_, k) => spelled.map((time) => time.split('\0')[k])),
    siteOf,
    timeOf,
    values: values.values.subarray(0, values.length),
    profile,
    rows,
    lineOf(entry) {
      const again = new Profile(table, codes, true);
      for (const line of table.rows())
        if (!Number.isNaN(again.read(line.cells[value], 0)) && entry-- === 0) return line;
      throw new RangeError('There is no such reading.');
    },
  };
}
