import { createHash, timingSafeEqual } from 'node:crypto';
import { InputError } from '@entropick/core';
import type { FastifyInstance } from 'fastify';
import type { ServiceOptions } from './settings.js';

function isLoopback(host: string): boolean {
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

interface Admission {
  readonly loopback: boolean;
  readonly token?: string;
  readonly publicOrigin?: URL;
}

function readOrigin(text: string): URL {
  const url = hostOf(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw new InputError(
    '--public-origin must be a scheme and a host with no path, such as https://entropick.example.org.',
  );
}

/** Refuses settings under which nobody could enter, or anybody. */
export function admissionOf({ host, ...options }: ServiceOptions): Admission {
  // A header loses its outer white space, and a secret read from a file often ends in a newline.
  const token = options.token?.trim();
  const publicOrigin = options.publicOrigin === undefined ? undefined : readOrigin(options.publicOrigin);
  const exposed = [host, publicOrigin?.hostname].find((name) => name !== undefined && !isLoopback(name));
  if (token === '' || (token === undefined && exposed !== undefined))
    throw new InputError(`Listening on ${exposed ?? host} needs a token. Set ENTROPICK_TOKEN, or give --token.`);
  const stray = token?.search(/[^ -~]/) ?? -1;
  if (stray >= 0)
    throw new InputError(
      `Character ${stray + 1} of the token cannot be sent in a header. Use only ASCII letters, digits and punctuation.`,
    );
  return { loopback: isLoopback(host), token, publicOrigin };
}

/** On loopback, a foreign Host or Origin means that a page elsewhere is steering the browser. */
export function guard(app: FastifyInstance, { loopback, token, publicOrigin }: Admission): void {
  const refusal = (cause: string): object => ({ error: `${cause} Behind a proxy, start it with --public-origin.` });
  app.addHook('onRequest', async (request, reply) => {
    const { host = '', origin, authorization = '' } = request.headers;
    reply.headers(HEADERS);
    const own = hostOf(`http://${host}`);
    const local = own !== undefined && isLoopback(own.hostname);
    // A proxy may pass on the public name, with or without its port, or send the loopback one.
    if (loopback && !local && !(own && own.hostname === publicOrigin?.hostname))
      return reply.code(403).send(refusal('This service answers only under a loopback name, such as localhost.'));
    const known =
      origin === undefined || origin === publicOrigin?.origin || (local && hostOf(origin)?.host === own.host);
    if (loopback && !known)
      return reply.code(403).send(refusal('This service refuses requests from other origins.'));
    // The matched route, not the raw path, which could be spelled in other ways.
    if (
      token === undefined ||
      !request.routeOptions.url?.startsWith('/api/') ||
      timingSafeEqual(digest(/^bearer +(.*)$/i.exec(authorization)?.[1] ?? ''), digest(token))
    )
      return;
    return reply
      .code(401)
      .header('www-authenticate', 'Bearer')
      .send({ error: "Send the service's token as Authorization: Bearer TOKEN." });
  });
}
