import { serveSearchThread } from './node/cluster.js';

void serveSearchThread();
