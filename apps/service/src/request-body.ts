import { InputError } from '@entropick/core';
import type {} from '@fastify/multipart';
import { fromText, type OptionTable, parseJson } from 'entropick/host';
import type { FastifyRequest } from 'fastify';
import { BODY_BYTES, REQUEST_LIMITS } from './settings.js';

export class TooLarge extends Error {
  readonly statusCode = 413;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The problem as JSON text. In an upload, a file goes under its option's name, or under "file" for a matrix;
 * other options are fields, or JSON in the field "problem".
 */
export async function problemText(request: FastifyRequest, table: OptionTable): Promise<string> {
  if (!request.isMultipart()) return typeof request.body === 'string' ? request.body : '';
  const options = new Map<string, unknown>();
  let bytes = 0;
  for await (const part of request.parts()) {
    const content =
      part.type === 'file'
        ? await part.toBuffer()
        : Buffer.from(typeof part.value === 'string' ? part.value : JSON.stringify(part.value));
    if ((bytes += content.length) > BODY_BYTES || (part.type === 'field' && part.valueTruncated))
      throw new TooLarge();
    const key = part.fieldname === 'file' ? 'covariance' : part.fieldname;
    if (key === 'problem') {
      const problem = parseJson(content.toString(), 'The field "problem"', REQUEST_LIMITS);
      if (!isObject(problem)) throw new InputError('The field "problem" must hold a JSON object of options.');
      for (const [name, value] of Object.entries(problem)) if (!options.has(name)) options.set(name, value);
    } else if (part.type === 'file') options.set(key, { name: part.filename, base64: content.toString('base64') });
    else if (table.find((option) => option.key === key)?.kind === 'repeatable')
      options.set(key, [options.get(key) ?? [], content.toString()].flat());
    else options.set(key, fromText(key, content.toString(), table));
  }
  return JSON.stringify(Object.fromEntries(options));
}
