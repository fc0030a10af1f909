import { isInputError } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import { startsWith, unreadable } from './arrays.js';
import { Census } from './census.js';

const PACKINGS = [
  { format: 'gzip', magic: '\x1f\x8b' },
  { format: 'bzip2', magic: 'BZh', rest: '1AY&SY' },
  { format: 'xz', magic: '\xfd7zXZ\0' },
] as const;

/** Content past this size is first only counted, and is unpacked again once it is known to be within the limits. */
const MOST_HELD_BYTES = 2 ** 26;

/** The bytes as they are, unless they are compressed. */
export async function unpacked(bytes: Uint8Array, name: string, limits: Limits): Promise<Uint8Array> {
  // bzip2 has a digit between its two marks.
  const packing = PACKINGS.find(
    (each) => startsWith(bytes, each.magic) && (!('rest' in each) || startsWith(bytes.subarray(4), each.rest)),
  );
  if (!packing) return bytes;
  const unpack = (await import('./unpackers.js'))[packing.format];
  const census = new Census(name, limits);
  const held: Uint8Array[] = [];
  let total = 0;
  try {
    await unpack(bytes, (piece) => {
      enforce(name, 'or more unpacked bytes', (total += piece.length), limits.bytes);
      census.add(piece);
      if (total <= MOST_HELD_BYTES) held.push(piece);
      else held.length = 0;
    });
  } catch (error) {
    if (isInputError(error)) throw error;
    throw unreadable(name, `the ${packing.format} archive is damaged or cut short. Compress the file again.`);
  }
  const whole = new Uint8Array(total);
  let filled = 0;
  const append = (piece: Uint8Array): void => {
    whole.set(piece, filled);
    filled += piece.length;
  };
  if (total <= MOST_HELD_BYTES) held.forEach(append);
  else await unpack(bytes, append);
  return whole;
}
