import { Flaw, LIMITS, Unreadable } from './errors.js';

type Bytes = Uint8Array<ArrayBuffer>;
/** A stream of Node.js is taken too. */
export type Source = Blob | ReadableStream<Bytes> | AsyncIterable<Uint8Array>;

async function* piecesOf<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let piece; !(piece = await reader.read()).done;) yield piece.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

async function* textOf(source: Source): AsyncGenerator<string> {
  const stream = source instanceof Blob ? source.stream() : source;
  const pieces = (
    'getReader' in stream ? piecesOf(stream) : stream[Symbol.asyncIterator]()
  ) as AsyncIterator<Bytes>;
  const first = await pieces.next();
  const bytes = new ReadableStream<Bytes>({
    start: (queue) => (first.done ? queue.close() : queue.enqueue(first.value)),
    pull: (queue) => pieces.next().then(({ done, value }) => (done ? queue.close() : queue.enqueue(value))),
    cancel: async () => void (await pieces.return?.()),
  });
  const isPacked = first.value?.[0] === 0x1f;
  const decoder = new TextDecoder();
  try {
    for await (const piece of piecesOf(isPacked ? bytes.pipeThrough(new DecompressionStream('gzip')) : bytes))
      yield decoder.decode(piece, { stream: true });
  } catch (error) {
    throw isPacked ? new Flaw('the gzip is damaged, or cut short') : error;
  }
}

/** The lines of a file that may be gzipped, some at a time. */
export async function* linesOf(source: Source): AsyncGenerator<string[]> {
  let [pending, hasBegun] = ['', false];
  for await (const text of textOf(source)) {
    if (!hasBegun && /^\s*[^\s{]/.test(text)) throw new Unreadable('this is no certificate');
    hasBegun ||= text.trim() !== '';
    const lines = text.split('\n');
    lines[0] = pending + lines[0];
    if (lines[0].length > LIMITS.lineLength)
      throw new Unreadable(`a line is past the limit of ${LIMITS.lineLength} characters`);
    pending = lines.pop()!;
    yield lines;
  }
  yield [pending];
}

/** Undefined for a line that is no JSON. */
export function parse(line: string): unknown {
  // A short text of many empty lists would take gigabytes.
  for (let lists = 0, at = 0; line.length > LIMITS.lists && at < line.length; at++)
    if ((line[at] === '[' || line[at] === '{') && ++lists > LIMITS.lists)
      throw new Unreadable(`a line is past the limit of ${LIMITS.lists} lists and objects`);
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
