// Each export does what its namesake in node/platform.ts does, or says why it cannot.
import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { RunHooks } from '@entropick/scheduler';

/** Only an app knows where its bundler put the threads' module. The caller is a worker already. */
export const threading: { workerUrl?: string; readonly hostsLead: boolean } = { hostsLead: false };

export const fileExists: (path: string) => boolean = () => false;
export const namedBy = (_file: string, path: string): string => path;

export const readText: (path: string) => string = () => {
  throw new Error('a browser has no disk');
};

export const locateModule = async (specifier: string): Promise<string> => new URL(specifier, location.href).href;

export const clusterCrew: (url: string) => RunHooks['crew'] = () => {
  throw new InputError(say`A browser cannot reach Redis. Leave out ${mention('redis')}.`, 'redis');
};
