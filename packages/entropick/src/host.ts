// For the CLI, the service and the page, which are released together with this package. It is no interface for other programs.
export { legacy } from './legacy/legacy.js';
export { checkRedis, serveSearchThread, startClusterWorker } from './node/cluster.js';
export * from './portable-host.js';
