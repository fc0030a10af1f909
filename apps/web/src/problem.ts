import type { Remark } from '@entropick/core';
import { fromBase64 } from '@entropick/platform';

/** A problem's options, with each file as a File. It may hold a sweep's `sizes`. */
export type Problem = Record<string, unknown>;

/** The options that can hold the main input. Beside another, `sites` only describes it, so it comes last. */
export const SOURCES = [
  'observations',
  'covariance',
  'candidates',
  'factor',
  'features',
  'distances',
  'sites',
] as const;
export type Source = (typeof SOURCES)[number];

const FILE_OPTIONS = [
  ...SOURCES.filter((key) => key !== 'factor'),
  'existing',
  'targetSites',
  'prior',
  'constraints',
  'costs',
];

/** What an error and a remark both tell of themselves. */
export type About = Partial<Pick<Remark, 'code' | 'option' | 'parts' | 'place' | 'severity'>>;

/** Bad input, or a service's refusal. Its status is as in HTTP. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = 400,
    readonly about: About = {},
  ) {
    super(message);
  }
}

export const sourceOf = (problem: Problem): Source | undefined => SOURCES.find((key) => problem[key] !== undefined);

export const filesOf = (problem: Problem): [option: string, file: File][] =>
  Object.entries(problem).filter((entry): entry is [string, File] => entry[1] instanceof File);

function toFile(key: string, value: unknown): File {
  if (typeof value === 'string')
    throw new Refusal(
      `The problem names the file "${value}", and a page cannot open a path. Choose the files here instead.`,
    );
  if (Array.isArray(value)) return new File([JSON.stringify(value)], `${key}.json`);
  const { name = `${key}.csv`, text, base64 = '' } = value as { name?: string; text?: string; base64?: string };
  return new File([text ?? fromBase64(base64)], name);
}

/** From a problem file, or a request, whose data is inline. */
export function fromStored({ formatVersion, $schema, ...stored }: Problem): Problem {
  if ((formatVersion ?? 1) !== 1)
    throw new Refusal(`The problem has formatVersion ${formatVersion}, and this release reads version 1.`);
  return Object.fromEntries(
    Object.entries(stored)
      .filter(([, value]) => value !== null)
      .map(([key, value]) => [key, FILE_OPTIONS.includes(key) ? toFile(key, value) : value]),
  );
}
