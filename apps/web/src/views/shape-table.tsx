import { listed } from '@entropick/core';
import { shortened } from '@entropick/report';
import type { Preview } from 'entropick/host';
import type { ComponentChildren, JSX } from 'preact';

const MOST = { usedColumns: 8, skippedLines: 8, letters: 24 };

const OWN_DOING: Record<string, string> = { filtered: 'it does not meet your condition', skipped: 'named by you' };

const grey = (isUsed: boolean): string | undefined => (isUsed ? undefined : 'skipped');

/** The first rows as they were read, with what was left out greyed, and why. */
export function ShapeTable({ shape }: { shape: Preview['shapes'][number] }): JSX.Element {
  const { name, columns, firstRows, leftOut, rows } = shape;
  const width = Math.max(0, ...firstRows.map(({ cells }) => cells.length));
  let used = 0;
  const shown = columns.flatMap((column, j) =>
    j < width && (!column.used || ++used <= MOST.usedColumns) ? { ...column, j } : [],
  );
  const more = columns.length - shown.length;
  const reasons = shown.map((column, k) => {
    if (!column.used) return `skipped: ${column.reason}`;
    return [shown[k - 1]?.reason, column.name].includes(column.reason) ? '' : column.reason;
  });
  const data = firstRows.map(({ line, cells }) => ({
    line,
    row: (
      <tr>
        <td>{line}</td>
        {shown.map((column) => (
          <td class={grey(column.used)}>{shortened(cells[column.j] ?? '', MOST.letters)}</td>
        ))}
        {more > 0 && <td>…</td>}
      </tr>
    ),
  }));
  const across = (isUsed: boolean, first: string, ...parts: ComponentChildren[]): JSX.Element => (
    <tr class={grey(isUsed)}>
      <td>{first}</td>
      <td colSpan={shown.length + Number(more > 0)}>{parts}</td>
    </tr>
  );
  const skipped = leftOut.slice(0, MOST.skippedLines).map(({ line, lastLine, count, kind, reason, text }) => ({
    line,
    row: across(
      false,
      count > 1 ? `${line}–${lastLine}` : String(line),
      shortened(text, 50),
      <small>{`skipped${count > 1 ? ` (${count} lines)` : ''}: ${OWN_DOING[kind] ?? reason}`}</small>,
    ),
  }));
  const rest = {
    line: (firstRows.at(-1)?.line ?? 0) + 0.5,
    row: rows > firstRows.length && across(true, '…', `${rows - firstRows.length} more rows`),
  };
  const unseen = columns
    .filter((column, j) => !column.used && j >= width)
    .map((column) => `${column.name} (${column.reason})`);
  return (
    <>
      <div class="scroll" tabIndex={0} role="group" aria-label={`The first rows of ${name}`}>
        <table class="shape">
          <thead>
            <tr>
              <th scope="col">line</th>
              {shown.map((column, k) => (
                <th scope="col" class={grey(column.used)}>
                  {shortened(column.name, MOST.letters) || '(no name)'}
                  <small>{reasons[k]}</small>
                </th>
              ))}
              {more > 0 && <th scope="col">{more} more</th>}
            </tr>
          </thead>
          <tbody>{[...data, ...skipped, rest].sort((a, b) => a.line - b.line).map(({ row }) => row)}</tbody>
        </table>
      </div>
      {unseen.length > 0 && <p class="aside">Also skipped: {listed(unseen)}.</p>}
      {leftOut.length > skipped.length && (
        <p class="aside">{leftOut.length - skipped.length} more stretches of lines were skipped.</p>
      )}
    </>
  );
}
