import { filesOf, type Problem } from '../problem.js';
import { Refusal } from '../refusal.js';
import type { Backend, JobEvent } from './backend.js';

/** `askForToken` resolves once the user has typed one, and is told whether the last was refused. */
export function serviceBackend(askForToken: (wasRefused: boolean) => Promise<string>): Backend {
  /** The checksums of the files that the service has lately been given for a preview. */
  const sent = new Set<string>();
  let asking: Promise<void> | undefined;

  async function call(path: string, init: RequestInit = {}): Promise<Response> {
    const token = sessionStorage.getItem('token');
    const response = await fetch(`api/${path}`, {
      ...init,
      headers: token ? { authorization: `Bearer ${token}` } : {},
    }).catch(() => {
      throw new Refusal('The service cannot be reached. Is it still running?', 503);
    });
    if (response.ok) return response;
    if (response.status === 401) {
      if (token === sessionStorage.getItem('token'))
        await (asking ??= askForToken(token !== null).then((typed) => {
          // A header can hold nothing but ASCII, so any other token is simply a wrong one.
          sessionStorage.setItem('token', typed.trim().replace(/[^ -~]/g, '\xff'));
          asking = undefined;
        }));
      return call(path, init);
    }
    const { error, ...about } = await response
      .json()
      .catch(() => ({ error: `The service answered ${response.status}.` }));
    throw new Refusal(error, response.status, about);
  }
  const json = async <T>(path: string, init?: RequestInit): Promise<T> => (await call(path, init)).json();
  const jobPath = (id: string): string => `jobs/${encodeURIComponent(id)}`;

  /** A file that the service holds already is only named. If it has let one go, all are sent again. */
  async function post<T>(path: string, problem: Problem): Promise<T> {
    const files = filesOf(problem);
    const fresh = files.filter(([, { sha256 }]) => !sent.has(sha256));
    const body = new FormData();
    for (const [key, { blob, name }] of fresh) body.append(key, blob, name);
    body.append(
      'problem',
      JSON.stringify({ ...problem, ...Object.fromEntries(fresh.map(([key]) => [key, undefined])) }),
    );
    try {
      const answer = await json<T>(path, { method: 'POST', body });
      if (!path.startsWith('jobs')) for (const [, { sha256 }] of files) sent.add(sha256);
      return answer;
    } catch (error) {
      if ((error as Refusal).status !== 410 || fresh.length === files.length) throw error;
      sent.clear();
      return post(path, problem);
    }
  }

  return {
    privacy: 'Your files go to this service, which keeps each job until you tell it to forget.',
    plugins: () => json('plugins'),
    guess: (problem) => post('guess', problem),
    preview: (problem) => post('preview', problem),
    submit: async (problem, after) =>
      (await post<{ id: string }>(after ? `jobs?after=${encodeURIComponent(after)}` : 'jobs', problem)).id,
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
