// Each export does what its namesake in node/platform.ts does, or says why it cannot.
import { InputError } from '@entropick/core';
import { Unzlib } from 'fflate';

function noDisk(path: string): never {
  throw new InputError(
    `"${path.slice(0, 100)}" is a path, and a browser has no disk. Give the file's content instead.`,
  );
}

export const readFromDisk: (path: string, mostBytes: number) => Promise<Uint8Array> = noDisk;
export const checkWritable: (path: string, option?: string) => void = noDisk;
export const writeWhole: (path: string, content: string | Uint8Array) => void = noDisk;

/** Deflate packs at most a thousandfold, so a piece of this size cannot overshoot a limit by much. */
const PIECE = 16_384;

class Collector {
  private readonly chunks: Uint8Array[] = [];
  private total = 0;

  constructor(private readonly mostBytes: number) {}

  add(chunk: Uint8Array): void {
    if ((this.total += chunk.length) > this.mostBytes) throw new RangeError('too many bytes');
    this.chunks.push(chunk);
  }

  joined(): Uint8Array {
    const whole = new Uint8Array(this.total);
    this.chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    return whole;
  }
}

export async function gunzip(bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> {
  const collector = new Collector(mostBytes);
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  for (let chunk; !(chunk = await reader.read()).done;) collector.add(chunk.value);
  return collector.joined();
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  // The sums stay below 2³¹ for 3,800 bytes.
  for (let start = 0; start < bytes.length; start += 3800) {
    for (let i = start, end = Math.min(bytes.length, start + 3800); i < end; i++) high += low += bytes[i];
    [low, high] = [low % 65521, high % 65521];
  }
  return high * 65536 + low;
}

export function inflate(bytes: Uint8Array, mostBytes: number): Uint8Array {
  const collector = new Collector(mostBytes);
  const stream = new Unzlib((chunk) => collector.add(chunk));
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  const inflated = collector.joined();
  // fflate does not check the sum.
  const stored = bytes.subarray(-4).reduce((sum, byte) => 256 * sum + byte, 0);
  if (adler32(inflated) !== stored) throw new Error('the checksum does not match');
  return inflated;
}
