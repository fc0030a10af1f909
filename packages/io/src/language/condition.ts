import { InputError } from '@entropick/core';
import type { Limits } from '../source/limits.js';
import type { Line } from '../table/grid.js';
import { parseExpression } from './expression-parser.js';
import { RowCompiler, type RowScope } from './row-expression.js';

/** The test of --where, and its place for messages. */
export function readCondition(
  text: string,
  scope: Omit<RowScope, 'words' | 'option' | 'lenient' | 'fail'>,
  limits: Limits,
): { place: string; test: (line: Line) => boolean } {
  const { place, syntax, words } = parseExpression(text, 'where', limits);
  const fail = (cause: string): InputError => new InputError(`${place}: ${cause}`, 'where');
  try {
    return { place, test: new RowCompiler({ ...scope, words, option: 'where', lenient: true, fail }).test(syntax) };
  } catch (error) {
    throw error instanceof RangeError ? fail('the chain of operations is past the limit.') : error;
  }
}
