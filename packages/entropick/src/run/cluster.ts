import type { ClusterWorker } from '@entropick/cluster';
import type { Task } from '@entropick/scheduler';
import { loadPlugins } from '../registry.js';
import { configure, type Recipe } from './task.js';

/** Takes subtrees from Redis on this thread. It loads only the plugins named here, whatever a job asks for. */
export async function startClusterWorker(
  url: string,
  modules: readonly string[],
  log: (message: string) => void,
): Promise<ClusterWorker> {
  const { registry } = await loadPlugins(modules);
  const { serveCluster } = await import('@entropick/cluster');
  return serveCluster(url, (task: Task<Recipe>) => configure(task, registry), log);
}

/** Throws `InputError` unless the server answers. */
export async function checkRedis(url: string): Promise<void> {
  await (await import('@entropick/cluster')).checkRedis(url);
}
