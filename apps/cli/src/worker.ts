import { serveSearchThread } from 'entropick/host';

void serveSearchThread();
