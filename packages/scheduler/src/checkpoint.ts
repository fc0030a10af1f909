// A checkpoint is two lines of JSON: a header, and the body that the header's SHA-256 covers.
import { createHash } from 'node:crypto';
import { InputError } from '@entropick/core';
import type { Snapshot } from './task.js';

const FORMAT = 'entropick-checkpoint';
const VERSION = 1;

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

/** A hash of everything that decides which subsets are best. */
export class Fingerprint {
  private readonly hash = createHash('sha256');

  /** A Float64Array, or anything that JSON can hold. */
  add(part: unknown): this {
    if (!(part instanceof Float64Array)) this.hash.update(`${JSON.stringify(part)}\n`);
    // A NaN's bits may differ between machines, so gaps are hashed as infinities.
    else
      for (let at = 0; at < part.length; at += 65536)
        this.hash.update(part.slice(at, at + 65536).map((value) => (Number.isNaN(value) ? Infinity : value)));
    return this;
  }

  digest(): string {
    return this.hash.copy().digest('hex');
  }
}

/** Bit j of the bytes, in base64, says whether j is in the set. */
function packSet(indices: readonly number[]): string {
  const bytes = Buffer.alloc((indices.reduce((most, j) => Math.max(most, j), -1) >> 3) + 1);
  for (const j of indices) bytes[j >> 3] |= 1 << (j & 7);
  return bytes.toString('base64');
}

function unpackSet(packed: string): number[] {
  const bytes = Buffer.from(packed, 'base64');
  const indices: number[] = [];
  for (let j = 0; j < 8 * bytes.length; j++) if (bytes[j >> 3] & (1 << (j & 7))) indices.push(j);
  return indices;
}

export function encodeCheckpoint(snapshot: Snapshot, fingerprint: string): string {
  const open = snapshot.open.map(({ chosen, free, bound, share }) => [
    packSet(chosen),
    packSet(free),
    bound,
    share,
  ]);
  const body = JSON.stringify({ ...snapshot, open, fingerprint });
  return `${JSON.stringify({ format: FORMAT, formatVersion: VERSION, sha256: sha256(body) })}\n${body}\n`;
}

export function decodeCheckpoint(text: string, fingerprint: string, place: string): Snapshot {
  const fail = (cause: string): InputError => new InputError(`${place}: ${cause}`, 'resume');
  const [first, body = ''] = text.split(/\r?\n/, 2);
  if (!first.includes(`"${FORMAT}"`))
    throw fail('this is not a checkpoint, or its start is damaged. Name a file that --checkpoint wrote.');
  const version = Number(/"formatVersion":(\d+)/.exec(first)?.[1]);
  if (version > VERSION)
    throw fail(
      `the checkpoint has format version ${version}, and this release reads up to ${VERSION}. Upgrade Entropick.`,
    );
  if (version !== VERSION || !first.includes(`"${sha256(body)}"`))
    throw fail(
      'the checkpoint is damaged or cut short: its checksum does not match. Use another copy, or start again.',
    );
  const { fingerprint: saved, ...stored } = JSON.parse(body);
  if (saved !== fingerprint)
    throw fail(
      'the checkpoint is from another problem. Give the same data, size, criterion, constraints, --best and --cutoff as when it was saved.',
    );
  // JSON turns −∞ into null.
  return {
    ...stored,
    discarded: stored.discarded ?? -Infinity,
    rootBound: stored.rootBound ?? -Infinity,
    firstScores: Object.fromEntries(
      Object.entries(stored.firstScores).map(([name, value]) => [name, value ?? -Infinity]),
    ),
    open: stored.open.map(([chosen, free, bound, share]: [string, string, number, number]) => ({
      chosen: unpackSet(chosen),
      free: unpackSet(free),
      bound,
      share,
    })),
  };
}
