export { joinCluster } from './coordinator.js';
export { type ClusterWorker, serveCluster } from './worker.js';
export { checkRedis } from './connection.js';
export type { SearchThread } from './thread.js';
