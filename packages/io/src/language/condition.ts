import { InputError } from '@entropick/core';
import { say, type Text } from '@entropick/core/internal';
import type { Limits } from '../source/limits.js';
import type { Line } from '../table/grid.js';
import { parseExpression } from './expression-parser.js';
import { type PartialCondition, partialCondition } from './partial-condition.js';
import { RowCompiler, type RowScope } from './row-expression.js';

/** The test of --where, and its place for messages. */
export function readCondition(
  text: string,
  scope: Omit<RowScope, 'words' | 'option' | 'lenient' | 'fail'>,
  limits: Limits,
): {
  place: Text;
  test: (line: Line) => boolean;
  onGrid(levels: readonly (readonly string[])[]): PartialCondition;
} {
  const { place, syntax, words } = parseExpression(text, 'where', limits);
  const fail = (cause: Text): InputError => new InputError(say`${place}: ${cause}`, 'where');
  try {
    const compiler = new RowCompiler({ ...scope, words, option: 'where', lenient: true, fail });
    const onGrid = (levels: readonly (readonly string[])[]): PartialCondition =>
      partialCondition(syntax, compiler, { ...scope, words }, levels);
    return { place, test: compiler.test(syntax), onGrid };
  } catch (error) {
    throw error instanceof RangeError ? fail('the chain of operations is past the limit.') : error;
  }
}
