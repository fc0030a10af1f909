import { listed } from '@entropick/core';
import { shortened } from '@entropick/report';
import type { Preview } from 'entropick/host';
import { element } from '../dom.js';

type Shape = Preview['shapes'][number];

const MOST = { usedColumns: 8, skippedLines: 8, letters: 24 };

const OWN_DOING: Record<string, string> = { filtered: 'it does not meet your condition', skipped: 'named by you' };

/** The first rows as they were read, with what was left out greyed, and why. */
export function shapeTable({ name, columns, firstRows, leftOut, rows }: Shape): HTMLElement[] {
  const width = Math.max(0, ...firstRows.map(({ cells }) => cells.length));
  let used = 0;
  const shown = columns.flatMap((column, j) =>
    j < width && (!column.used || ++used <= MOST.usedColumns) ? { ...column, j } : [],
  );
  const more = columns.length - shown.length;
  const grey = (isUsed: boolean): { className: string } => ({ className: isUsed ? '' : 'skipped' });
  const head = element(
    'tr',
    {},
    element('th', { scope: 'col' }, 'line'),
    ...shown.map((column, k) =>
      element(
        'th',
        { scope: 'col', ...grey(column.used) },
        shortened(column.name, MOST.letters) || '(no name)',
        element(
          'small',
          {},
          column.used
            ? [shown[k - 1]?.reason, column.name].includes(column.reason)
              ? ''
              : column.reason
            : `skipped: ${column.reason}`,
        ),
      ),
    ),
    ...(more > 0 ? [element('th', { scope: 'col' }, `${more} more`)] : []),
  );
  const data = firstRows.map(({ line, cells }) => ({
    line,
    row: element(
      'tr',
      {},
      element('td', {}, String(line)),
      ...shown.map((column) => element('td', grey(column.used), shortened(cells[column.j] ?? '', MOST.letters))),
      ...(more > 0 ? [element('td', {}, '…')] : []),
    ),
  }));
  const across = (className: string, first: string, ...parts: (Node | string)[]): HTMLElement =>
    element(
      'tr',
      { className },
      element('td', {}, first),
      element('td', { colSpan: shown.length + Number(more > 0) }, ...parts),
    );
  const skipped = leftOut.slice(0, MOST.skippedLines).map(({ line, lastLine, count, kind, reason, text }) => ({
    line,
    row: across(
      'skipped',
      count > 1 ? `${line}–${lastLine}` : String(line),
      shortened(text, 50),
      element('small', {}, `skipped${count > 1 ? ` (${count} lines)` : ''}: ${OWN_DOING[kind] ?? reason}`),
    ),
  }));
  const rest =
    rows > firstRows.length
      ? [
          {
            line: (firstRows.at(-1)?.line ?? 0) + 0.5,
            row: across('', '…', `${rows - firstRows.length} more rows`),
          },
        ]
      : [];
  const body = [...data, ...skipped, ...rest].sort((a, b) => a.line - b.line).map(({ row }) => row);
  const unseen = columns
    .filter((column, j) => !column.used && j >= width)
    .map((column) => `${column.name} (${column.reason})`);
  const asides = [
    unseen.length > 0 && `Also skipped: ${listed(unseen)}.`,
    leftOut.length > skipped.length && `${leftOut.length - skipped.length} more stretches of lines were skipped.`,
  ];
  return [
    element(
      'div',
      { className: 'scroll', tabIndex: 0, role: 'group', ariaLabel: `The first rows of ${name}` },
      element('table', { className: 'shape' }, element('thead', {}, head), element('tbody', {}, ...body)),
    ),
    ...asides.flatMap((text) => (text ? element('p', { className: 'aside' }, text) : [])),
  ];
}
