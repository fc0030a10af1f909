import type { Remark } from '@entropick/core';

/** A problem's options, with each file as a File. It may hold a sweep's `sizes`. */
export type Problem = Record<string, unknown>;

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

export const filesOf = (problem: Problem): [option: string, file: File][] =>
  Object.entries(problem).filter((entry): entry is [string, File] => entry[1] instanceof File);
