import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { InputError, isInputError, messageOf } from '@entropick/core';
import multipart from '@fastify/multipart';
import { listPlugins } from 'entropick';
import { checkRedis, listOptions, loadOptionTable, usableCores, validateOptions } from 'entropick/host';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { admissionOf, guard } from './guard.js';
import { Jobs } from './jobs.js';
import { Records } from './records.js';
import { addRoutes } from './routes.js';
import { BODY_BYTES, MOST_PARTS, type ServiceOptions } from './settings.js';
import { Store } from './store.js';

export type { ServiceOptions };

export interface Service {
  readonly url: string;
  /** Running jobs save a checkpoint, and go on at the next start. */
  close(): Promise<void>;
}

function createApp({ log }: ServiceOptions): FastifyInstance {
  const app = Fastify({
    logger: log ? { stream: log, base: undefined } : false,
    bodyLimit: BODY_BYTES,
    requestTimeout: 300_000,
    forceCloseConnections: true,
  });
  // Bodies stay text here: a job thread parses them.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'string' }, (_request, body, done) => done(null, body));
  app.register(multipart, { limits: { fileSize: BODY_BYTES, fieldSize: BODY_BYTES, parts: MOST_PARTS } });
  app.setNotFoundHandler((_request, reply) =>
    reply.code(404).send({ error: 'There is no such route. See /api/openapi.json.' }),
  );
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (isInputError(error)) {
      const { message, option, code, parts, fixes, place } = error;
      return reply.code(400).send({ error: message, option, code, parts, fixes, place });
    }
    const status = error.statusCode ?? (/multipart|boundary/i.test(error.message) ? 400 : 500);
    const messages: Record<number, string> = {
      413: /^FST_(PARTS|FILES|FIELDS)_LIMIT$/.test(error.code)
        ? `An upload may have at most ${MOST_PARTS} fields and files. Put a list in one field, or the options in the field "problem".`
        : `The request is past the limit of ${BODY_BYTES / 2 ** 20} MiB. Compress the file with gzip, or use the command line.`,
      415: 'Send the problem as application/json or multipart/form-data.',
      500: 'The service failed. Its log has the cause.',
    };
    if (status === 429 || status === 503) reply.header('retry-after', 5);
    if (status >= 500 && status !== 503) request.log.error(error);
    return reply.code(status).send({ error: messages[status] ?? error.message });
  });
  return app;
}

export async function startService(options: ServiceOptions): Promise<Service> {
  const {
    host,
    port,
    plugin,
    redis,
    jobs: slots = 2,
    queue = 100,
    maxSeconds = 86_400,
    checkpointInterval = 5,
  } = options;
  const admission = admissionOf(options);
  validateOptions({ checkpointInterval });
  // Clients learn a module's name, but not the folder that it lies in.
  const modules = (plugin ?? []).map((module) => (existsSync(module) ? `./${basename(module)}` : module));
  const listings = { plugins: await listPlugins(plugin), options: await listOptions(plugin), maxSeconds, modules };
  const table = await loadOptionTable(plugin);
  if (redis !== undefined) await checkRedis(redis);
  const store = new Store(options.data);
  const app = createApp(options);
  const records = new Records(store, app.log);
  const jobs = new Jobs(
    records,
    { maxSeconds, threads: usableCores(), checkpointInterval, plugin, redis },
    slots,
    queue,
    app.log,
  );
  guard(app, admission);
  addRoutes(app, records, jobs, listings, table);
  try {
    await app.listen({ host, port });
  } catch (error) {
    store.close();
    throw new InputError(
      `Cannot listen on ${host}, port ${port} (${messageOf(error)}). Choose another --host or --port.`,
    );
  }
  jobs.advance();
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      await jobs.stop();
      await app.close();
      await jobs.close();
      records.close();
    },
  };
}
