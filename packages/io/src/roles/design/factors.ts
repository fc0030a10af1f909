import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce, type Limits } from '../../source/limits.js';
import { splitList } from '../../source/read-options.js';
import { quoted } from '../../table/numbers.js';

function parseFactor(text: string): { name: string; levels: string[] } {
  const [, name = '', list = ''] = /^\s*([^=]*?)\s*=(.*)$/s.exec(text) ?? [];
  const levels = splitList(list);
  if (name === '' || levels.length < 2)
    throw new InputError(
      say`${mention('factor')} takes a name and at least two levels, such as heat=180,200,220, not ${quoted(text)}.`,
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

/** A header, and a row for each combination of levels. The first factor varies fastest. */
export function factorial(given: string | readonly string[], limits: Limits): string[][] {
  const factors = [given].flat().map(parseFactor);
  if (factors.length === 0)
    throw new InputError(say`${mention('factor')} needs at least one factor, such as heat=180,200,220.`, 'factor');
  const count = factors.reduce((product, { levels }) => product * levels.length, 1);
  enforce(mention('factor'), 'candidates', count, limits.candidates);
  enforce(mention('factor'), 'cells', count * factors.length, limits.cells);
  const rows = [factors.map(({ name }) => name)];
  for (let run = 0; run < count; run++) {
    let rest = run;
    rows.push(
      factors.map(({ levels }) => {
        const level = levels[rest % levels.length];
        rest = Math.floor(rest / levels.length);
        return level;
      }),
    );
  }
  return rows;
}
