import { InputError } from '@entropick/core';
import { say, type Text } from '@entropick/core/internal';
import type { Limits } from '../source/limits.js';
import type { Line } from '../table/grid.js';
import { parseExpression } from './expression-parser.js';
import { RowCompiler, type RowScope } from './row-expression.js';

/** The test of --where, and its place for messages. */
export function readCondition(
  text: string,
  scope: Omit<RowScope, 'words' | 'option' | 'lenient' | 'fail'>,
  limits: Limits,
): { place: Text; test: (line: Line) => boolean } {
  const { place, syntax, words } = parseExpression(text, 'where', limits);
  const fail = (cause: Text): InputError => new InputError(say`${place}: ${cause}`, 'where');
  try {
    return { place, test: new RowCompiler({ ...scope, words, option: 'where', lenient: true, fail }).test(syntax) };
  } catch (error) {
    throw error instanceof RangeError ? fail('the chain of operations is past the limit.') : error;
  }
}
