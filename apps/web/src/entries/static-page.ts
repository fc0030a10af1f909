import { Device } from '../backend/device.js';
import { localBackend } from '../backend/local.js';
import { startPage } from '../start.js';

const device = new Device(`entropick ${new URL('.', document.baseURI).pathname}`);
void startPage(localBackend(new URL('engine.js', document.baseURI), device));
