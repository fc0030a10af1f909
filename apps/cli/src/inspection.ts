import { formatTable, printable, shortened, type Table, toCsv, wrapList } from '@entropick/report';
import type { Inspection } from 'entropick';
import type { Presentation } from './presentations.js';

type Shape = Inspection['shapes'][number];

const MOST = { names: 200, columns: 10 };
const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

function firstRows({ columns, firstRows: rows }: Shape): Table {
  const shown = columns.slice(0, MOST.columns);
  const more = columns.length > shown.length ? ['…'] : [];
  const brief = (cell: string): string => shortened(cell, 20);
  return {
    title: 'First rows',
    columns: ['line', ...shown.map(({ name }) => brief(name)), ...more],
    rows: rows.map(({ line, cells }) => [line, ...cells.slice(0, shown.length).map(brief), ...more]),
  };
}

/** Neighbours that are used alike share a row. Each column that is left out has its own. */
function columnUses({ columns }: Shape): Table {
  const runs: Shape['columns'][] = [];
  for (const column of columns) {
    const [last] = runs.at(-1) ?? [];
    if (column.used && last?.used && last.kind === column.kind && last.reason === column.reason)
      runs.at(-1)!.push(column);
    else runs.push([column]);
  }
  const named = (run: Shape['columns']): string =>
    run.length > 3
      ? `${run[0].name} to ${run.at(-1)!.name} (${run.length})`
      : run.map(({ name }) => name || '(no name)').join(', ');
  const rows = runs.map((run) => [
    named(run),
    run[0].kind,
    `${run[0].used ? 'used' : 'left out'}: ${run[0].reason}`,
  ]);
  return { title: 'Columns', columns: ['column', 'holds', 'what became of it'], rows };
}

function linesLeftOut({ leftOut }: Shape): Table[] {
  const rows = leftOut.map(({ line, lastLine, count, reason, text }) => [
    line === lastLine
      ? `${line}`
      : count > lastLine - line
        ? `${line} to ${lastLine}`
        : `${count} of ${line} to ${lastLine}`,
    reason,
    shortened(text, 45),
  ]);
  return rows.length > 0 ? [{ title: 'Lines left out', columns: ['line', 'reason', 'text'], rows }] : [];
}

const headline = ({ name, role, rows, headerLine }: Shape): string =>
  `${name}, read as ${role}: ${counted(rows, 'row')}, ${headerLine === null ? 'with no header' : headerLine === 0 ? 'named by their keys' : `under the header on line ${headerLine}`}`;

const tablesOf = (shape: Shape): Table[] => [firstRows(shape), columnUses(shape), ...linesLeftOut(shape)];

export function presentInspection(inspection: Inspection): Presentation {
  const { candidates, terms, shapes, remarks } = inspection;
  const names = [...candidates.slice(0, MOST.names), ...(candidates.length > MOST.names ? ['…'] : [])];
  const lists: [string, string[]][] = [[counted(candidates.length, 'candidate'), names]];
  if (terms) lists.push([`${counted(terms.length, 'term')} in the model`, terms]);
  return {
    json: inspection,
    // The tables say what was skipped.
    remarks: remarks.filter(({ code }) => code !== 'skipped-rows'),
    exitCode: 0,
    page: {
      title: 'How the input was read',
      sentences: [
        ...shapes.map((shape) => `${headline(shape)}.`),
        ...lists.map(([title, items]) => `${title}: ${items.join(', ')}`),
      ],
      tables: shapes.flatMap((shape) =>
        tablesOf(shape).map((table) => ({ ...table, title: `${shape.name}: ${table.title}` })),
      ),
    },
    text: () =>
      [
        ...shapes.flatMap((shape) => [`${printable(headline(shape))}.`, ...tablesOf(shape).map(formatTable)]),
        ...lists.map(([title, items]) => `${title}:\n${wrapList(items)}`),
      ].join('\n\n'),
    csv: () =>
      toCsv(
        ['table', 'column', 'kind', 'used', 'reason'],
        shapes.flatMap((shape) =>
          shape.columns.map(({ name, kind, used, reason }) => [shape.name, name, kind, used, reason]),
        ),
      ),
  };
}
