// Each export does what its namesake in node/platform.ts does, or says why it cannot.
import { InputError } from '@entropick/core';

function noDisk(path: string): never {
  throw new InputError(
    `"${path.slice(0, 100)}" is a path, and a browser has no disk. Give the file's content instead.`,
  );
}

export const readFromDisk: (path: string, mostBytes: number) => Promise<Uint8Array> = noDisk;
export const filesIn: (path: string) => Promise<string[] | undefined> = noDisk;
export const readFromFolder: (path: string, names: readonly string[], mostBytes: number) => Promise<Uint8Array[]> =
  noDisk;
export const checkWritable: (path: string, option?: string) => void = noDisk;
export const writeWhole: (path: string, content: string | Uint8Array) => void = noDisk;

export async function inflate(bytes: Uint8Array, mostBytes: number): Promise<Uint8Array> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array[] = [];
  let total = 0;
  for (let chunk; !(chunk = await reader.read()).done; chunks.push(chunk.value))
    if ((total += chunk.value.length) > mostBytes) throw new RangeError('too many bytes');
  const whole = new Uint8Array(total);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}
