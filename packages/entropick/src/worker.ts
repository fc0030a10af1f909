import { serveSearchThread } from './run/task.js';

void serveSearchThread();
