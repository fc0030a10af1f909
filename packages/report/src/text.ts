import type { Progress, Result } from '@entropick/core';
import { memberTables, resultTables, type Table } from './tables.js';
import { certainty, count, decimal, facts, headline, inPlace, isAssured } from './words.js';

const WIDTH = 100;

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (character === '\n' ? character : '\uFFFD'));
}

export const shortened = (name: string, most: number): string =>
  name.length > most ? `${name.slice(0, most - 1)}…` : name;

/** Words as a POSIX shell takes them. */
export const shellCommand = (words: readonly string[]): string =>
  words.map((word) => (/^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');

export function wrapList(items: readonly string[]): string {
  const lines = [''];
  items.forEach((item, i) => {
    if (lines.at(-1) !== '' && lines.at(-1)!.length + item.length > WIDTH - 4) lines.push('');
    lines[lines.length - 1] += ` ${item}${i < items.length - 1 ? ',' : ''}`;
  });
  return printable(lines.map((line) => ` ${line}`).join('\n'));
}

export function formatTable({ title, columns, rows }: Table): string {
  const cells = [columns, ...rows].map((row) => row.map(String));
  const widths = columns.map((_, j) => cells.reduce((most, row) => Math.max(most, row[j].length), 0));
  const numeric = columns.map((_, j) =>
    cells.slice(1).every((row) => row[j] === '–' || !Number.isNaN(Number(row[j]))),
  );
  const lines = cells.map((row) =>
    `  ${row.map((cell, j) => (numeric[j] ? cell.padStart(widths[j]) : cell.padEnd(widths[j]))).join('  ')}`.trimEnd(),
  );
  return printable([`${title}:`, ...lines].join('\n'));
}

export function formatResult(result: Result, color = false): string {
  const paint = (code: number, text: string): string => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  const { selected, details } = result;
  const tables = resultTables(result).map(formatTable);
  const held = inPlace(selected ?? [], details);
  const answer = !selected
    ? []
    : details.runs
      ? [tables.shift()!.replace(/^.*\n/, '')]
      : [
          wrapList(selected.filter((_, i) => !held[i])),
          ...(details.included ? ['In place:', wrapList(details.included)] : []),
        ];
  const figures = facts(result);
  const width = Math.max(...figures.map(([label]) => label.length));
  return [
    [paint(1, headline(result) + (selected ? ':' : '.')), ...answer].join('\n'),
    [
      paint(isAssured(result) ? 32 : 33, certainty(result)),
      ...figures.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`),
    ].join('\n'),
    ...tables,
    ...memberTables(result).map(({ title, columns, rows }) =>
      details.settings
        ? formatTable({ title, columns, rows })
        : `${title}, its best substitute (and the score lost):\n${wrapList(rows.map(([name, other, loss]) => `${name} → ${other}${loss === '–' ? '' : ` (${loss})`}`))}`,
    ),
  ].join('\n\n');
}

export function formatProgress({ objective, bound, gap, explored, nodes, steps, seconds }: Progress): string {
  const effort = steps ? `${count(steps)} steps` : `${count(nodes / Math.max(seconds, 1e-3))} nodes/s`;
  return `best ${decimal(objective, 4)}  bound ${decimal(bound, 4)}  gap ${decimal(gap, 4)}  explored ${(100 * explored).toFixed(1)}%  ${effort}  ${seconds.toFixed(0)} s`;
}
