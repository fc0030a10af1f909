import { isInputError } from '@entropick/core';
import { unzipSync, ZipPassThrough } from 'fflate';
import { enforce } from '../source/limits.js';
import { quoted } from '../table/numbers.js';
import { unreadable } from './arrays.js';

/** The checksums in the archive's directory, in its order. fflate does not read them. Offsets are from PKWARE's APPNOTE. */
function statedChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const zip64 = end >= 20 && long(end - 20) === 0x07064b50;
  const checksums: number[] = [];
  for (
    let at = zip64 ? long(long(end - 12) + 48) : long(end + 16);
    long(at) === 0x02014b50;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  )
    checksums.push(long(at + 16));
  return checksums;
}

/** fflate computes a CRC-32 only for a file that it is to pack. */
function checksumOf(content: Uint8Array): number {
  const file = new ZipPassThrough('');
  file.ondata = () => {};
  file.push(content, true);
  return file.crc >>> 0;
}

/** The members that are `wanted`. Their declared sizes are checked first, and nothing unpacks past its own. */
export function unzip(
  bytes: Uint8Array,
  name: string,
  wanted: (member: string) => boolean,
  mostBytes: number,
): Record<string, Uint8Array> {
  let [total, seen] = [0, 0];
  const places = new Map<string, number>();
  try {
    const members = unzipSync(bytes, {
      filter({ name: member, size, originalSize }) {
        places.set(member, seen++);
        if (!wanted(member)) return false;
        enforce(name, 'unpacked bytes', (total += Math.max(size, originalSize)), mostBytes);
        return true;
      },
    });
    const stated = statedChecksums(bytes);
    const damaged = Object.keys(members).find(
      (member) => checksumOf(members[member]) !== stated[places.get(member)!],
    );
    if (damaged === undefined) return members;
    throw unreadable(
      name,
      `the archive is damaged: the checksum of ${quoted(damaged)} is wrong. Get another copy.`,
    );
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
