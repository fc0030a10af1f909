import * as z from 'zod/mini';
import { MACHINE_GROUP } from './options.js';
import { OPTIONS, type OptionTable } from './option-table.js';

/** The JSON Schema of a problem file, or of a request to the service. */
export function problemJsonSchema(request = false, table: OptionTable = OPTIONS): Record<string, unknown> {
  const options = table.filter(({ group }) => !request || group !== MACHINE_GROUP);
  const shape = Object.fromEntries(options.map(({ key, schema }) => [key, z.optional(schema())]));
  const whole = z.strictObject({
    formatVersion: z.optional(z.literal(1)),
    $schema: z.optional(z.string()),
    ...shape,
    sizes: z.optional(z.union([z.string(), z.array(z.int())])),
  });
  const schema = z.toJSONSchema(whole, { io: 'input' });
  for (const { key, description } of options) Object.assign(schema.properties![key], { description });
  Object.assign(schema.properties!.sizes, { description: 'Of a sweep: solve for each size, such as 5..30' });
  return { ...schema, title: 'An Entropick problem, format version 1' };
}
