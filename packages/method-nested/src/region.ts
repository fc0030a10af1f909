import type { Node } from '@entropick/core';

const [OUT, FREE, REQUIRED] = [0, 1, 2];

/** A node among the root's candidates, in the order of the search: which it leaves out, and which it requires. */
export class Region {
  /** So many first picks are required, with no free candidate before them. */
  readonly given: number = 0;
  private readonly states: number[];
  /** By position: the first that is required from there on, and how many are. */
  private readonly nextRequired: number[];
  private readonly required: number[];
  /** It requires a candidate that is worthless at the root, or more than there is room for. */
  readonly empty: boolean;

  /** `count` is the root's. */
  constructor(
    readonly node: Node,
    private readonly candidates: readonly number[],
    private readonly count: number,
  ) {
    const [chosen, free] = [new Set(node.chosen), new Set(node.free)];
    const n = candidates.length;
    this.states = candidates.map((j) => (chosen.has(j) ? REQUIRED : free.has(j) ? FREE : OUT));
    [this.nextRequired, this.required] = [new Array(n + 1).fill(n), new Array(n + 1).fill(0)];
    for (let at = n - 1; at >= 0; at--) {
      const isRequired = this.states[at] === REQUIRED;
      this.nextRequired[at] = isRequired ? at : this.nextRequired[at + 1];
      this.required[at] = this.required[at + 1] + Number(isRequired);
    }
    for (let at = 0; at < n && this.states[at] !== FREE; at++) this.given += Number(this.states[at] === REQUIRED);
    this.empty = node.count < 0 || this.required[0] + node.count !== count;
  }

  /** Whether a run whose last pick is at `previous`, or −1, may go on with `position` at `depth`. */
  allows(depth: number, previous: number, position: number): boolean {
    return (
      this.states[position] !== OUT &&
      position <= this.nextRequired[previous + 1] &&
      this.required[position + 1] < this.count - depth
    );
  }

  /** The part of the node in which this is the first pick after the given ones. */
  partAt(position: number): Node {
    const { states, candidates, node } = this;
    const taken = states[position] === REQUIRED ? [] : [candidates[position]];
    return {
      chosen: [...node.chosen, ...taken],
      count: node.count - taken.length,
      free: candidates.filter((_, at) => at > position && states[at] === FREE).sort((a, b) => a - b),
    };
  }
}
