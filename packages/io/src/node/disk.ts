import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '@entropick/core';
import { enforce } from '../source/limits.js';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file. Check the path',
  ENOTDIR: 'there is no such file. Check the path',
  EISDIR: 'this is a folder. Name a file in it',
  EACCES: 'permission to read it is denied',
};

/** A whole file, or standard input for `-`. */
export async function readFromDisk(path: string, mostBytes: number): Promise<Uint8Array> {
  try {
    const status = path === '-' ? undefined : await stat(path);
    if (status?.isFile()) {
      enforce(path, 'bytes', status.size, mostBytes);
      return await readFile(path);
    }
    const chunks: Buffer[] = [];
    let total = 0;
    for await (const chunk of createReadStream(path, path === '-' ? { fd: 0, autoClose: false } : {})) {
      enforce(path, 'or more bytes', (total += chunk.length), mostBytes);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
      undefined,
      'unreadable-file',
    );
  }
}

/** The names of a folder's files, but for hidden ones. Undefined where the path is no folder. */
export async function filesIn(path: string): Promise<string[] | undefined> {
  const entries = path === '-' ? undefined : await readdir(path, { withFileTypes: true }).catch(() => undefined);
  return entries
    ?.filter((entry) => !entry.isDirectory() && !/^(\.|~\$|Thumbs\.db$)/.test(entry.name))
    .map(({ name }) => name);
}

export async function readFromFolder(
  path: string,
  names: readonly string[],
  mostBytes: number,
): Promise<Uint8Array[]> {
  const files: Uint8Array[] = [];
  let total = 0;
  for (const name of names) {
    files.push(await readFromDisk(join(path, name), mostBytes));
    enforce(path, 'or more bytes', (total += files.at(-1)!.length), mostBytes);
  }
  return files;
}
