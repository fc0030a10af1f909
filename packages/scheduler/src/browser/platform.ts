// Web Workers in place of Node's threads. A worker's first message is its data.
import type { Listeners, Parent, Thread } from '../link.js';

export function startThread<Heard, Said>(
  url: string,
  data: object,
  { onMessage, onDeath }: Listeners<Heard>,
): Thread<Heard, Said> {
  const worker = new Worker(url, { type: 'module' });
  const end = (): void => {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  worker.onmessage = (event) => onMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    end();
    onDeath(event.message || 'it could not be loaded');
  };
  worker.postMessage(data);
  return { post: (message) => worker.postMessage(message), end };
}

export function findParent<Data, Heard, Said>(): Promise<Parent<Data, Heard, Said>> {
  // Node ends a thread at a rejection that nothing handles. A browser would only log it.
  self.onunhandledrejection = ({ reason }) => reportError(reason);
  return new Promise((resolve) => {
    self.onmessage = ({ data }) =>
      resolve({
        data,
        post: (message) => self.postMessage(message),
        listen: (onMessage) => (self.onmessage = (event) => onMessage(event.data)),
      });
  });
}
