import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const hostOf = (url: string): URL | undefined => (URL.canParse(url) ? new URL(url) : undefined);

const HEADERS = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** On loopback, a foreign Host or Origin means that a page elsewhere is steering the browser. */
export function guard(app: FastifyInstance, loopback: boolean, token: string | undefined): void {
  app.addHook('onRequest', async (request, reply) => {
    const { host = '', origin, authorization = '' } = request.headers;
    reply.headers(HEADERS);
    const own = hostOf(`http://${host}`);
    if (loopback && !(own && isLoopback(own.hostname)))
      return reply.code(403).send({ error: 'This service answers only under a loopback name, such as localhost.' });
    if (loopback && origin !== undefined && hostOf(origin)?.host !== own!.host)
      return reply.code(403).send({ error: 'Requests from other origins are refused.' });
    // The matched route, not the raw path, which could be spelled in other ways.
    if (
      token === undefined ||
      !request.routeOptions.url?.startsWith('/api/') ||
      timingSafeEqual(digest(authorization), digest(`Bearer ${token}`))
    )
      return;
    return reply
      .code(401)
      .header('www-authenticate', 'Bearer')
      .send({ error: "Send the service's token as Authorization: Bearer TOKEN." });
  });
}
