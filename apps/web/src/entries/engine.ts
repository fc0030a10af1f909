// The Web Worker that reads and solves for the static page. It takes one order at a time, or "stop".
import { listPlugins } from 'entropick';
import {
  guessSource,
  listOptions,
  Memo,
  preview,
  runJob,
  type Sizes,
  toFault,
  useThreads,
  validateOptions,
} from 'entropick/host';
import type { Notice, Order } from '../backend/engine-pool.js';
import type { Problem } from '../problem.js';
import { base64Of, type Upload } from '../upload.js';

/** At most so much of a search is lost when its tab closes. */
const CHECKPOINT_SECONDS = 10;
const post = (notice: Notice): void => self.postMessage(notice);
const access = { memo: new Memo(false) };
/** The last order's files, by their checksums. */
let encoded = new Map<string, string>();

/** An Upload arrives here as a plain object. */
async function withInlineFiles(problem: Problem): Promise<Problem> {
  const [inlined, before] = [{ ...problem }, encoded];
  encoded = new Map();
  for (const [key, value] of Object.entries(problem)) {
    const { name, sha256, blob } = (value ?? {}) as Upload;
    if (!(blob instanceof Blob)) continue;
    encoded.set(sha256, before.get(sha256) ?? (await base64Of(blob)));
    inlined[key] = { name, base64: encoded.get(sha256) };
  }
  return inlined;
}

async function carryOut({ action, problem, checkpoint, earlier }: Order, signal: AbortSignal): Promise<unknown> {
  if (action === 'plugins') return { plugins: await listPlugins(), options: await listOptions() };
  const { sizes, ...given } = await withInlineFiles(problem);
  const options = validateOptions(given, true);
  if (action === 'guess') return guessSource(options, {});
  if (action === 'preview') return preview(options, access);
  const job = {
    options: { ...options, checkpointInterval: CHECKPOINT_SECONDS },
    sizes: sizes as Sizes | undefined,
    checkpoint,
    earlier,
    // The page goes on only with a job's own files.
    sameData: true,
  };
  return runJob(job, access, signal, post);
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
