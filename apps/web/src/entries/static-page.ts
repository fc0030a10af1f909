import { startPage } from '../app.js';
import { localBackend } from '../backend/local.js';

void startPage(localBackend(new URL('engine.js', document.baseURI)));
