import { InputError } from '@entropick/core';
import type {} from '@fastify/multipart';
import { fromText, joinRepeat, type OptionTable, parseJson } from 'entropick/host';
import type { FastifyRequest } from 'fastify';
import type { RecentFiles } from './recent-files.js';
import { BODY_BYTES, REQUEST_LIMITS } from './settings.js';

export class TooLarge extends Error {
  readonly statusCode = 413;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function givenTwice(field: string, key: string): InputError {
  const names = key === 'covariance' ? '"file" or "covariance"' : `"${field.slice(0, 60)}"`;
  return new InputError(`The field ${names} is given twice. Give it once.`, key);
}

/** Fields replace the options in "problem", as flags do those of a problem file, but constraints add up. */
function merged(problemField: string, fields: Map<string, unknown>, table: OptionTable): Map<string, unknown> {
  const problem = parseJson(problemField, 'The field "problem"', REQUEST_LIMITS);
  if (!isObject(problem)) throw new InputError('The field "problem" must hold a JSON object of options.');
  const options = new Map(Object.entries(problem));
  for (const [key, value] of fields) {
    const addsUp = table.find((entry) => entry.key === key)?.repeatable;
    options.set(key, addsUp ? [options.get(key) ?? [], value].flat() : value);
  }
  return options;
}

/**
 * The problem as JSON text. In an upload, a file goes under its option's name, or under "file" for a matrix;
 * other options are fields, or JSON in the field "problem". There, a recent file may be named by its SHA-256.
 * With `keep`, this request's files become recent ones.
 */
export async function problemText(
  request: FastifyRequest,
  table: OptionTable,
  recent: RecentFiles,
  keep = false,
): Promise<string> {
  if (!request.isMultipart()) return typeof request.body === 'string' ? request.body : '';
  const fields = new Map<string, unknown>();
  let problemField: string | undefined;
  let repeat: InputError | undefined;
  let bytes = 0;
  for await (const part of request.parts()) {
    const content =
      part.type === 'file'
        ? await part.toBuffer()
        : Buffer.from(typeof part.value === 'string' ? part.value : JSON.stringify(part.value));
    if ((bytes += content.length) > BODY_BYTES || (part.type === 'field' && part.valueTruncated))
      throw new TooLarge();
    if (keep && part.type === 'file') recent.keep(content);
    const key = part.fieldname === 'file' ? 'covariance' : part.fieldname;
    if (fields.has(key) || (key === 'problem' && problemField !== undefined)) {
      const entry = table.find((option) => option.key === key);
      const joined = entry && part.type === 'field' && joinRepeat(entry, fields.get(key), content.toString());
      if (joined) fields.set(key, joined);
      // The rest is still read: a client that is cut off in mid-upload sees no answer.
      else repeat ??= givenTwice(part.fieldname, key);
    } else if (key === 'problem') problemField = content.toString();
    else if (part.type === 'file') fields.set(key, { name: part.filename, base64: content.toString('base64') });
    else fields.set(key, fromText(key, content.toString(), table));
  }
  if (repeat) throw repeat;
  const options = merged(problemField ?? '{}', fields, table);
  for (const [key, value] of options) {
    const { name, sha256 } = (isObject(value) ? value : {}) as { name?: unknown; sha256?: unknown };
    if (typeof sha256 !== 'string') continue;
    const content = recent.take(sha256);
    if ((bytes += content.length) > BODY_BYTES) throw new TooLarge();
    options.set(key, { name, base64: content.toString('base64') });
  }
  return JSON.stringify(Object.fromEntries(options));
}
