import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError, isInputError, messageOf } from '@entropick/core';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Create the folder, or choose another path',
  ENOTDIR: 'its folder does not exist. Create the folder, or choose another path',
  EACCES: 'permission is denied. Choose another path',
  ENOSPC: 'the disk is full',
};

function refusal(path: string, error: unknown, option?: string): Error {
  if (isInputError(error)) return error;
  return new InputError(
    `${path} cannot be written: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
    option,
  );
}

const beside = (path: string): string => `${path}.${Math.random().toString(36).slice(2, 8)}.tmp`;

/** Finds out now, before a long search, whether `writeWhole` will be able to write here. */
export function checkWritable(path: string, option?: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith('/'))
      throw new InputError(`${path} cannot be written: it is a folder. Name a file.`, option);
    accessSync(existing ? path : dirname(path), constants.W_OK);
    if (existing && !existing.isFile()) return;
    const probe = beside(path);
    writeFileSync(probe, '');
    rmSync(probe);
  } catch (error) {
    throw refusal(path, error, option);
  }
}

/** The file gets all of the content, or stays as it was. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    const descriptor = openSync((temporary = beside(target)), 'wx', existing?.mode);
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw refusal(path, error);
  }
}
