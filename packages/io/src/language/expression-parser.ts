import { InputError, messageOf } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { create, parseDependencies } from 'mathjs/number';
import { enforce, type Limits } from '../source/limits.js';

/** The parts of a mathjs node that are read. Nothing of mathjs's is ever evaluated. */
export interface Syntax {
  readonly type: string;
  readonly op?: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly args?: readonly Syntax[];
  readonly content?: Syntax;
  readonly params?: readonly Syntax[];
  readonly conditionals?: readonly string[];
}

export interface Word {
  readonly text: string;
  readonly quoted: boolean;
}

const { parse } = create({ parseDependencies });
const TOKEN =
  /"([^"]*)"|'([^']*)'|`([^`]*)`|(\d+\.?\d*(?:e[-+]?\d+)?|\.\d+(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\p{N}_.]*)(\s*\()?|(<=|>=|==|!=|&&|\|\||\S)/giu;
const SYMBOLS: Record<string, string | undefined> = {
  '=': '==',
  '≤': '<=',
  '≥': '>=',
  '&&': 'and',
  '&': 'and',
  '||': 'or',
  '|': 'or',
  '−': '-',
};
const MOST_TOKENS = 4000;

/** mathjs misreads many names, so each is swapped for a symbol `w<index into words>` first. */
export function parseExpression(
  text: string,
  option: string,
  limits: Limits,
): { place: Text; syntax: Syntax; words: Word[] } {
  const place = say`${mention(option)} '${text.length > 100 ? `${text.slice(0, 100)}…` : text}'`;
  enforce(place, 'characters', text.length, limits.expressionLength);
  const fail = (cause: Text): InputError => new InputError(say`${place}: ${cause}`, option);
  const words: Word[] = [];
  const word = (content: string, isQuoted: boolean): string =>
    `w${words.push({ text: content, quoted: isQuoted }) - 1}`;
  let [depth, prefixes] = [0, 0];
  const tokens = Array.from(text.matchAll(TOKEN), ([, double, single, ticked, number, bare, call, symbol]) => {
    if (call || symbol === '(') enforce(place, 'levels of nesting', ++depth, limits.expressionDepth);
    if (symbol === ')') depth--;
    prefixes = symbol === '-' || symbol === '+' || bare === 'not' ? prefixes + 1 : 0;
    enforce(place, 'signs in a row', prefixes, limits.expressionDepth);
    if ((double ?? single ?? ticked) !== undefined) return word(double ?? single ?? ticked, ticked === undefined);
    if (number) return number;
    if (bare && /^(and|or|not)$/.test(bare)) return bare + (call ?? '');
    if (bare && call && !/^(sum|count)$/i.test(bare))
      throw fail(`unknown function "${bare}". Only sum and count exist.`);
    if (bare) return call ? `${bare.toLowerCase()}(` : word(bare, false);
    if (symbol === '^') throw fail('a power is nonlinear. Constraints must be linear.');
    if (SYMBOLS[symbol] || /^([-+*/()<>]|[<>=!]=)$/.test(symbol)) return SYMBOLS[symbol] ?? symbol;
    throw fail(`unexpected ${JSON.stringify(symbol)}. Put a name that holds symbols in quotes.`);
  });
  enforce(place, 'symbols', tokens.length, MOST_TOKENS);
  try {
    return { place, syntax: parse(tokens.join(' ')) as Syntax, words };
  } catch (error) {
    throw fail(
      `it cannot be read: ${messageOf(error)
        .replace(/ \(char \d+\)/, '')
        .replace(/\bw(\d+)/g, (_, i) => words[Number(i)].text)}.`,
    );
  }
}
