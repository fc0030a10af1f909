import { flagOf } from '@entropick/core';
import { shellCommand } from '@entropick/report';
import type { Catalogue } from '../catalogue.js';
import { joinNames } from '../form/name-lists.js';
import { filesOf, type Problem } from '../problem.js';
import { Upload } from '../upload.js';

function wordsOf(catalogue: Catalogue, key: string, value: unknown): string[] {
  if (value === undefined) return [];
  if (value instanceof Upload)
    return [...(key === 'covariance' ? [] : [flagOf(key)]), value.name.replace(/^-/, './-')];
  const kind = catalogue.find(key)?.kind;
  if (typeof value === 'boolean' && kind === 'switch') return value ? [flagOf(key)] : [];
  if (typeof value === 'boolean') return [flagOf(key), value ? 'on' : 'off'];
  const texts = kind === 'texts' ? [value].flat() : [Array.isArray(value) ? joinNames(value) : value];
  return texts.flatMap((text) => [flagOf(key), String(text)]);
}

/**
 * The command that solves the problem, in the files' folder. It starts with the shells that it is for, and the checksums.
 * Those are an argument of the command ":", which does nothing, since zsh at a prompt takes no # comments.
 */
export function commandOf(problem: Problem, catalogue: Catalogue): string {
  const words = [
    ...catalogue.modules.flatMap((module) => ['--plugin', module]),
    ...Object.entries(problem).flatMap(([key, value]) => wordsOf(catalogue, key, value)),
  ];
  const sums = filesOf(problem).map(([key, { sha256 }]) => `${key} ${sha256.slice(0, 12)}`);
  const remark = `For sh, bash or zsh.${sums.length > 0 ? ` SHA-256: ${sums.join(', ')}` : ''}`;
  return `${shellCommand([':', remark])}; ${shellCommand(['entropick', problem.sizes === undefined ? 'solve' : 'sweep', ...words])}`;
}
