import type { MethodContext, Node } from '@entropick/core';
import { countOperations } from '@entropick/linalg';
import { RowGuard } from '@entropick/picks';
import { Archive } from './archive.js';
import { createKernel, type Kernel } from './kernel.js';
import type { Model } from './model.js';
import { Region } from './region.js';
import { ballastFor, type Store } from './store.js';
import { WORK } from './tuning.js';

/** Covers the rounding of the products and of the need, as a share of the need's logarithm. */
const NEED_ROUNDING = 1e-14;

const sameList = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((j, i) => j === b[i]);

/** Searches one node at a time with the root's memo, whose bounds hold in every node. Nodes come without pseudo-variables. */
export class Searcher {
  private readonly kernel: Kernel;
  private readonly guard: RowGuard;
  private readonly picks: number[] = [];
  /** A subset scores this plus the logarithm of its factors. */
  private readonly offset: number;
  /** The node that the kernel is paused in, and the work at which it was begun. */
  private region?: Region;
  private began = 0;
  private archive?: Archive;
  private ballast?: ArrayBuffer;
  private reported = { work: 0, steps: 0 };

  constructor(
    private readonly context: MethodContext,
    private readonly root: Node,
    offset: number,
    private readonly store: Store,
    private readonly model: Model,
  ) {
    const { picks } = this;
    const { candidates, terms, scale } = model;
    this.offset = offset - root.count * terms * Math.log(scale);
    this.guard = new RowGuard(context.problem, root.chosen, candidates, root.count);
    this.kernel = createKernel(store, model, root.count, {
      take: (depth, position) => {
        countOperations(WORK.take);
        picks[depth] = position;
        return (
          this.region!.allows(depth, depth > 0 ? picks[depth - 1] : -1, position) &&
          this.guard.take(depth, position)
        );
      },
      found: () => {
        context.consider([...root.chosen, ...picks.map((position) => candidates[position])]);
        return this.need();
      },
    });
    if (context.saved !== undefined) (this.archive = new Archive(store, model, this.kernel)).restore(context.saved);
  }

  save(): string {
    return (this.archive ??= new Archive(this.store, this.model, this.kernel)).save();
  }

  /** The parts that are left, or undefined where it has paused in the node. */
  search(node: Node, divide: boolean): Node[] | undefined {
    const { kernel, context } = this;
    const paused = this.region?.node;
    const resumed = paused && sameList(paused.chosen, node.chosen) && sameList(paused.free, node.free);
    const region = resumed ? this.region! : new Region(node, this.model.candidates, this.root.count);
    if (region.empty) return [];
    this.region = region;
    let done = true;
    try {
      if (!resumed) {
        this.began = kernel.workDone();
        kernel.begin(this.need(), region.given);
      }
      done = kernel.resume(this.need(), WORK.slice) !== 0;
    } finally {
      // A throw leaves the frames in the middle of a step.
      if (done) this.region = undefined;
    }
    this.report();
    const parts: Node[] = [];
    if (!done && divide && (region.given === 0 || kernel.workDone() - this.began >= WORK.undivided))
      for (let position; (position = kernel.openPick(parts.length)) >= 0;) parts.push(region.partAt(position));
    if (!done && parts.length === 0) return undefined;
    context.discard(context.threshold());
    this.region = undefined;
    return parts.reverse();
  }

  private need(): number {
    const [threshold, { offset }] = [this.context.threshold(), this];
    return Math.exp(
      threshold - offset - NEED_ROUNDING * (this.root.count + Math.abs(threshold) + Math.abs(offset)),
    );
  }

  private report(): void {
    const [work, steps] = [this.kernel.workDone(), this.kernel.stepsTaken()];
    countOperations(work - this.reported.work);
    this.context.countSteps(steps - this.reported.steps);
    this.reported = { work, steps };
    this.ballast = ballastFor(this.store, this.ballast);
  }
}
