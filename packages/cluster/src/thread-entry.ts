// Apart from the main entry, so that a search thread loads neither BullMQ nor ioredis.
export { serveClusterThread } from './thread.js';
