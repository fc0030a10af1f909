import { serveJobThread } from '@entropick/service/job-thread';

serveJobThread();
