import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Notebook } from '../../source/notebook.js';
import { splitList } from '../../source/read-options.js';
import { quoted } from '../../table/numbers.js';

export interface Factor {
  readonly name: string;
  /** As they were typed. */
  readonly levels: readonly string[];
}

const NUMBER = String.raw`([-+−]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)`;
/** Both ends may have the same unit. */
const RANGE = new RegExp(String.raw`^${NUMBER}(\s?[^\d\s.,][^.,]*?)?\s*\.\.\s*${NUMBER}\2?\s*(?:/\s*(\d+))?$`, 'i');
const LEVELS = { usual: 5, most: 10_000 };

/** The evenly spaced levels of LOW..HIGH/N. */
function levelsIn(name: string, text: string, notebook: Notebook): string[] {
  const [, from = '', unit = '', to = '', wanted] = RANGE.exec(text) ?? [];
  const [low, high] = [from, to].map((end) => Number(end.replace('−', '-') || NaN));
  const count = Number(wanted ?? LEVELS.usual);
  if (!(low < high && high - low < Infinity) || count < 2 || count > LEVELS.most)
    throw new InputError(
      say`${mention('factor')} ${quoted(name)}: a range goes from low to high, in 2 to ${LEVELS.most} levels, such as 150..200/3, not ${quoted(text)}.`,
      'factor',
    );
  // Rounding at the scale of the ends keeps 0.3 from becoming 0.30000000000000004, and zero from becoming 1e-17.
  const decimals = 13 - Math.floor(Math.log10(Math.max(-low, high)));
  const rounded = (value: number): number =>
    decimals >= 0 && decimals <= 100 ? Number(value.toFixed(decimals)) : value;
  const levels = range(count).map((i) => `${rounded(low + ((high - low) * i) / (count - 1))}${unit}`);
  if (wanted === undefined)
    notebook.note(
      'levels',
      `${quoted(name)} takes the levels ${levels.join(', ')}, and the answer is about those. For more, write ${text}/9.`,
      'factor',
    );
  return levels;
}

function parseFactor(text: string, notebook: Notebook): Factor {
  const [, name = '', list = ''] = /^\s*([^=]*?)\s*=(.*)$/s.exec(text) ?? [];
  const typed = splitList(list);
  const levels = typed.length === 1 && typed[0].includes('..') ? levelsIn(name, typed[0], notebook) : typed;
  if (name === '' || levels.length < 2)
    throw new InputError(
      say`${mention('factor')} takes a name and at least two levels, such as heat=180,200,220 or heat=180..220, not ${quoted(text)}.`,
      'factor',
    );
  const seen = new Set<string | number>();
  const repeated = levels.find(
    (level) => seen.size === seen.add(Number.isFinite(Number(level)) ? Number(level) : level).size,
  );
  if (repeated !== undefined)
    throw new InputError(
      say`${mention('factor')} ${quoted(name)} has the level ${quoted(repeated)} twice. Write decimals with a point, and use ${mention('replicates')} to repeat runs.`,
      'factor',
    );
  return { name, levels };
}

export function parseFactors(given: string | readonly string[], notebook: Notebook): Factor[] {
  const factors = [given].flat().map((text) => parseFactor(text, notebook));
  if (factors.length === 0)
    throw new InputError(say`${mention('factor')} needs at least one factor, such as heat=180,200,220.`, 'factor');
  return factors;
}
