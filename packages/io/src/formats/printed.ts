// What a console prints of a matrix, turned back into plain rows.
import { InputError } from '@entropick/core';
import { isGap, parseNumber } from '../table/numbers.js';

/** Nobody prints more than this, and a longer text is spared the search. */
const MOST_PRINTED = 2e7;

const isEntry = (token: string): boolean => isGap(token) || !Number.isNaN(parseNumber(token));
const tokensOf = (line: string): string[] => line.split(/\s+/).filter(Boolean);

/** Brackets, as NumPy, PyTorch, MATLAB, Julia and Mathematica write them. */
export function literalRows(text: string): string | undefined {
  const opening = /^\s*(?:[\w.]+\s*=\s*)?(?:[\w.]+\(\s*)?(?=[[{][\s[{]*[-+]?\.?\d)/.exec(text.slice(0, 500));
  const end = Math.max(text.lastIndexOf(']'), text.lastIndexOf('}'));
  if (!opening || end < 0 || !/^[\s);]*(,[^\n]*\)\s*)?$/.test(text.slice(end + 1))) return undefined;
  const body = text
    .slice(opening[0].length + 1, end)
    .replaceAll('{', '[')
    .replaceAll('}', ']');
  const nested = body.trimStart().startsWith('[');
  if (nested ? body.split('[').length !== body.split(']').length : /[[\]]/.test(body)) return undefined;
  const rows = nested ? body.split(']') : body.replace(/\.\.\. *\r?\n/g, ' ').split(/[;\n]/);
  return rows
    .map((row) => tokensOf(row.replace(/[[,;]/g, ' ')).join(' '))
    .filter(Boolean)
    .join('\n');
}

/** MATLAB and Octave take out a power of ten, and print a wide matrix some columns at a time. */
function matlabDisplay(lines: readonly string[]): string | undefined {
  const scale = /^\s*1\.0+e([-+]\d+)\s*\*\s*$/;
  const block = /^\s*Columns? \d+( (through|and) \d+)?:?\s*$/;
  if (!lines.slice(0, 12).some((line) => scale.test(line) || block.test(line))) return undefined;
  const rows: string[][] = [];
  let [exponent, row] = ['', 0];
  for (const line of lines) {
    const tokens = tokensOf(line);
    if (scale.test(line)) exponent = `e${scale.exec(line)![1]}`;
    else if (block.test(line)) row = 0;
    else if (tokens.length > 0 && !/^\s*(>>|[\w.]+ =\s*$)/.test(line))
      (rows[row++] ??= []).push(...tokens.map((token) => (isGap(token) ? token : token + exponent)));
  }
  return rows.map((cells) => cells.join(' ')).join('\n');
}

/** Where the row names end under this line of headings; 0 where it is none, or no named row of numbers follows. */
function labelWidth(header: string, below: readonly string[]): number {
  if (header.includes('|')) return header.indexOf('|') === header.lastIndexOf('|') ? header.indexOf('|') + 1 : 0;
  const rows = below.slice(0, Math.max(1, below.findIndex((line) => !/\d\s*$/.test(line)) >>> 0));
  for (let at = header.search(/\S/) - 1; at > 0; at--)
    if (rows.every((line) => (line[at] ?? ' ') === ' ')) return rows[0]?.slice(0, at).trim() ? at : 0;
  return 0;
}

/** R, pandas and Stata print named rows under headings, and a wide matrix as several such blocks. */
function labelledBlocks(all: readonly string[]): string | undefined {
  const lines = all.filter((line) => /[^-+\s]/.test(line)).map((line) => line.replace(/ \\$/, '').trimEnd());
  const first = lines.slice(0, 20).findIndex((line) => /^ {2}/.test(line));
  const width = first < 0 ? 0 : labelWidth(lines[first], lines.slice(first + 1, first + 200));
  if (width === 0) return undefined;
  const headings: string[] = [];
  const rows = new Map<string, string[]>();
  const asides = lines.slice(0, first);
  let [blocks, seen] = [0, new Set<string>()];
  for (const [i, line] of lines.slice(first).entries()) {
    const label = line
      .slice(0, width)
      .replace('|', '')
      .trim()
      .replace(/^\[(\d+),\]$/, '$1');
    const tokens = tokensOf(line.slice(width));
    if (label === '') {
      headings.push(...tokens.map((token) => token.replace(/^\[,(\d+)\]$/, '$1')));
      [blocks, seen] = [blocks + 1, new Set()];
    } else if (tokens.length > 0 && tokens.every(isEntry) && /[ |]/.test(line.slice(width - 1, width + 1))) {
      if (seen.has(label) || (blocks > 1 && !rows.has(label))) return undefined;
      seen.add(label);
      rows.set(label, [...(rows.get(label) ?? []), ...tokens]);
    } else if (first + i >= lines.length - 2 && /[[(:]/.test(line)) asides.push(line);
    else return undefined;
  }
  // Plain columns need no help, and keep their line numbers without it.
  if (
    blocks === 1 &&
    !/\[,1\]|\|/.test(lines[first]) &&
    !/^\[1,\]/.test(lines[first + 1].trim()) &&
    ![...rows.keys()].some((label) => label.includes(' '))
  )
    return undefined;
  const columns = Math.max(...[...rows.values()].map((cells) => cells.length));
  // Headings with spaces in them cannot be told apart, and a square matrix has its rows' names.
  const names = headings.length === columns ? headings : rows.size === columns ? [...rows.keys()] : undefined;
  const table = names && [['', ...names], ...[...rows].map(([label, cells]) => [label, ...cells])];
  return table && [...asides.map((line) => `# ${line}`), ...table.map((cells) => cells.join('\t'))].join('\n');
}

function refuseAbbreviated(lines: readonly string[], name: string): void {
  const cutShort = lines.findIndex((line) => {
    if (!/\.\.\.|[…⋮]|max\.print/.test(line)) return false;
    const tokens = tokensOf(line);
    const dots = tokens.filter((token) => /^(\.\.\.?|[…⋮⋱])$/.test(token)).length;
    return (
      /^\s*\[ reached .*max\.print/.test(line) ||
      (dots > 0 && dots + tokens.filter(isEntry).length >= Math.max(1, tokens.length - 2) && tokens[0] !== '#')
    );
  });
  if (cutShort >= 0)
    throw new InputError(
      `${name}, line ${cutShort + 1}: this printout leaves out rows or columns. Save the data itself, as CSV.`,
      undefined,
      'unreadable-file',
    );
}

/** The text as plain rows if it is a printout, and else as it is. */
export function unprinted(text: string, name: string): string {
  const plain = literalRows(text) ?? text;
  if (plain.length > MOST_PRINTED || /[\t;]|[^[],[^\]]/.test(plain.slice(-200))) return plain;
  const lines = plain.split(/\r\n?|\n/);
  refuseAbbreviated(lines, name);
  return matlabDisplay(lines) ?? labelledBlocks(lines) ?? plain;
}
