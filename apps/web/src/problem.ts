import { Upload } from './upload.js';

/** A problem's options, with each file as an Upload. It may hold a sweep's `sizes`. */
export type Problem = Readonly<Record<string, unknown>>;

export const filesOf = (problem: Problem): [option: string, file: Upload][] =>
  Object.entries(problem).filter((entry): entry is [string, Upload] => entry[1] instanceof Upload);

/** The options in which two problems differ. */
export const differences = (first: Problem, second: Problem): string[] =>
  Object.keys({ ...first, ...second }).filter((key) => JSON.stringify(first[key]) !== JSON.stringify(second[key]));
