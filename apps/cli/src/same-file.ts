import { fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { ProblemOptions } from 'entropick';
import type { OptionTable } from 'entropick/host';

/**
 * Equal for two paths to one file, through links or on a disk that ignores case. A file that does not exist yet is
 * known by its folder and its name in lower case.
 */
export function fileIdentity(path: string): string {
  try {
    const { dev, ino } = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    // Some network disks give every file the inode 0.
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    const whole = resolve(path);
    return dirname(whole) === whole ? whole : `${fileIdentity(dirname(whole))}/${basename(whole).toLowerCase()}`;
  }
}

/** Every file that these options read or keep: tables, lists given as @FILE, plugins and checkpoints. */
export function pathsIn(options: ProblemOptions, table: OptionTable): string[] {
  const values: Record<string, unknown> = options;
  return table.flatMap(({ key, kind }) =>
    [values[key]]
      .flat(kind === 'modules' ? 1 : 0)
      .filter((value) => typeof value === 'string')
      .flatMap((text) => {
        if (kind === 'table') return [text, text.replace(/(\.(?:xls[xm]|zip))#.+$/i, '$1')];
        if (kind === 'path' || kind === 'modules') return [text];
        return text.startsWith('@') ? [text.slice(1)] : [];
      }),
  );
}
