// Providers whose roots keep the lead waiting until its threads have started. The last fails on the lead alone.
import { isMainThread } from 'node:worker_threads';

const pause = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
let ranElsewhere;
const provider = (name, autoUpTo, before) => ({
  kind: 'bound',
  name,
  description: '',
  needs: ['covariance'],
  autoUpTo,
  create: () => ({ bound: () => (before(), { status: 'declined', reason: '' }) }),
});
const channel = new BroadcastChannel('racing');
channel.onmessage = () => (ranElsewhere = true);
channel.unref();

export default [
  ...Array.from({ length: 200 }, (_, k) =>
    provider(`waiting-${k}`, 100, () => isMainThread && !ranElsewhere && pause(50 * 1.1 ** k)),
  ),
  provider('last', 99, () => (isMainThread ? JSON.parse('{') : channel.postMessage(''))),
];
