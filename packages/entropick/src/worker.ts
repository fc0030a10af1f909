import { serveSearchThread } from './task.js';

await serveSearchThread();
