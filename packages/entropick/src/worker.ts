import { serveSearchThread } from './task.js';

void serveSearchThread();
