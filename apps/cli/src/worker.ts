import { serveSearchThread } from 'entropick/host';

await serveSearchThread();
