import type { Evidence } from '../../doubts/evidence.js';
import { readNumber } from '../../table/cells.js';
import { asSymbol } from '../../table/headings.js';
import { Candidates } from './candidates.js';
import type { ModelColumn } from './model.js';

/** A name in a formula, a dot, or the name of a function. */
const SYMBOL = /`[^`]*`|[\p{L}_.][\p{L}\d_.]*\(?/gu;

const AS_FORMULA: Record<string, string | undefined> = { linear: '~ .', interactions: '~ .^2' };

/** `used` are the columns that a dot stands for. */
export function evidenceOfDesign(
  candidates: Candidates,
  columns: readonly ModelColumn[],
  used: readonly number[],
  model: string,
): Evidence {
  const { table, rows } = candidates;
  const formula = model.includes('~') ? model : AS_FORMULA[model];
  const factors = table.fields
    .filter(({ index }) => candidates.isRead(index))
    .map(({ index, name }) => {
      const own = columns.filter(({ reads }) => reads.includes(index));
      const isLinear = own.every(({ isPlain }) => isPlain) && own.some(({ label }) => label === name);
      const at = (row: number): number => readNumber(rows[row].cells[index], table);
      return { name, rows: rows.length, at, isSlope: isLinear && formula !== undefined };
    });
  const modelWithLevels = (names: readonly string[]): string => {
    const spelled = (name: string): string => (names.includes(name) ? `factor(${asSymbol(name)})` : asSymbol(name));
    const all = used.map((j) => spelled(table.columns[j])).join(' + ');
    if (formula === '~ .') return `~ ${all}`;
    return formula!.replace(SYMBOL, (symbol) => {
      const name = symbol.replaceAll('`', '');
      if (symbol === '.') return `(${all})`;
      return names.includes(name) ? spelled(name) : symbol;
    });
  };
  return { place: table.name, factors, modelWithLevels };
}
