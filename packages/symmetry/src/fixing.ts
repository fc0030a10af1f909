import { type Fixings, type Node, seededRandom, type Take } from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import { type Chain, Group } from './group.js';
import { compose, identity, type Permutation } from './permutations.js';
import type { Counts, Points } from './points.js';

/** Stopping early only fixes less. */
const MOST_MAPS = 500;
/** The stabilisers are found again once their permutations take this much. */
const MOST_BYTES = 16 * 2 ** 20;

/** The limits that held before a take, or that hold at the node. `group` leaves the earlier takes in place. */
interface Limits {
  readonly group: Group;
  /** At its least on each orbit. */
  readonly hi: Int32Array;
  /** The points at which that is below the earlier limits. */
  readonly lowered: readonly number[];
}

interface Level extends Limits {
  readonly point: number;
  readonly count: number;
}

/**
 * Of a subset's images, the tree need only keep the one that lies furthest to the side of its takes. Any image of that
 * one which meets the first i takes follows the same path that far, and so obeys the limits that held before the next.
 */
export class ImageFixing {
  private chain!: Chain;
  private root!: Group;
  private levels!: WeakMap<Take, Level>;
  /** By depth: room for a map. */
  private readonly maps: Permutation[] = [];
  private mapsLeft = 0;
  private last?: { takes: readonly Take[]; chosen: number; free: number };

  constructor(
    private readonly points: Points,
    private readonly generators: readonly Permutation[],
  ) {
    this.restart();
  }

  propagate(node: Node, takes: readonly Take[]): Fixings | null {
    const { points, last: before } = this;
    // A second pass over its own fixings seldom finds more.
    if (before?.takes === takes && before.chosen === node.chosen.length && before.free === node.free.length)
      return { take: [], leave: [] };
    if (4 * this.chain.stored * points.length > MOST_BYTES) this.restart();
    const path: Level[] = [];
    let group = this.root;
    for (const take of takes) {
      let level = this.levels.get(take);
      if (!level) {
        const limits = this.limits(group, points.counts(take).hi, path.at(-1));
        level = { ...limits, point: points.pointOf(take.candidate), count: points.countAt(take.candidate) };
        this.levels.set(take, level);
      }
      path.push(level);
      group = level.group.cosets(level.point).stabiliser;
    }
    const counts = points.counts(node);
    this.mapsLeft = MOST_MAPS;
    const last = this.limits(group, counts.hi, path.at(-1));
    const open = this.apply((this.maps[0] ??= identity(points.length)), 0, path, last, counts);
    countOperations(points.length * (400 + 30 * (MOST_MAPS - this.mapsLeft)));
    if (!open) return null;
    const leave = node.free.filter((j) => points.countAt(j) > counts.hi[points.pointOf(j)]);
    this.last = { takes, chosen: node.chosen.length, free: node.free.length - leave.length };
    return { take: [], leave };
  }

  private restart(): void {
    this.chain = { length: this.points.length, random: seededRandom(1), stored: 0 };
    this.root = new Group(this.generators, this.chain);
    this.levels = new WeakMap();
  }

  private limits(group: Group, own: Int32Array, earlier?: Limits): Limits {
    const { orbit } = group;
    const hi = own.slice();
    for (let j = 0; j < hi.length; j++) hi[orbit[j]] = Math.min(hi[orbit[j]], own[j]);
    const lowered: number[] = [];
    for (let j = 0; j < hi.length; j++) {
      hi[j] = hi[orbit[j]];
      if (hi[j] < (earlier ? earlier.hi[j] : this.points.copiesOf(j))) lowered.push(j);
    }
    return { group, hi, lowered };
  }

  /** `map` sends the first `depth` takes to points that the node takes as often. False where that closes the node. */
  private apply(map: Permutation, depth: number, path: readonly Level[], last: Limits, counts: Counts): boolean {
    const { lo, hi } = counts;
    const limits = path[depth] ?? last;
    for (const j of limits.lowered) {
      const image = map[j];
      if (limits.hi[j] < lo[image]) return false;
      if (limits.hi[j] < hi[image]) hi[image] = limits.hi[j];
    }
    if (depth === path.length) return true;
    const { group, point, count } = path[depth];
    if (lo[map[point]] >= count && !this.apply(map, depth + 1, path, last, counts)) return false;
    for (const mover of group.cosets(point).movers) {
      if (lo[map[mover[point]]] < count) continue;
      if (this.mapsLeft === 0) break;
      this.mapsLeft--;
      const next = compose(map, mover, (this.maps[depth + 1] ??= new Int32Array(map.length)));
      if (!this.apply(next, depth + 1, path, last, counts)) return false;
    }
    return true;
  }
}
