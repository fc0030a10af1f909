import { range } from '@entropick/core';
import type { Graph } from './colouring.js';
import { movesAny, Orbits, type Permutation } from './permutations.js';

/** The search may read this many colours. Full factorials need under half of that. */
const BUDGET = { least: 2e6, perColour: 30 };
/** What a pinned vertex is to itself, and to its negative. */
const [SELF, OPPOSITE] = [0x7fffffff, 0x7ffffffe];

function mix(hash: number, value: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x9e3779b1) + value, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

/** A hash for each vertex, which an automorphism that maps the pins must keep; and one of their multiset. */
interface Labels {
  readonly of: Int32Array;
  readonly digest: number;
}

/** The vertices are the graph's, and then the negatives of the signed ones. A hash only guides: every result is checked. */
class Search {
  readonly generators: Permutation[] = [];
  private readonly vertices: number;
  private readonly base: number[] = [];
  /** Before each pin, and after the last. */
  private readonly labels: Labels[] = [];
  private reads: number;

  constructor(private readonly graph: Graph) {
    this.vertices = graph.order + graph.signed;
    this.reads = BUDGET.least + BUDGET.perColour * graph.order ** 2;
  }

  run(): this {
    const { base, labels, vertices } = this;
    labels.push(this.firstLabels());
    for (let pin; (pin = this.inLargestCell(labels.at(-1)!)) !== undefined;) {
      if (this.reads < 0) return this;
      base.push(pin);
      labels.push(this.pinned(labels.at(-1)!, pin));
    }
    // All generators so far leave the earlier pins in place.
    const orbits = new Orbits(vertices);
    for (let depth = base.length - 1; depth >= 0; depth--) {
      const { of } = labels[depth];
      const tried = [base[depth]];
      for (let image = 0; image < vertices && this.reads > 0; image++) {
        if (of[image] !== of[base[depth]] || tried.some((other) => orbits.find(other) === orbits.find(image)))
          continue;
        const found = this.extend(depth, labels[depth], image);
        if (!found) tried.push(image);
        else {
          orbits.join(found);
          this.generators.push(found.slice(0, this.graph.signed).map((vertex) => vertex % this.graph.order));
        }
      }
    }
    return this;
  }

  private firstLabels(): Labels {
    const { order, colours, marks } = this.graph;
    const of = new Int32Array(this.vertices);
    for (let i = 0; i < order; i++) {
      let sum = 0;
      for (let j = 0; j < order; j++) sum = (sum + mix(marks[j], Math.abs(colours[i * order + j]))) | 0;
      of[i] = mix(mix(sum, marks[i]), colours[i * (order + 1)]);
    }
    return { of: of.copyWithin(order, 0), digest: 0 };
  }

  private inLargestCell({ of }: Labels): number | undefined {
    const sizes = new Map<number, number>();
    for (const label of of) sizes.set(label, (sizes.get(label) ?? 0) + 1);
    this.reads -= 10 * of.length;
    const largest = Math.max(...sizes.values());
    return largest > 1 ? of.findIndex((label) => sizes.get(label) === largest) : undefined;
  }

  private pinned(before: Labels, pin: number): Labels {
    const { order, signed, colours } = this.graph;
    const [point, of] = [pin % order, new Int32Array(this.vertices)];
    const sign = pin < order ? 1 : -1;
    for (let j = 0; j < order; j++) {
      const colour = colours[point * order + j];
      const flips = point < signed && j < signed;
      of[j] = flips ? sign * colour : colour;
      if (j < signed) of[order + j] = flips ? -sign * colour : colour;
    }
    if (point < signed) of[pin + sign * order] = OPPOSITE;
    of[pin] = SELF;
    let digest = 0;
    for (let vertex = 0; vertex < of.length; vertex++)
      digest = (digest + (of[vertex] = mix(before.of[vertex], of[vertex]))) | 0;
    this.reads -= 2 * of.length;
    return { of, digest };
  }

  /** An automorphism that maps the pin of that depth to `image`, and the earlier ones as `before` says. */
  private extend(depth: number, before: Labels, image: number): Permutation | undefined {
    const labels = this.pinned(before, image);
    const wanted = this.labels[depth + 1];
    if (labels.digest !== wanted.digest) return undefined;
    if (depth + 1 === this.base.length) {
      const byLabel = new Map(range(this.vertices).map((vertex) => [labels.of[vertex], vertex]));
      const map = wanted.of.map((label) => byLabel.get(label) ?? -1);
      return this.keepsAll(map) ? map : undefined;
    }
    const label = wanted.of[this.base[depth + 1]];
    for (let next = 0; next < this.vertices && this.reads > 0; next++) {
      const found = labels.of[next] === label && this.extend(depth + 1, labels, next);
      if (found) return found;
    }
    return undefined;
  }

  private keepsAll(map: Permutation): boolean {
    const { order, signed, colours, marks } = this.graph;
    this.reads -= 10 * map.length + (order * order) / 2;
    const images = map.slice(0, order).map((vertex) => vertex % order);
    if (new Set(images).size < order || images.some((image, i) => marks[image] !== marks[i])) return false;
    for (let i = 0; i < order; i++) {
      const [from, to] = [i * order, images[i] * order];
      for (let j = 0; j <= i; j++) {
        const flipped = i < signed && map[i] < order !== map[j] < order;
        if (colours[to + images[j]] !== (flipped ? -colours[from + j] : colours[from + j])) return false;
      }
    }
    return true;
  }
}

/** Generators of the group on the points. If the budget runs out they generate a subgroup, the same on every run. */
export function automorphisms(graph: Graph): Permutation[] {
  return new Search(graph).run().generators.filter(movesAny);
}
