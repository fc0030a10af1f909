import { serveJobThread } from './job-thread.js';

serveJobThread();
