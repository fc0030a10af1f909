// The Web Worker that reads and solves for the static page. It takes one order at a time, or "stop".
import { listPlugins } from 'entropick';
import {
  guessSource,
  listOptions,
  preview,
  runJob,
  type Sizes,
  toFault,
  useThreads,
  validateOptions,
} from 'entropick/host';
import type { Notice, Order } from '../backend/engine-pool.js';
import { withInlineFiles } from '../inline-files.js';

/** Only the checkpoint at a stop is of use, since nothing outlives the tab. */
const CHECKPOINT_SECONDS = 1e9;
const post = (notice: Notice): void => self.postMessage(notice);

async function carryOut({ action, problem, checkpoint }: Order, signal: AbortSignal): Promise<unknown> {
  if (action === 'plugins') return { plugins: await listPlugins(), options: await listOptions() };
  const { sizes, ...given } = await withInlineFiles(problem);
  const options = validateOptions(given, true);
  if (action === 'guess') return guessSource(options, {});
  if (action === 'preview') return preview(options, {});
  const job = {
    options: { ...options, checkpointInterval: CHECKPOINT_SECONDS },
    sizes: sizes as Sizes | undefined,
    checkpoint,
    // The page goes on only with a job's own files.
    sameData: true,
  };
  return runJob(job, {}, signal, post);
}

if (crossOriginIsolated && 'SharedArrayBuffer' in self)
  useThreads(new URL('search-thread.js', self.location.href).href);
let controller = new AbortController();
self.onmessage = ({ data }: MessageEvent<Order | 'stop'>) => {
  if (data === 'stop') return controller.abort();
  controller = new AbortController();
  carryOut(data, controller.signal).then(
    (answer) => post({ answer }),
    (error) => post({ fault: toFault(error) }),
  );
};
