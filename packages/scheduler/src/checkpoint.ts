// A checkpoint is two lines of JSON: a header, and the body that the header's SHA-256 covers.
import { InputError } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { type Hash, sha256 as startHash } from '@entropick/platform';
import { pack, unpack } from './packed-subproblems.js';
import type { Snapshot } from './task.js';

const FORMAT = 'entropick-checkpoint';
/**
 * A checkpoint has the lowest version that can hold it. Version 2 adds `symmetric` and the takes, and version 3 holds
 * one search for each size.
 */
const VERSIONS = { plain: 1, symmetric: 2, bySize: 3 };
const VERSION = VERSIONS.bySize;

type StoredSnapshot = Omit<Snapshot, 'open'> & Parameters<typeof unpack>[0];

const sha256 = (text: string): string => startHash().update(text).hex();

/** A hash of everything that decides which subsets are best. */
export class Fingerprint {
  private readonly hash: Hash = startHash();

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
    return this.hash.hex();
  }
}

const toStored = (snapshot: Snapshot): object => ({ ...snapshot, ...pack(snapshot.open) });

/** JSON turns −∞ into null. */
function fromStored({ open, takes, ...stored }: StoredSnapshot): Snapshot {
  return {
    ...stored,
    discarded: stored.discarded ?? -Infinity,
    rootBound: stored.rootBound ?? -Infinity,
    firstScores: Object.fromEntries(
      Object.entries(stored.firstScores).map(([name, value]) => [name, value ?? -Infinity]),
    ),
    open: unpack({ open, takes }),
  };
}

function seal(formatVersion: number, content: object, fingerprint: string): string {
  const body = JSON.stringify({ ...content, fingerprint });
  return `${JSON.stringify({ format: FORMAT, formatVersion, sha256: sha256(body) })}\n${body}\n`;
}

function unseal<Content>(text: string, fingerprint: string, place: string): Content {
  const fail = (cause: Text): InputError => new InputError(say`${place}: ${cause}`, 'resume');
  const [first, body = ''] = text.split(/\r?\n/, 2);
  if (!first.includes(`"${FORMAT}"`))
    throw fail(
      say`this is not a checkpoint, or its start is damaged. Name a file that ${mention('checkpoint')} wrote.`,
    );
  const version = Number(/"formatVersion":(\d+)/.exec(first)?.[1]);
  if (version > VERSION)
    throw fail(
      `the checkpoint has format version ${version}, and this release reads up to ${VERSION}. Upgrade Entropick.`,
    );
  if (!(version >= 1) || !first.includes(`"${sha256(body)}"`))
    throw fail(
      'the checkpoint is damaged or cut short: its checksum does not match. Use another copy, or start again.',
    );
  const { fingerprint: saved, ...content } = JSON.parse(body);
  if (saved !== fingerprint)
    throw fail(
      say`the checkpoint is from another problem. Give the same data, size, criterion, constraints, ${mention('best')} and ${mention('cutoff')} as when it was saved.`,
    );
  return content;
}

export function encodeCheckpoint(snapshot: Snapshot, fingerprint: string): string {
  return seal(snapshot.symmetric ? VERSIONS.symmetric : VERSIONS.plain, toStored(snapshot), fingerprint);
}

export function decodeCheckpoint(text: string, fingerprint: string, place: string): Snapshot {
  return fromStored(unseal(text, fingerprint, place));
}

/** For a question with a free size, which has one search for each size. */
export function encodeSizes(snapshots: ReadonlyMap<number, Snapshot>, fingerprint: string): string {
  const sizes = Array.from(snapshots, ([size, snapshot]) => [size, toStored(snapshot)]);
  return seal(VERSIONS.bySize, { sizes }, fingerprint);
}

export function decodeSizes(text: string, fingerprint: string, place: string): Map<number, Snapshot> {
  const { sizes } = unseal<{ sizes: [number, StoredSnapshot][] }>(text, fingerprint, place);
  return new Map(sizes.map(([size, stored]) => [size, fromStored(stored)]));
}
