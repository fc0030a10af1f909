export { joinCluster } from './coordinator.js';
export { type ClusterWorker, serveCluster } from './worker.js';
export { checkRedis } from './check-redis.js';
export type { SearchThread } from './thread.js';
