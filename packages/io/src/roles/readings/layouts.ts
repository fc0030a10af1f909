// Tells which way a table of readings is laid out, and hands it to that reader.
import { SeveralTables } from '../../formats/opening.js';
import { layoutOf, splitList } from '../../source/read-options.js';
import { Reader, type Source } from '../../source/reader.js';
import { Session } from '../../source/session.js';
import { isConstant } from '../../table/columns/series.js';
import { findColumn, requireColumn } from '../../table/headings.js';
import { inferShape } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import type { Table } from '../../table/table.js';
import type { Entries, EntryOptions } from './entries.js';
import { LONG_READINGS, longHeadings, readLong } from './long.js';
import { stacked } from './stacked.js';
import { withTimesDown } from './times-across.js';
import { WIDE_READINGS } from './wide-columns.js';
import { readWide } from './wide.js';

/** Of a file that is about one site: its columns of the time, and then of the value. */
async function columnsOfOneSite(table: Table, options: EntryOptions): Promise<string[] | undefined> {
  const typed = await inferShape(
    table,
    WIDE_READINGS,
    { ...layoutOf(options), codes: new Set(splitList(options.na)) },
    new Session(),
  );
  const times = typed.fields.filter(({ verdict }) => verdict!.kind === 'time');
  const values = typed.fields.filter((column) => column.verdict!.used && !isConstant(column));
  if (times.length === 0 || values.length !== 1) return undefined;
  const moments = new Set(Array.from(table.rows(), ({ cells }) => times.map(({ index }) => cells[index]).join()));
  return moments.size > 0.75 * typed.numbers.rows ? [...times, ...values].map(({ name }) => name) : undefined;
}

export async function readEntries(reader: Reader, source: Source, options: EntryOptions): Promise<Entries> {
  const headings = options.long === undefined ? undefined : longHeadings(options.long);
  const role = headings
    ? { ...LONG_READINGS, expects: (heading: string) => findColumn(headings, heading) >= 0 }
    : WIDE_READINGS;
  const { table, first } = await reader.table(source, 'observations', options, role).then(
    (whole) => ({ table: whole, first: undefined }),
    (error) => (error instanceof SeveralTables ? stacked(reader, error, options, role) : Promise.reject(error)),
  );
  if (headings) {
    const columns = headings.map((heading) => requireColumn(table, heading, 'long'));
    return { ...(await readLong(reader, table, columns, options)), typing: table.typing };
  }

  const melted = options.transpose === undefined && !table.typing && (await withTimesDown(reader, table, options));
  if (melted) return readLong(reader, melted.table, melted.named, options);
  const ofOneSite = first && (await columnsOfOneSite(first, options));
  if (!ofOneSite) return readWide(reader, table, options);
  reader.note(
    'several-files',
    `${table.name}: each ${table.columns[0]} is a site, with its readings in ${quoted(ofOneSite.at(-1)!)}.`,
    'long',
  );
  return readLong(reader, table, [0, ...ofOneSite.map((heading) => table.columns.indexOf(heading, 1))], options);
}
