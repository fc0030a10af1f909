/** Entry j is the image of j. */
export type Permutation = Int32Array;

export function identity(length: number): Permutation {
  return new Int32Array(length).map((_, j) => j);
}

export function movesAny(permutation: Permutation): boolean {
  return permutation.some((image, j) => image !== j);
}

/** First `inner`, then `outer`. `out` must not be `outer`. */
export function compose(
  outer: Permutation,
  inner: Permutation,
  out: Permutation = new Int32Array(inner.length),
): Permutation {
  for (let j = 0; j < inner.length; j++) out[j] = outer[inner[j]];
  return out;
}

export function inverse(permutation: Permutation): Permutation {
  const out = new Int32Array(permutation.length);
  for (let j = 0; j < out.length; j++) out[permutation[j]] = j;
  return out;
}

/** The orbits of the permutations joined so far. */
export class Orbits {
  private readonly parents: Int32Array;

  constructor(length: number) {
    this.parents = identity(length);
  }

  /** The same for all members of an orbit. */
  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  join(permutation: Permutation): void {
    for (let j = 0; j < permutation.length; j++) this.parents[this.find(j)] = this.find(permutation[j]);
  }
}
