import { flagOf } from '@entropick/core';
import { sha256 } from '@entropick/platform';
import { shellCommand } from '@entropick/report';
import { joinNames } from '../form/name-lists.js';
import { filesOf, type Problem } from '../problem.js';

/** What produced a result, without the data itself. */
export interface ProblemRecord {
  /** Each file is its name and checksum. */
  readonly options: Problem;
  /** For a POSIX shell, in the files' folder. A comment ends it, with the checksums. */
  readonly command: string;
}

const REPEATED = ['factor', 'constraint'];

function wordsOf(key: string, value: unknown): string[] {
  if (value instanceof File)
    return [...(key === 'covariance' ? [] : [flagOf(key)]), value.name.replace(/^-/, './-')];
  if (typeof value === 'boolean')
    return ['purge', 'rootRounding'].includes(key)
      ? [flagOf(key), value ? 'on' : 'off']
      : value
        ? [flagOf(key)]
        : [];
  const texts = REPEATED.includes(key) ? [value].flat() : [Array.isArray(value) ? joinNames(value) : value];
  return texts.flatMap((text) => [flagOf(key), String(text)]);
}

export async function recordOf(problem: Problem): Promise<ProblemRecord> {
  const options = { ...problem };
  const sums: string[] = [];
  for (const [key, file] of filesOf(problem)) {
    const sum = sha256()
      .update(new Uint8Array(await file.arrayBuffer()))
      .hex();
    options[key] = { name: file.name, sha256: sum };
    sums.push(`${key} ${sum.slice(0, 12)}`);
  }
  const words = Object.entries(problem).flatMap(([key, value]) => (value === undefined ? [] : wordsOf(key, value)));
  const command = shellCommand(['entropick', problem.sizes === undefined ? 'solve' : 'sweep', ...words]);
  return { options, command: sums.length > 0 ? `${command} # SHA-256: ${sums.join(', ')}` : command };
}
