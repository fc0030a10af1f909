import { InputError, isInputError } from '@entropick/core';
import { phraseOf, say } from '@entropick/core/internal';
import { holdsTable, parseJson, Reader } from '@entropick/io';
import { toBase64 } from '@entropick/platform';
import { namedBy } from '#platform';
import type { ProblemOptions } from './options.js';
import { OPTIONS, type OptionTable } from './option-table.js';
import { tableFor, validateOptions } from './validate.js';

type StoredProblem = ProblemOptions & { readonly sizes?: string | readonly number[] };

function rebased(options: ProblemOptions, file: string, table: OptionTable = OPTIONS): ProblemOptions {
  const moved = (path: string): string => (path === '-' ? path : namedBy(file, path));
  const result: Record<string, unknown> = { ...options };
  for (const { key, kind, value: placeholder } of table) {
    const value = result[key];
    if (kind === 'modules' && value)
      result[key] = [value]
        .flat()
        .map((module) => (typeof module === 'string' && /^\.|\.[cm]?js$/.test(module) ? moved(module) : module));
    else if (typeof value !== 'string') continue;
    else if (kind === 'table' || kind === 'path') result[key] = moved(value);
    else if (placeholder === 'LIST' && value.startsWith('@')) result[key] = `@${moved(value.slice(1))}`;
  }
  return result;
}

/**
 * What a FILE argument holds: a problem in JSON, whose paths count from its folder, or else a covariance matrix.
 * It may hold the options of its own plugins, and of `plugins`, and a sweep's `sizes`.
 */
export async function readProblem(path: string, plugins: readonly unknown[] = []): Promise<StoredProblem> {
  if (path !== '-' && !/\.json(\.gz)?$/i.test(path)) return { covariance: path };
  return problemIn(await new Reader().bytes(path), path, plugins);
}

/** The same, of a file that has been read already. */
export async function problemIn(
  bytes: Uint8Array,
  path: string,
  plugins: readonly unknown[] = [],
): Promise<StoredProblem> {
  const reader = new Reader();
  const name = path === '-' ? 'standard input' : path;
  const inline = (): StoredProblem => ({ covariance: { name, base64: toBase64(bytes) } });
  if (path === '-' && !/^\uFEFF?\s*\{/.test(new TextDecoder().decode(bytes.subarray(0, 200)))) return inline();
  const value = parseJson(reader.decode(bytes, name), name, reader.limits);
  if (Array.isArray(value) || holdsTable(value, (key) => OPTIONS.some((option) => option.key === key)))
    return inline();
  try {
    const { plugin = [] } = rebased(validateOptions({ plugin: (value as ProblemOptions | null)?.plugin }), path);
    const sizes = (value as { sizes?: string | number[] } | null)?.sizes ?? undefined;
    const given = sizes === undefined ? value : { ...(value as object), sizes: undefined };
    const table = await tableFor(given, [plugin, plugins].flat());
    return { ...rebased(validateOptions(given, false, table), path, table), ...(sizes !== undefined && { sizes }) };
  } catch (error) {
    throw isInputError(error) ? new InputError(say`${name}: ${phraseOf(error)}`, error.option, error.code) : error;
  }
}
