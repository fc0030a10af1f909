import { countOperations } from '@entropick/linalg';
import { compose, identity, inverse, movesAny, Orbits, type Permutation } from './permutations.js';

/** So many random members generate a stabiliser all but surely. A subgroup would cost only time. */
const SAMPLES = 20;

/** A point's images under a group, and what leaves it in place. */
export interface Cosets {
  /** One member of the group for each image but the point itself. */
  readonly movers: readonly Permutation[];
  readonly stabiliser: Group;
}

/** What all the groups of one chain share. */
export interface Chain {
  readonly length: number;
  readonly random: () => number;
  /** How many permutations the chain holds. */
  stored: number;
}

/** A group of permutations, by its generators. */
export class Group {
  /** By point: a name for its orbit. */
  readonly orbit: Int32Array;
  private readonly known = new Map<number, Cosets>();

  constructor(
    readonly generators: readonly Permutation[],
    private readonly chain: Chain,
  ) {
    const orbits = new Orbits(chain.length);
    for (const generator of generators) orbits.join(generator);
    this.orbit = identity(chain.length).map((point) => orbits.find(point));
    chain.stored += generators.length + 1;
  }

  cosets(point: number): Cosets {
    return this.known.get(point) ?? this.known.set(point, this.split(point)).get(point)!;
  }

  /** By Schreier's lemma: a random member, moved back to where it leaves the point alone, is a random one of those. */
  private split(point: number): Cosets {
    const { generators, chain } = this;
    if (generators.every((generator) => generator[point] === point)) return { movers: [], stabiliser: this };
    const movers = new Map([[point, identity(chain.length)]]);
    for (const [image, mover] of movers)
      for (const generator of generators)
        if (!movers.has(generator[image])) movers.set(generator[image], compose(generator, mover));
    const list = [...movers.values()];
    const samples = new Map<string, Permutation>();
    let member = list[0];
    for (let i = 0; i < SAMPLES; i++) {
      member = compose(member, list[Math.floor(chain.random() * list.length)]);
      for (const generator of generators) if (chain.random() < 0.5) member = compose(generator, member);
      const fixing = compose(inverse(movers.get(member[point])!), member);
      if (movesAny(fixing)) samples.set(Reflect.apply(String.fromCharCode, null, fixing), fixing);
    }
    chain.stored += list.length;
    countOperations(50 * chain.length * (list.length + SAMPLES * generators.length));
    return { movers: list.slice(1), stabiliser: new Group([...samples.values()], chain) };
  }
}
