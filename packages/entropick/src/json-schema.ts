import { toJSONSchema } from 'zod/mini';
import { problemSchema, requestSchema } from './options.js';
import { OPTIONS } from './validate.js';

/** The JSON Schema of a problem file, or of a request to the service. */
export function problemJsonSchema(request = false): Record<string, unknown> {
  const schema = toJSONSchema(request ? requestSchema : problemSchema, {
    io: 'input',
    override: ({ jsonSchema }) => delete jsonSchema.readOnly,
  });
  for (const { key, description } of OPTIONS) Object.assign(schema.properties![key] ?? {}, { description });
  return { ...schema, title: 'An Entropick problem, format version 1' };
}
