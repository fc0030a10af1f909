import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads';
import { messageOf } from '@entropick/core';
import type { Link, Listeners, Parent, Thread } from '../link.js';

/** Small young generations keep a thread's memory low, and small code ranges its address space, at no cost in speed. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 16, codeRangeSizeMb: 128 };

const linkOf = <Heard, Said>(port: MessagePort): Required<Link<Heard, Said>> => ({
  post: (message) => port.postMessage(message),
  poll: () => receiveMessageOnPort(port)?.message,
});

export function startThread<Heard, Said>(
  url: string,
  data: object,
  { onMessage, onDeath }: Listeners<Heard>,
): Thread<Heard, Said> {
  const { port1: port, port2 } = new MessageChannel();
  const link = linkOf<Heard, Said>(port);
  // A thread must not inherit flags such as --input-type, which apply to the caller's own script only.
  const worker = new Worker(new URL(url), {
    workerData: { ...data, port: port2 },
    transferList: [port2],
    execArgv: [],
    resourceLimits: THREAD_LIMITS,
  });
  let [cause, ended] = ['it exited', false];
  port.on('message', onMessage);
  worker.on('error', (error) => (cause = messageOf(error)));
  worker.on('exit', () => {
    for (let message; !ended && (message = link.poll());) onMessage(message);
    if (!ended) onDeath(cause);
  });
  return {
    ...link,
    end() {
      ended = true;
      port.close();
      worker.unref();
      void worker.terminate();
    },
  };
}

export async function findParent<Data, Heard, Said>(): Promise<Parent<Data, Heard, Said>> {
  const port: MessagePort = workerData.port;
  return { ...linkOf(port), data: workerData, listen: (onMessage) => port.on('message', onMessage) };
}
