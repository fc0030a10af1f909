import { startPage } from '../app.js';
import { serviceBackend } from '../backend/service.js';
import { byId } from '../dom.js';

function askForToken(): void {
  byId('sign-in').hidden = false;
  byId('refused').hidden = sessionStorage.getItem('token') === null;
  byId('token').focus();
}

byId('sign-in').onsubmit = (event) => {
  event.preventDefault();
  // A header can hold nothing but ASCII, so any other token is simply a wrong one.
  sessionStorage.setItem(
    'token',
    byId('token')
      .value.trim()
      .replace(/[^ -~]/g, '\xff'),
  );
  location.reload();
};
void startPage(serviceBackend(askForToken));
