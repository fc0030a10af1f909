import type { Result } from '@entropick/core';
import { byId } from './dom.js';

export interface Job {
  id: string;
  state: string;
  label: string;
  createdAt: string;
  result: Result | null;
  error: string | null;
}

export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly option?: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

export async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const token = sessionStorage.getItem('token');
  const response = await fetch(`api/${path}`, {
    ...init,
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });
  if (response.ok) return response;
  if (response.status === 401) byId('sign-in').hidden = false;
  const { error, option, code } = await response
    .json()
    .catch(() => ({ error: `The service answered ${response.status}.` }));
  throw new Refusal(error, response.status, option, code);
}

export async function json<T>(path: string, init?: RequestInit): Promise<T> {
  return (await call(path, init)).json();
}

/** Server-sent events by fetch, since EventSource cannot send the token. */
export async function* events(id: string, signal: AbortSignal): AsyncGenerator<[name: string, data: unknown]> {
  const reader = (await call(`jobs/${encodeURIComponent(id)}/events`, { signal }))
    .body!.pipeThrough(new TextDecoderStream())
    .getReader();
  for (let pending = '', chunk; !(chunk = await reader.read()).done;) {
    const blocks = (pending + chunk.value).split('\n\n');
    pending = blocks.pop()!;
    for (const block of blocks) {
      const match = /^event: (\w+)\ndata: (.*)$/s.exec(block);
      if (match) yield [match[1], JSON.parse(match[2])];
    }
  }
}
