import { serveSearches } from 'entropick/host';

void serveSearches();
