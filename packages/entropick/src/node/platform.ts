import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunHooks } from '@entropick/scheduler';

/** The module of a search's threads. With `hostsLead`, a heavy search leaves the caller's thread. */
export const threading: { workerUrl?: string; readonly hostsLead: boolean } = {
  // The build puts it beside this module, in the library and in the command.
  workerUrl: new URL('./worker.js', import.meta.url).href,
  hostsLead: true,
};

export const fileExists = (path: string): boolean => existsSync(path);
export const readText = (path: string): string => readFileSync(path, 'utf8');
/** A path that a file names, which counts from that file's folder. */
export const namedBy = (file: string, path: string): string =>
  isAbsolute(path) ? path : join(dirname(file), path);

/** A plugin's URL. */
export async function locateModule(specifier: string): Promise<string> {
  if (specifier.startsWith('file:')) return specifier;
  if (/^[./]/.test(specifier) || (/\.[cm]?js$/.test(specifier) && existsSync(specifier))) {
    if (!existsSync(specifier)) throw new Error('there is no such file');
    return pathToFileURL(resolve(specifier)).href;
  }
  const resolver = await import('import-meta-resolve');
  return resolver.resolve(specifier, pathToFileURL(resolve('index.js')).href);
}

export const clusterCrew =
  (url: string): RunHooks['crew'] =>
  async (...parts) =>
    (await import('@entropick/cluster')).joinCluster(url, ...parts);
