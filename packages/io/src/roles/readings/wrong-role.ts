import { InputError } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../../source/notebook.js';
import { shellWord } from '../../source/read-options.js';
import type { Column } from '../../table/columns/column.js';
import { everyNumber, isConstant } from '../../table/columns/series.js';
import { isSiteHeading, wordsOf } from '../../table/headings.js';
import type { TypedTable } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import { axisNamed } from '../sites/axes.js';

const VALUE = /(^| )(value|val|result|reading|measurement|concentration|conc|obs|observation|wert)( |$)/;
const MOST_ROWS_SEEN = 300_000;

/** Whether the same times come again under other values of the `label` column. */
function repeatsTimes(
  table: TypedTable,
  label: Column,
  times: readonly Column[],
): { repeats: boolean; grouped: boolean } {
  const [labelAt, labels] = [new Map<string, string>(), new Set<string>()];
  let [rows, shared] = [0, 0];
  for (const { cells } of table.rows()) {
    const [time, site] = [times.map(({ index }) => cells[index]).join(' '), cells[label.index]];
    labels.add(site);
    shared += Number((labelAt.get(time) ?? labelAt.set(time, site).get(time)) !== site);
    if (++rows >= MOST_ROWS_SEEN) break;
  }
  const grouped = labels.size > 1 && 2 * labels.size <= rows;
  return { repeats: grouped && times.length > 0 && 4 * shared >= rows, grouped };
}

function refuseLong(table: TypedTable, sites: readonly Column[], notebook: Notebook): void {
  const times = table.fields.filter(({ verdict }) => verdict!.kind === 'time');
  const open = table.fields.filter(
    ({ verdict, name }) => !verdict!.asked && verdict!.kind !== 'time' && name !== '',
  );
  const named = open.find(({ heading }) => isSiteHeading(heading) || wordsOf(heading) === 'variable');
  const label =
    named ??
    open.find(
      ({ verdict, profile }) =>
        verdict!.kind === 'text' && profile.spellings.size > 1 && 2 * profile.texts > table.numbers.rows,
    );
  const others = sites.filter((column) => column !== label && !axisNamed(column.heading));
  const value =
    others.find(({ heading }) => VALUE.test(wordsOf(heading))) ?? (others.length === 1 ? others[0] : undefined);
  if (!label || others.length === 0 || (!named && !value && !table.locate)) return;
  const { repeats, grouped } = repeatsTimes(table, label, times);
  if (!repeats && !(grouped && named && value)) return;
  const columns = [
    label.name,
    ...(times.length > 0 ? times.map(({ name }) => name) : ['TIME']),
    (value ?? others[0]).name,
  ].join();
  const flag =
    times.length > 0 ? propose('long', columns, shellWord(columns)) : mention('long', shellWord(columns));
  const cause = `${table.name}: this looks like a long table, with a row for each ${quoted(label.name)} and time.`;
  // With several quantities side by side, the question may be which of those to measure.
  if (value || label.verdict!.used || table.locate)
    throw new InputError(
      say`${cause} Name its columns, as in ${flag}. To choose among the columns instead, add ${propose('ignore', [label.name], quoted(label.name))}.`,
      'long',
      'wrong-role',
    );
  notebook.warn(
    'wrong-role',
    say`${cause} Its columns count as the candidates. To choose among the sites, add ${flag}.`,
    'long',
  );
}

function refuseSites(
  table: TypedTable,
  sites: readonly Column[],
  isKept: (name: string) => boolean,
  notebook: Notebook,
): void {
  const [across, up] = [0, 1].map((position) =>
    sites.find(
      (column) => axisNamed(column.heading)?.position === position && !isKept(column.name) && !isConstant(column),
    ),
  );
  if (!across || !up) return;
  // Beside "south" or "west", "north" is a place.
  if (wordsOf(up.heading) === 'north' && sites.some(({ heading }) => /^(south|west)$/.test(wordsOf(heading))))
    return;
  const cause = say`${table.name}: this looks like a table of sites, with the coordinates ${quoted(across.name)} and ${quoted(up.name)}. To choose among its rows, give it to ${mention('sites')}, with ${mention('kernel')} and ${mention('range')}.`;
  const plain = [across, up].some(({ heading }) => !/lat|lon|lng|easting|northing|utm|coord|point/i.test(heading));
  const projected = [across, up].every((column) => everyNumber(column, (value) => value > 1e4));
  const timed = table.fields.some(({ verdict }) => verdict!.kind === 'time');
  const named = table.fields.some(
    ({ heading, verdict }) => !verdict!.used && (isSiteHeading(heading) || wordsOf(heading) === 'name'),
  );
  // An accelerometer has x and y too.
  if (!plain || (!timed && (projected || named)))
    throw new InputError(
      say`${cause} To choose among its columns, add ${mention('ignore')} or ${mention('keep')} for those two.`,
      'sites',
      'wrong-role',
    );
  if (!timed) notebook.warn('wrong-role', say`${cause} Here, its columns count as the candidates.`, 'sites');
}

function refuseMatrix(
  { name, numbers }: TypedTable,
  sites: readonly Column[],
  isKept: (name: string) => boolean,
): void {
  const n = sites.length;
  if (n < 3 || numbers.rows !== n || sites.some((column) => isKept(column.name))) return;
  if (
    sites.every((column, j) =>
      sites.every((other, i) => column.at(i) === other.at(j) || Math.abs(column.at(i) / other.at(j) - 1) < 1e-6),
    )
  )
    throw new InputError(
      say`${name}: the table is square and symmetric, as a covariance is. Give it without ${mention('observations')}. If it does hold readings, add ${propose('keep', [sites[0].name], quoted(sites[0].name))}.`,
      'covariance',
      'wrong-role',
    );
}

/** Refuses a table that is plainly something else than a column of readings per site, and warns of one that may be. */
export function checkRole(table: TypedTable, isKept: (name: string) => boolean, notebook: Notebook): void {
  const sites = table.fields.filter(({ verdict }) => verdict!.used);
  refuseLong(table, sites, notebook);
  refuseSites(table, sites, isKept, notebook);
  refuseMatrix(table, sites, isKept);
}
