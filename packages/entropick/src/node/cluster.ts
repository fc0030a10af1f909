import { workerData } from 'node:worker_threads';
import type { ClusterWorker } from '@entropick/cluster';
import type { Task } from '@entropick/scheduler';
import { threading } from '#platform';
import { loadPlugins } from '../registry.js';
import { configure, type Recipe } from '../run/task.js';
import { serveSearches } from '../run/threads.js';

interface ClusterData {
  readonly role: 'cluster';
  readonly modules: readonly string[];
}

/** Takes subtrees from Redis. It loads only the plugins named here, whatever a job asks for. */
export async function startClusterWorker(
  url: string,
  plugins: readonly string[],
  log: (message: string) => void,
): Promise<ClusterWorker> {
  const data: ClusterData = { role: 'cluster', modules: (await loadPlugins(plugins)).modules };
  const { serveCluster } = await import('@entropick/cluster');
  return serveCluster(url, { url: new URL(threading.workerUrl!), data }, log);
}

/** The whole of a search's worker module, for a solve's threads and a cluster worker's alike. */
export async function serveSearchThread(): Promise<void> {
  if (workerData.role !== 'cluster') return serveSearches();
  const { registry } = await loadPlugins((workerData as ClusterData).modules);
  const { serveClusterThread } = await import('@entropick/cluster/thread');
  serveClusterThread((task: Task<Recipe>) => configure(task, registry));
}

/** Throws `InputError` unless the server answers. */
export async function checkRedis(url: string): Promise<void> {
  await (await import('@entropick/cluster')).checkRedis(url);
}
