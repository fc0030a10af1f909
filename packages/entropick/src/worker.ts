import { serveSearchThread } from './run/cluster.js';

void serveSearchThread();
