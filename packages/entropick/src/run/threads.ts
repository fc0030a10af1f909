import { freeAddressSpace, usableCores } from '@entropick/platform';
import { serveThread } from '@entropick/scheduler';
import { threading } from '#platform';
import type { Question } from '../problem/question.js';
import { configure } from './task.js';

/** Address space for a thread's code, heap and matrices. Where V8 finds none, it ends the whole process. */
const THREAD_BYTES = 1.5 * 2 ** 30;

export function threadCount({ search: options, plugins, reader }: Question): number {
  if (threading.workerUrl === undefined) return 1;
  const possible = plugins.portable ? Math.max(1, Math.floor(freeAddressSpace() / THREAD_BYTES)) : 1;
  if ((options.threads ?? 1) > possible && plugins.portable)
    reader.note(
      'few-threads',
      `ulimit -v leaves room for only ${possible} of the threads. Raise it to use more.`,
      'threads',
    );
  else if ((options.threads ?? 1) > possible)
    reader.note(
      'one-thread',
      "A plugin given as an object runs on one thread. Give its module's path to use more.",
      'plugin',
    );
  return Math.min(options.threads ?? usableCores(), possible);
}

/** In a browser, lets searches use threads. The module at `url` must call `serveSearches`. */
export function useThreads(url: string): void {
  threading.workerUrl = url;
}

export const serveSearches = (): Promise<void> => serveThread(configure);
