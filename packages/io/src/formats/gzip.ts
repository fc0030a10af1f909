import { gunzip } from '#platform';
import { enforce, type Limits } from '../source/limits.js';
import { unreadable } from './arrays.js';

/** The bytes as they are, unless they are gzipped. */
export async function gunzipped(bytes: Uint8Array, name: string, { bytes: most }: Limits): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return await gunzip(bytes, most);
  } catch (error) {
    if (error instanceof RangeError) enforce(name, 'or more unpacked bytes', most + 1, most);
    throw unreadable(name, 'the gzip archive is damaged or cut short. Compress the file again.');
  }
}
