import type { Node } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { RunningMethod } from '../node/methods.js';
import { CONTEST } from '../tuning.js';
import type { Outlook } from './outlook.js';

/** A method that searches the whole problem beside the tree of cuts. Whichever ends first has the proof. */
export class Contender {
  private readonly spent = { own: 0, tree: 0 };
  private credit: number;
  private readonly open: Node[];
  private failed = false;

  constructor(
    private readonly method: RunningMethod,
    root: Node,
    private readonly context: { readonly outlook: Outlook },
  ) {
    this.open = [root];
    this.credit = -CONTEST.setUp(root.free.length);
  }

  get running(): boolean {
    return !this.failed && this.open.length > 0;
  }

  get work(): number {
    return this.spent.own;
  }

  get due(): boolean {
    return this.running && this.credit > 0;
  }

  /** The work that it gets for each unit of the tree's. The further the tree is from its end, the more. */
  get odds(): number {
    const { spent } = this;
    const { outlook } = this.context;
    const treeWork = Math.max(outlook.treeWork, 2 * spent.tree);
    const wanted = treeWork / (outlook.promising ? CONTEST.evenAt.promising : CONTEST.evenAt.otherwise);
    const { least, beaten, early, late } = CONTEST.odds;
    const most = spent.own > treeWork / 2 ? beaten : spent.own < CONTEST.earlyWork ? early : late;
    return Math.max(least, Math.min(most, wanted));
  }

  grant(work: number): void {
    this.credit += work;
  }

  /** The tree has had this much more. */
  match(work: number): void {
    this.spent.tree += work;
    this.credit += this.odds * work;
  }

  /** One slice, due or not. True once it has searched everything. */
  step(): boolean {
    const before = operationCount();
    const parts = this.method.search(this.open.at(-1)!, false);
    if (parts) this.open.splice(-1, 1, ...parts);
    else this.failed = true;
    const work = Math.max(CONTEST.leastSlice, operationCount() - before);
    this.spent.own += work;
    if (this.credit > 0) this.credit -= work;
    return this.open.length === 0;
  }
}
