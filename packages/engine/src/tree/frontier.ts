import type { SearchStrategy, Subproblem } from '@entropick/core';

interface Entry {
  readonly subproblem: Subproblem;
  readonly priority: number;
  readonly sequence: number;
}

const precedes = (a: Entry, b: Entry): boolean =>
  a.priority > b.priority || (a.priority === b.priority && a.sequence > b.sequence);

/** Siblings share their lists, but one often outlives the other, and a list has spare capacity. */
function bytesOf({ chosen, free, warm, takes }: Subproblem): number {
  let columns = takes ? 3 : 2;
  for (const start of warm?.starts ?? []) columns += start?.columns.length ?? 0;
  return 900 + (takes ? 24 : 12) * chosen.length + 12 * columns * free.length;
}

/** The open subproblems: a heap in the strategy's order, and a stack for dives. */
export class Frontier {
  private heap: Entry[] = [];
  private stack: Subproblem[] = [];
  private sequence = 0;
  private bytes = 0;

  constructor(
    private readonly strategy: SearchStrategy,
    private readonly mostBytes: number,
  ) {}

  get size(): number {
    return this.heap.length + this.stack.length;
  }

  /** Past the memory cap, or on request, it goes on the stack and is taken next. */
  push(subproblem: Subproblem, dive = false): void {
    if (dive || this.bytes > this.mostBytes || this.stack.length > 0) this.stack.push(subproblem);
    else
      this.insert({
        subproblem,
        priority: this.strategy.priority(subproblem, this.sequence) || 0,
        sequence: this.sequence++,
      });
  }

  pop(): Subproblem | undefined {
    if (this.stack.length > 0) return this.stack.pop();
    return this.heap.length > 0 ? this.extract().subproblem : undefined;
  }

  list(): Subproblem[] {
    return [...this.heap.map((entry) => entry.subproblem), ...this.stack];
  }

  /** The greatest bound, and the share of the tree. */
  summary(): { bound: number; share: number } {
    const total = { bound: -Infinity, share: 0 };
    const add = ({ bound, share }: Subproblem): void => {
      total.bound = Math.max(total.bound, bound);
      total.share += share;
    };
    for (const entry of this.heap) add(entry.subproblem);
    this.stack.forEach(add);
    return total;
  }

  /** Removes and returns those that match. What is left of a dive rejoins the heap if there is room. */
  remove(matches: (subproblem: Subproblem) => boolean): Subproblem[] {
    const { heap, stack } = this;
    const removed: Subproblem[] = [];
    [this.heap, this.stack, this.bytes] = [[], [], 0];
    for (const entry of heap) {
      if (matches(entry.subproblem)) removed.push(entry.subproblem);
      else this.insert(entry);
    }
    for (const subproblem of stack) {
      if (matches(subproblem)) removed.push(subproblem);
      else this.push(subproblem);
    }
    return removed;
  }

  /** Gives away every other one of the greatest bounds, up to `most`, so that both sides keep work of like worth. */
  split(most: number): Subproblem[] {
    if (this.heap.length === 0) return this.stack.splice(0, this.stack.length > 1 ? 1 : 0);
    if (this.heap.length > 8 * most) {
      const front = Array.from({ length: 2 * most }, () => this.extract());
      front.forEach((entry, i) => i % 2 === 1 && this.insert(entry));
      return front.filter((_, i) => i % 2 === 0).map((entry) => entry.subproblem);
    }
    const ranked = this.list().sort((a, b) => b.bound - a.bound);
    const given = new Set(ranked.filter((_, i) => i % 2 === 0 && i < Math.min(2 * most, ranked.length - 1)));
    return this.remove((subproblem) => given.has(subproblem));
  }

  private insert(entry: Entry): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && precedes(entry, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = entry;
    this.bytes += bytesOf(entry.subproblem);
  }

  private extract(): Entry {
    const { heap } = this;
    const [first, last] = [heap[0], heap.pop()!];
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], last)) break;
      heap[at] = heap[child];
      at = child;
    }
    if (heap.length > 0) heap[at] = last;
    this.bytes -= bytesOf(first.subproblem);
    return first;
  }
}
