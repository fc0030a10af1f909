import { InputError, range } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import type { SiteFacts } from '../../doubts/evidence.js';
import { enforce } from '../../source/limits.js';
import { layoutOf, shellWord, splitList } from '../../source/read-options.js';
import type { Reader } from '../../source/reader.js';
import { conversion } from '../../table/conversion.js';
import type { Line } from '../../table/grid.js';
import { asSymbol, wordsOf } from '../../table/headings.js';
import { isGap, NumberBuffer, quoted } from '../../table/numbers.js';
import { type NonDetect, Profile } from '../../table/profile.js';
import { looseForm } from '../../table/spelling.js';
import { placeOf, type Table } from '../../table/table.js';
import type { LongColumns, ReadingOptions } from './entries.js';
import { NonDetectCells, unitColumn } from './long-cells.js';
import { strayText } from './stray-cells.js';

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
  /** By site, as it is spelled. */
  readonly facts: ReadonlyMap<string, SiteFacts>;
  /** Under --unit, by reading. */
  readonly units: readonly (string | undefined)[];
  readonly withoutLimit: ReadonlyMap<string, number>;
  lineOf(entry: number): Line;
}

const QUANTITY =
  /^(parameter|param|constituent|analyte|variable|element|characteristic|determinand|pollutant|compound|substance|metric|quantity|units?)( (name|code|cd|id|of measure))?$/;

/** Refuses a site whose readings are of two things, or in two units. */
function quantityGuard(
  table: Table,
  named: readonly number[],
  isKept: (name: string) => boolean,
): ((site: number, line: Line) => void) | undefined {
  const { columns } = table;
  const watched = range(columns.length).filter(
    (j) => !named.includes(j) && QUANTITY.test(wordsOf(columns[j])) && !isKept(columns[j]),
  );
  const firsts = watched.map((): string[] => []);
  const form = (cell: string): string => looseForm(cell).replace('μ', 'u');
  const guard = (site: number, { cells, number }: Line): void =>
    watched.forEach((j, k) => {
      const first = isGap(cells[j]) ? cells[j] : (firsts[k][site] ??= cells[j]);
      if (first === cells[j] || form(first) === form(cells[j])) return;
      const condition = `${asSymbol(columns[j])} == ${quoted(first)}`;
      const converting = conversion(cells[j], first)
        ? say`Convert them with ${propose('unit', first, shellWord(first))}. Or choose`
        : 'Choose';
      throw new InputError(
        say`${placeOf(table, number)}: the readings of ${quoted(cells[named[0]])} are of more than one ${quoted(columns[j])}: ${quoted(first)} and ${quoted(cells[j])}. ${converting} one, as in ${propose('where', condition, shellWord(condition))}, or pool them with ${propose('keep', [columns[j]], quoted(columns[j]))}.`,
        'where',
        'ambiguous',
      );
    });
  return watched.length > 0 ? guard : undefined;
}

export async function collectLong(
  reader: Reader,
  table: Table,
  columns: LongColumns,
  options: ReadingOptions,
): Promise<LongRows> {
  const { site, times, value } = columns;
  const { order, cells: mostCells } = reader.limits;
  const codes = new Set(splitList(options.na));
  const profile = new Profile(table, codes, true);
  const nonDetects = new NonDetectCells(table, columns, codes);
  const unitAt = unitColumn(table, columns);
  const converted = options.unit !== undefined && unitAt !== undefined ? [unitAt] : [];
  const guard = quantityGuard(table, [site, ...times, value, ...converted], layoutOf(options).isKept);
  const facts: { unit?: string; nonDetect?: NonDetect }[] = [];
  const units: (string | undefined)[] = [];
  const [sites, moments, withGaps] = [new Map<string, number>(), new Map<string, number>(), new Set<string>()];
  const indexIn = (known: Map<string, number>, key: string): number =>
    known.get(key) ?? known.set(key, known.size).size - 1;
  const [keys, values] = [new NumberBuffer(), new NumberBuffer()];
  let rows = 0;
  for (const line of table.rows()) {
    const { cells, number } = line;
    rows++;
    if (reader.pace.spend(cells.length)) await reader.pace.pause();
    const [cell, earlier] = [nonDetects.reading(cells), profile.nonDetects];
    const reading = profile.read(cell, number);
    if (profile.texts > profile.truths) throw strayText(table, value, profile, false);
    if (Number.isNaN(reading)) {
      if (withGaps.size < order) withGaps.add(cells[site]);
      continue;
    }
    const time = times.length === 1 ? cells[times[0]] : times.map((j) => cells[j]).join('\0');
    if (cells[site] === '' || isGap(cells[times[0]]))
      throw new InputError(
        `${placeOf(table, number)}: the reading has no site or no time. Fill it in, or remove the row.`,
        undefined,
        'missing-value',
      );
    const siteIndex = indexIn(sites, cells[site]);
    guard?.(siteIndex, line);
    const own = (facts[siteIndex] ??= {});
    const unit = unitAt === undefined || isGap(cells[unitAt]) ? undefined : cells[unitAt];
    own.unit ??= unit;
    if (converted.length > 0) units.push(unit === own.unit ? own.unit : unit);
    if (profile.nonDetects > earlier && 2 * reading > (own.nonDetect?.limit ?? -1))
      own.nonDetect = { limit: 2 * reading, cell };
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
    facts: new Map([...sites.keys()].map((name, j) => [name, facts[j]])),
    units,
    withoutLimit: new Map(nonDetects.withoutLimit),
    lineOf(entry) {
      const again = new Profile(table, codes, true);
      for (const line of table.rows())
        if (!Number.isNaN(again.read(nonDetects.reading(line.cells), 0)) && entry-- === 0) return line;
      throw new RangeError('There is no such reading.');
    },
  };
}
