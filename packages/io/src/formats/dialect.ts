import type { Notebook } from '../source/notebook.js';
import { unreadable } from './arrays.js';

export const DELIMITERS: Record<'tab' | 'semicolon' | 'comma' | 'bar' | 'space', string> = {
  tab: '\t',
  semicolon: ';',
  comma: ',',
  bar: '|',
  space: ' ',
};

export function decodeText(bytes: Uint8Array, name: string, notebook: Notebook): string {
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const marked = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second;
  let text: string;
  if (marked(0xff, 0xfe) || zerosAt(1) > start.length / 4) text = new TextDecoder('utf-16le').decode(bytes);
  else if (marked(0xfe, 0xff) || zerosAt(0) > start.length / 4) text = new TextDecoder('utf-16be').decode(bytes);
  else {
    try {
      text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      // Decoding as a stream avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
      text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
      notebook.note(
        'encoding',
        `${name} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.`,
      );
    }
  }
  if (text.includes('\0'))
    throw unreadable(name, 'this is neither text nor a known binary format. Save it as CSV, .xlsx, .npy or .mat.');
  return text;
}

/** A spreadsheet's error value, such as #N/A, and a name such as #1, begin no comment. */
export function isComment(line: string): boolean {
  return /^\s*(#(?!N\/A|(DIV\/0|NAME|NULL|NUM|REF|VALUE)[!?]|\d*[,;\t])|%[%\s])/i.test(line);
}

/** A line drawn across a table, as in Markdown. A run of single dashes may be levels or gaps. */
export function isRule(line: string): boolean {
  return /^[-=_+|:,;\s]+$/.test(line) && /[-=_]{3}|:-+:/.test(line) && !/(^|[,;\s])[-+]([,;\s]|$)/.test(line);
}

/** The share of lines that hold the commonest nonzero number of this delimiter. */
function regularity(lines: readonly string[], delimiter: string): number {
  const tally = new Map<number, number>();
  for (const line of lines) {
    const count = line.split(delimiter).length - 1;
    if (count > 0) tally.set(count, (tally.get(count) ?? 0) + 1);
  }
  return Math.max(0, ...tally.values()) / lines.length;
}

/** Below a long preamble, the last lines that have as many of one delimiter each. */
function tableAtEnd(lines: readonly string[]): string[] | undefined {
  for (const delimiter of ['\t', ';', ',']) {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    const usual = counts.at(-3) ?? 0;
    const table = lines.filter((_, i) => counts[i] === usual);
    const opens = counts.indexOf(
      usual,
      counts.findLastIndex((count, i) => i < lines.length - 3 && count !== usual),
    );
    if (usual > 1 && opens > 3 && lines.length - opens >= 6 && 2 * table.length < lines.length + 2)
      return lines.slice(opens);
  }
  return undefined;
}

/** One of DELIMITERS, or a newline for a single column. */
export function sniffDelimiter(text: string, oneColumnPossible: boolean): string {
  const sample = text
    .slice(0, 1e6)
    .replace(/"[^"]{0,2000}"/g, 'q')
    .split('\n', 600)
    .map((line) => line.replace(/^ +| +$/, ''))
    .filter((line) => line.trim() !== '' && !isComment(line) && !isRule(line))
    .slice(0, 200);
  const lines = tableAtEnd(sample) ?? sample;
  const body = lines.slice(lines.length > 2 ? lines.length >> 1 : -1);
  const mostly = (test: (line: string) => boolean): boolean => 2 * body.filter(test).length >= body.length;
  const present = ['\t', ';', ',', '|'].filter(
    (delimiter) =>
      mostly((line) => line.trim().includes(delimiter)) || lines.every((line) => line.includes(delimiter)),
  );
  const usable =
    present.length > 0
      ? present
      : ['\t', ';', ','].filter(
          (delimiter) => 2 * lines.filter((line) => line.trim().includes(delimiter)).length > lines.length,
        );
  if (usable.length === 0)
    return lines.filter((line) => /\S\s+\S/.test(line)).length * 2 >= lines.length ? ' ' : '\n';
  const best = usable.reduce((a, b) => (regularity(lines, b) > Math.max(0.6, regularity(lines, a) + 0.25) ? b : a));
  if (best !== ',') return best;
  const asNumbers = (line: string): boolean =>
    line.split(usable[0]).every((cell) => !cell.includes(',') || /^\s*[-+]?\d+,\d+(e[-+]?\d+)?\s*$/i.test(cell));
  if (usable[0] !== ',' && body.every(asNumbers)) return usable[0];
  const commaOnlyInNumbers = (line: string): boolean =>
    line
      .trim()
      .split(/ +/)
      .every((word) => !word.includes(',') || /^[-+]?\d+,\d+(e[-+]?\d+)?$/i.test(word));
  if (!body.every(commaOnlyInNumbers)) return best;
  if (mostly((line) => /\S +\S/.test(line))) return ' ';
  return oneColumnPossible && /^[^,\d][^,]*$/.test(lines[0]) && !/\p{L}/u.test(lines[1] ?? 'a') ? '\n' : best;
}
