import { InputError, messageOf } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { enforceOnNested } from './census.js';

export function parseJson(text: string, name: string, limits: Limits): unknown {
  let [containers, values] = [0, 0];
  for (let i = 0, depth = 0, inString = false; i < text.length; i++) {
    const character = text[i];
    if (inString) {
      if (character === '\\') i++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === '[' || character === '{') {
      enforce(name, 'levels of nesting', ++depth, limits.jsonDepth);
      enforceOnNested(name, ++containers, values, limits);
    } else if (character === ']' || character === '}') depth--;
    else if (character === ',') values++;
  }
  enforceOnNested(name, containers, values, limits);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error));
    const place = position ? `, line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new InputError(
      `${name}${place}: this is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}).`,
      undefined,
      'unreadable-file',
    );
  }
}
