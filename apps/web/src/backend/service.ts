import { filesOf, type Problem, Refusal } from '../problem.js';
import type { Backend, JobEvent } from './backend.js';

function upload(problem: Problem): RequestInit {
  const body = new FormData();
  for (const [key, file] of filesOf(problem)) body.append(key, file);
  body.append(
    'problem',
    JSON.stringify(problem, (_key, value) => (value instanceof File ? undefined : value)),
  );
  return { method: 'POST', body };
}

export function serviceBackend(onUnauthorized: () => void): Backend {
  async function call(path: string, init: RequestInit = {}): Promise<Response> {
    const token = sessionStorage.getItem('token');
    const response = await fetch(`api/${path}`, {
      ...init,
      headers: token ? { authorization: `Bearer ${token}` } : {},
    }).catch(() => {
      throw new Refusal('The service cannot be reached. Is it still running?', 503);
    });
    if (response.ok) return response;
    if (response.status === 401) onUnauthorized();
    const { error, ...about } = await response
      .json()
      .catch(() => ({ error: `The service answered ${response.status}.` }));
    throw new Refusal(error, response.status, about);
  }
  const json = async <T>(path: string, init?: RequestInit): Promise<T> => (await call(path, init)).json();
  const jobPath = (id: string): string => `jobs/${encodeURIComponent(id)}`;

  return {
    privacy: 'Your files go to this service, which keeps each job until you tell it to forget.',
    plugins: () => json('plugins'),
    guess: (problem) => json('guess', upload(problem)),
    preview: (problem) => json('preview', upload(problem)),
    submit: async (problem, after) =>
      (await json<{ id: string }>(after ? `jobs?after=${encodeURIComponent(after)}` : 'jobs', upload(problem))).id,
    problemOf: (id) => json(`${jobPath(id)}/problem`),
    cancel: (id) => call(`${jobPath(id)}/cancel`, { method: 'POST' }),
    forget: (id) => call(jobPath(id), { method: 'DELETE' }),
    list: (limit, offset) => json(`jobs?limit=${limit}&offset=${offset}`),
    // By fetch, since EventSource cannot send the token.
    async *events(id, signal) {
      const reader = (await call(`${jobPath(id)}/events`, { signal }))
        .body!.pipeThrough(new TextDecoderStream())
        .getReader();
      for (let pending = '', chunk; !(chunk = await reader.read()).done;) {
        const blocks = (pending + chunk.value).split('\n\n');
        pending = blocks.pop()!;
        for (const block of blocks) {
          const match = /^event: (\w+)\ndata: (.*)$/s.exec(block);
          if (match) yield [match[1], JSON.parse(match[2])] as JobEvent;
        }
      }
    },
  };
}
