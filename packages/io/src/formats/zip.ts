import { isInputError } from '@entropick/core';
import { unzipSync } from 'fflate';
import { enforce } from '../source/limits.js';
import { unreadable } from './arrays.js';

/** The members that are `wanted`. Their declared sizes are checked first, and nothing unpacks past its own. */
export function unzip(
  bytes: Uint8Array,
  name: string,
  wanted: (member: string) => boolean,
  mostBytes: number,
): Record<string, Uint8Array> {
  let total = 0;
  try {
    return unzipSync(bytes, {
      filter({ name: member, size, originalSize }) {
        if (!wanted(member)) return false;
        enforce(name, 'unpacked bytes', (total += Math.max(size, originalSize)), mostBytes);
        return true;
      },
    });
  } catch (error) {
    throw isInputError(error)
      ? error
      : unreadable(name, 'the zip archive is damaged, cut short or encrypted. Save it again.');
  }
}

/** Without folders, and without what an operating system adds. */
export function memberNames(bytes: Uint8Array, name: string): string[] {
  const names: string[] = [];
  unzip(bytes, name, (member) => names.push(member) < 0, 0);
  return names.filter((member) => !/\/$|(^|\/)(__MACOSX\/|\.|Thumbs\.db$)/.test(member));
}
