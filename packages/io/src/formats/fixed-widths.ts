// Columns that are told by their place in the line, so that a cell may hold spaces or be blank.
import { parseNumber } from '../table/numbers.js';
import { median } from '../table/statistic.js';
import { isComment } from './dialect.js';

interface Span {
  readonly start: number;
  end: number;
}

const SAMPLE = { characters: 1e6, lines: 3000, longest: 5000 };

const wordsIn = (line: string): (Span & { word: string })[] =>
  Array.from(line.matchAll(/\S+/g), ({ 0: word, index }) => ({ word, start: index, end: index + word.length }));
const isValue = (word: string): boolean =>
  !Number.isNaN(parseNumber(word)) || !Number.isNaN(parseNumber(word, 'comma'));

export function byWidths(widths: readonly number[]): (record: string) => string[] {
  const starts = widths.reduce((list, width) => [...list, list.at(-1)! + width], [0]);
  return (record) => {
    const rest = record.slice(starts.at(-1));
    return [...widths.map((_, j) => record.slice(starts[j], starts[j + 1])), ...(rest.trim() ? [rest] : [])];
  };
}

/** The stretches between the places at which every line has a space. */
function spansOf(lines: readonly string[]): Span[] {
  const filled = new Array<string>(Math.max(...lines.map(({ length }) => length))).fill(' ');
  for (const line of lines) for (const { start, end } of wordsIn(line)) filled.fill('x', start, end);
  const spans: Span[] = [];
  for (const span of wordsIn(filled.join(''))) {
    const last = spans.at(-1);
    const cells = (of: Span): string[] => lines.map((line) => line.slice(of.start, of.end).trim());
    const isText = (of: Span): boolean => !cells(of).some(isValue);
    // The longer names may all have a space at one place by chance.
    const continues =
      last && span.start === last.end + 1 && cells(span).includes('') && isText(span) && isText(last);
    if (continues) last.end = span.end;
    else spans.push(span);
  }
  return spans;
}

/** Undefined where a word reaches into two spans, or lies far from any. */
function cellsIn(record: string, spans: readonly Span[]): string[] | undefined {
  const cells = spans.map(() => '');
  let [j, previousEnd] = [0, -Infinity];
  for (const { word, start, end } of wordsIn(record)) {
    while (j + 1 < spans.length && spans[j + 1].start < end) if (start < spans[j++].end) return undefined;
    // Between two spans, a word goes on from the one before, or else is a short number of the next.
    if (start >= spans[j].end && start > previousEnd + 1 && j + 1 < spans.length) j++;
    if (cells[j] !== '' && isValue(word) && isValue(cells[j])) return undefined;
    cells[j] += cells[j] === '' ? word : ` ${word}`;
    previousEnd = end;
  }
  return cells;
}

/** For a text whose lines have different numbers of words, yet are padded to stand in columns. */
export function byAlignment(text: string): ((record: string) => string[]) | undefined {
  const sample = text.slice(0, SAMPLE.characters).split('\n', SAMPLE.lines + 1);
  const lines = (text.length > SAMPLE.characters ? sample.slice(0, -1) : sample).filter(
    (line) => /\d/.test(line) && !isComment(line),
  );
  const numbers = lines.map((line) =>
    line.length > SAMPLE.longest ? 0 : line.split(/\s+/).filter(isValue).length,
  );
  const usual = median(numbers);
  // Titles and footers have few numbers, and a header has none.
  const rows = lines.filter(
    (line, i) =>
      (2 * numbers[i] >= usual || !/\p{L}/u.test(line)) && numbers[i] > 0 && !/^\s*\p{L}[^\d:]*:\s/u.test(line),
  );
  const counts = new Set(rows.map((line) => line.trim().split(/\s+/).length));
  if (rows.length < 3 || counts.size === 1 || rows.some((line) => /["\t]/.test(line))) return undefined;
  if (2 * rows.filter((line) => /\S {2}/.test(line)).length < rows.length) return undefined;
  // One of the first rows may be a title after all.
  const spans = spansOf(rows.length > 40 ? rows.slice(5) : rows);
  const split = rows.map((line) => cellsIn(line, spans));
  const holdsSeveral = (cell: string): boolean =>
    cell.includes(' ') && cell.split(' ').filter((word) => /\d[.,]\d/.test(word)).length > 1;
  if (spans.length < 2 || split.slice(rows.length > 40 ? 5 : 0).some((cells) => !cells || cells.some(holdsSeveral)))
    return undefined;
  return (record) => {
    const words = record.trim().split(/\s+/);
    const isHeader = words.length === spans.length && !words.some(isValue);
    return (!isHeader && cellsIn(record, spans)) || words;
  };
}
