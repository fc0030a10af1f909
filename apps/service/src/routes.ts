import { InputError } from '@entropick/core';
import { assets } from '@entropick/web';
import type { PluginListing } from 'entropick';
import type { OptionListing, OptionTable } from 'entropick/host';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Jobs } from './jobs.js';
import { openApi } from './openapi.js';
import { RecentFiles } from './recent-files.js';
import type { Records } from './records.js';
import { problemText } from './request-body.js';
import type { Job } from './store.js';

const PAGE = { usual: 50, most: 500 };
const HEARTBEAT_MS = 15_000;

class NoSuchJob extends Error {
  readonly statusCode = 404;
}

function whole(request: FastifyRequest, name: string, usual: number, most: number): number {
  const text = (request.query as Record<string, unknown>)[name] ?? String(usual);
  if (typeof text === 'string' && /^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new InputError(`"${name}" must be a whole number of at most ${most}.`, name);
}

function streamEvents(reply: FastifyReply, job: Job, { events }: Jobs): void {
  const { raw } = reply.hijack();
  raw.writeHead(200, {
    'content-type': 'text/event-stream',
    'cache-control': 'no-store',
    'x-accel-buffering': 'no',
    connection: 'close',
  });
  const heartbeat = setInterval(() => raw.write(':\n\n'), HEARTBEAT_MS);
  const finish = (): void => {
    clearInterval(heartbeat);
    events.off(job.id, send).off('closing', finish);
    raw.end();
  };
  const send = (name: string, data: Job): void => {
    // A slow reader misses progress, and never a change of state.
    if (name === 'state' || !raw.writableNeedDrain) raw.write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
    if (name === 'state' && data?.state !== 'queued' && data?.state !== 'running') finish();
  };
  events.on(job.id, send).on('closing', finish);
  raw.on('close', finish);
  send('state', job);
}

export function addRoutes(
  app: FastifyInstance,
  records: Records,
  jobs: Jobs,
  listings: { plugins: PluginListing[]; options: OptionListing[]; maxSeconds: number; modules: string[] },
  table: OptionTable,
): void {
  const jobOf = (request: FastifyRequest, id = (request.params as { id: string }).id): Job => {
    const job = records.get(id);
    if (job) return job;
    throw new NoSuchJob('There is no such job.');
  };
  const recent = new RecentFiles();
  app.post('/api/jobs', async (request, reply) => {
    const { after } = request.query as { after?: unknown };
    const body = await problemText(request, table, recent);
    const id = await jobs.submit(body, after === undefined ? undefined : jobOf(request, String(after)).id);
    return reply.code(202).header('location', `/api/jobs/${id}`).send({ id });
  });
  app.post('/api/preview', async (request) => jobs.preview(await problemText(request, table, recent, true)));
  app.post('/api/guess', async (request) => jobs.guess(await problemText(request, table, recent, true)));
  app.get('/api/jobs', async (request) =>
    records.list(whole(request, 'limit', PAGE.usual, PAGE.most), whole(request, 'offset', 0, 1e9)),
  );
  app.get('/api/jobs/:id', async (request) => jobOf(request));
  app.get('/api/jobs/:id/problem', async (request, reply) =>
    reply.type('application/json; charset=utf-8').send(records.saved(jobOf(request).id).body),
  );
  app.get('/api/jobs/:id/events', (request, reply) => streamEvents(reply, jobOf(request), jobs));
  app.post('/api/jobs/:id/cancel', async (request) => {
    await jobs.cancel(jobOf(request).id);
    return jobOf(request);
  });
  app.delete('/api/jobs/:id', async (request, reply) => {
    const { id } = jobOf(request);
    await jobs.cancel(id);
    records.remove(id);
    return reply.code(204).send();
  });
  app.get('/api/plugins', async () => ({ formatVersion: 1, ...listings }));
  app.get('/api/openapi.json', async () => openApi(table));
  app.get('/health', { logLevel: 'warn' }, async (_request, reply) =>
    records.fault === undefined
      ? { status: 'ok', ...jobs.load }
      : reply
          .code(503)
          .send({ status: 'degraded', ...jobs.load, error: `The database cannot be written (${records.fault}).` }),
  );
  for (const [path, { type, body }] of Object.entries(assets))
    app.get(path, async (_request, reply) => reply.type(`${type}; charset=utf-8`).send(body));
}
