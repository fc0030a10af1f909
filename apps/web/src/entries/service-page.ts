import { serviceBackend } from '../backend/service.js';
import { startPage } from '../start.js';
import { askForToken } from '../views/sign-in.js';

void startPage(serviceBackend(askForToken));
