import type { Subproblem, Take } from '@entropick/core';
import { fromBase64, toBase64 } from '@entropick/platform';

/** Its chosen and free sets, bound and share. Then, where its takes are known, the place of the last, or −1. */
type PackedSubproblem = [chosen: string, free: string, bound: number, share: number, lastTake?: number];
/** Paths share their start, so each take is stored once, with the place of the one before it. */
type PackedTake = [earlier: number, candidate: number, chosen: string, free: string];

export interface Packed {
  readonly open: readonly PackedSubproblem[];
  readonly takes?: readonly PackedTake[];
}

/** Bit j of the bytes, in base64, says whether j is in the set. */
function packSet(indices: readonly number[]): string {
  const bytes = new Uint8Array((indices.reduce((most, j) => Math.max(most, j), -1) >> 3) + 1);
  for (const j of indices) bytes[j >> 3] |= 1 << (j & 7);
  return toBase64(bytes);
}

function unpackSet(packed: string): number[] {
  const bytes = fromBase64(packed);
  const indices: number[] = [];
  for (let j = 0; j < 8 * bytes.length; j++) if (bytes[j >> 3] & (1 << (j & 7))) indices.push(j);
  return indices;
}

export function pack(subproblems: readonly Subproblem[]): Packed {
  const table: PackedTake[] = [];
  // A take that has crossed threads is a copy, so equal ones are found by their content too.
  const places = new Map<Take | string, number>();
  const placeAfter = (earlier: number, take: Take): number => {
    if (places.has(take)) return places.get(take)!;
    const packed: PackedTake = [earlier, take.candidate, packSet(take.chosen), packSet(take.free)];
    const key = packed.join();
    const place = places.get(key) ?? table.push(packed) - 1;
    places.set(key, place).set(take, place);
    return place;
  };
  const open = subproblems.map(({ chosen, free, bound, share, takes }): PackedSubproblem => {
    const packed: PackedSubproblem = [packSet(chosen), packSet(free), bound, share];
    if (takes) packed.push(takes.reduce(placeAfter, -1));
    return packed;
  });
  return { open, takes: table.length > 0 ? table : undefined };
}

export function unpack({ open, takes = [] }: Packed): Subproblem[] {
  const paths: Take[][] = [];
  for (const [earlier, candidate, chosen, free] of takes)
    paths.push([...(paths[earlier] ?? []), { candidate, chosen: unpackSet(chosen), free: unpackSet(free) }]);
  return open.map(([chosen, free, bound, share, lastTake]) => ({
    chosen: unpackSet(chosen),
    free: unpackSet(free),
    bound,
    share,
    takes: lastTake === undefined ? undefined : (paths[lastTake] ?? []),
  }));
}
