import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STATIC_PAGE = fileURLToPath(new URL('../../apps/web/dist-static', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** Serves a folder under /some/where/, and does nothing else. `requests` has each method and path. */
export async function serveFolder({ folder = STATIC_PAGE, isolated = false } = {}) {
  const requests = [];
  const server = createServer(async ({ method, url }, response) => {
    const name = new URL(url, 'http://host').pathname.replace('/some/where/', '') || 'index.html';
    requests.push(`${method} ${name}`);
    const body = await readFile(join(folder, name)).catch(() => undefined);
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    response.writeHead(body ? 200 : 404, { 'content-type': type, ...(isolated && ISOLATION) }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}/some/where/`, requests };
}
