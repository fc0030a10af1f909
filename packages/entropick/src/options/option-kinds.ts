// What each kind of option takes, and how it is written on a command line.
import type { OptionSpec } from '@entropick/core/internal';
import type { NameList, Source } from '@entropick/io';
import * as z from 'zod/mini';

interface Values {
  number: number;
  whole: number;
  text: string;
  path: string;
  choice: string;
  switch: boolean;
  toggle: boolean | 'on' | 'off';
  names: NameList;
  labels: readonly string[];
  texts: string | readonly string[];
  table: Source;
  modules: string | readonly unknown[];
}

type ValueOf<Spec> = Spec extends { kind: 'choice'; choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends OptionSpec
    ? Values[Spec['kind']]
    : never;

/** The values that a table of options takes. */
export type ValuesOf<Specs> = { -readonly [Key in keyof Specs]?: ValueOf<Specs[Key]> };

export interface Kind {
  /** It is built on demand: building every option's would be a tenth of a small solve. */
  schema(): z.ZodMiniType;
  /** What a bad value is told that it should be. */
  readonly expected: string;
  /** The value's placeholder on the command line; none for a switch. */
  readonly value?: string;
  readonly repeatable?: boolean;
}

function numberKind({ least, above, most, choices }: OptionSpec): Kind {
  const limits = [
    ...(least === undefined ? [] : [{ check: () => z.gte(least), words: `at least ${least}` }]),
    ...(most === undefined ? [] : [{ check: () => z.lte(most), words: `at most ${most}` }]),
  ];
  const number = (): z.ZodMiniType =>
    z.number().check(...limits.map(({ check }) => check()), ...(above === undefined ? [] : [z.gt(above)]));
  if (choices)
    return {
      schema: () => z.union([z.literal(choices), number()]),
      expected: `${choices.join(', ')}, or a number from ${least} to ${most}`,
    };
  const range = limits.length > 0 ? ` of ${limits.map(({ words }) => words).join(' and ')}` : '';
  return { schema: number, expected: `a number${above === undefined ? range : ` above ${above}`}`, value: 'X' };
}

const text = (): z.ZodMiniType => z.string().check(z.minLength(1));
const oneOrMany = (item: z.ZodMiniType): z.ZodMiniType => z.union([z.string(), z.array(item)]);
const inlineFile = (): z.ZodMiniType =>
  z.strictObject({ name: z.optional(z.string()), text: z.optional(z.string()), base64: z.optional(z.string()) });

export const KINDS: Record<OptionSpec['kind'], (spec: OptionSpec) => Kind> = {
  number: numberKind,
  whole: ({ least = 0, most }) => ({
    schema: () => z.int().check(z.gte(least), z.lte(most ?? Number.MAX_SAFE_INTEGER)),
    expected: `a whole number ${most ? `from ${least} to ${most}` : `of at least ${least}`}`,
    value: 'N',
  }),
  text: () => ({ schema: text, expected: 'text', value: 'TEXT' }),
  path: () => ({ schema: text, expected: 'text', value: 'FILE' }),
  choice: ({ choices = [] }) => ({
    schema: () => z.enum(choices),
    expected: `one of ${choices.join(', ')}`,
    value: choices.join('|'),
  }),
  switch: () => ({ schema: z.boolean, expected: 'true or false' }),
  toggle: () => ({
    schema: () => z.union([z.boolean(), z.enum(['on', 'off'])]),
    expected: 'on or off',
    value: 'on|off',
  }),
  names: () => ({
    schema: () =>
      z.union([
        z.string(),
        z.number(),
        z.array(
          z.union([z.string(), z.number(), z.strictObject({ inputRow: z.int(), shown: z.optional(z.int()) })]),
        ),
      ]),
    expected: 'a list of names',
    value: 'LIST',
  }),
  labels: () => ({ schema: () => z.array(z.string()), expected: 'a list of texts', value: 'LIST' }),
  texts: () => ({
    schema: () => oneOrMany(z.string()),
    expected: 'text, or a list of texts',
    value: 'TEXT',
    repeatable: true,
  }),
  modules: () => ({
    schema: () => oneOrMany(z.unknown()),
    expected: 'a module, or a list of modules',
    value: 'MODULE',
    repeatable: true,
  }),
  table: () => ({
    schema: () => z.union([z.string(), z.array(z.unknown()), inlineFile()]),
    expected: 'a path, a list of rows, {"text": …} or {"base64": …}',
    value: 'FILE',
  }),
};
