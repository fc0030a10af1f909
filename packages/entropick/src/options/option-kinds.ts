import { type Text } from '@entropick/core/internal';
import type { InlineFile, NameList, Source } from '@entropick/io';
import * as z from 'zod/mini';

export interface OptionInfo {
  /** The value's placeholder on the command line; none for a switch. */
  readonly value?: string;
  readonly description: string;
  /** What a bad value is told that it should be. */
  readonly expected: string;
  readonly kind?: 'number' | 'source' | 'path' | 'repeatable';
  /** Each entry lists options of which one must be given too. `cure` is what to advise where none is. */
  readonly needs?: readonly (readonly string[])[];
  readonly cure?: Text;
  /** The options that it cannot go with, each with the reason. */
  readonly conflicts?: Readonly<Record<string, string>>;
}

/** The schema is built on demand: building all of them would be a tenth of a small solve. */
export interface Option<T = unknown> extends OptionInfo {
  schema(): z.ZodMiniType<T>;
}

/** The values that a table of options takes. */
export type ValuesOf<Options> = { [Key in keyof Options]?: Options[Key] extends Option<infer T> ? T : never };

export const option = <T>(schema: () => z.ZodMiniType<T>, info: OptionInfo): Option<T> => ({ schema, ...info });

export function source(description: string): Option<Source> {
  const inline = (): z.ZodMiniType<InlineFile> =>
    z.strictObject({ name: z.optional(z.string()), text: z.optional(z.string()), base64: z.optional(z.string()) });
  return option<Source>(() => z.union([z.string(), z.array(z.unknown()), inline()]), {
    value: 'FILE',
    description,
    kind: 'source',
    expected: 'a path, a list of rows, {"text": …} or {"base64": …}',
  });
}

export const list = (description: string, value = 'LIST'): Option<NameList> =>
  option<NameList>(() => z.union([z.string(), z.number(), z.array(z.union([z.string(), z.number()]))]), {
    value,
    description,
    expected: 'a list of names',
  });

export const text = (value: string, description: string, kind?: 'path'): Option<string> =>
  option(() => z.string().check(z.minLength(1)), { value, description, kind, expected: 'text' });

export const texts = (value: string, description: string): Option<string | readonly string[]> =>
  option(() => z.union([z.string(), z.readonly(z.array(z.string()))]), {
    value,
    kind: 'repeatable',
    description,
    expected: 'text, or a list of texts',
  });

export function whole(value: string, least: number, description: string, most?: number): Option<number> {
  const expected = `a whole number ${most ? `from ${least} to ${most}` : `of at least ${least}`}`;
  return option(() => z.int().check(z.gte(least), z.lte(most ?? Number.MAX_SAFE_INTEGER)), {
    value,
    description,
    kind: 'number',
    expected,
  });
}

export const amount = (value: string, description: string): Option<number> =>
  option(() => z.number().check(z.gte(0)), {
    value,
    description,
    kind: 'number',
    expected: 'a number of at least 0',
  });

export const positive = (value: string, description: string): Option<number> =>
  option(() => z.number().check(z.gt(0)), { value, description, kind: 'number', expected: 'a number above 0' });

export const choice = <const T extends string>(choices: readonly T[], description: string): Option<T> =>
  option(() => z.enum(choices) as z.ZodMiniType<T>, {
    value: choices.join('|'),
    description,
    expected: `one of ${choices.join(', ')}`,
  });

export const toggle = (description: string): Option<boolean | 'on' | 'off'> =>
  option(() => z.union([z.boolean(), z.enum(['on', 'off'])]), {
    value: 'on|off',
    description,
    expected: 'on or off',
  });
