import { type HeuristicContext, type Moves, type Node, rootNode, scoredMoves } from '@entropick/core';
import { countOperations, operationCount } from '@entropick/linalg';
import { RowTracker } from './row-tracker.js';

/** What a unit of violation costs in score, raised in turn until the rows hold. */
const PENALTIES = [0.1, 0.5, 3, 100, 1e4];
const MOST_PASSES = 40;
/** About two seconds. A feasible subset is then offered as it stands, so that the search can report it and bound the root. */
const MOST_WORK = 4e10;

const shared = new WeakMap<object, LocalSearch>();

/** Greedy completion and exchange, on any criterion's moves. */
export class LocalSearch {
  readonly root: Node;
  private readonly moves: Moves;
  private readonly rows: RowTracker;
  private readonly ratios: Float64Array;
  /** 1 for a free candidate that is not in the subset. */
  private readonly available: Uint8Array;
  private members: number[] = [];
  private deadline = Infinity;
  /** Where the last pass that was cut short ended. */
  private resumeAt = 0;

  static of(context: HeuristicContext): LocalSearch {
    if (!shared.has(context.objective)) shared.set(context.objective, new LocalSearch(context));
    return shared.get(context.objective)!;
  }

  private constructor(private readonly context: HeuristicContext) {
    const { problem, objective } = context;
    this.root = rootNode(problem);
    this.moves = objective.moves?.(problem.size + 1) ?? scoredMoves(problem.n, (subset) => objective.score(subset));
    this.rows = new RowTracker(problem);
    this.ratios = new Float64Array(problem.n);
    this.available = new Uint8Array(problem.n);
  }

  /** The included candidates, those of `seed` that add something, and then the best one at a time. */
  build(seed: readonly number[]): number[] {
    const { moves, rows, ratios, available, root } = this;
    const { size } = this.context.problem;
    for (const j of root.free) available[j] = 1;
    const wanted = seed.filter((j) => available[j] === 1);
    this.members = [...root.chosen, ...wanted];
    if (!moves.load(this.members)) {
      moves.load(root.chosen);
      this.members = [...root.chosen, ...wanted.filter((j) => moves.add(j))];
    }
    for (const j of this.members) available[j] = 0;
    rows.load(this.members);
    while (this.members.length < size && !this.context.shouldStop()) {
      moves.addRatios(ratios);
      const best = this.bestCandidate(1e4, -Infinity, size - this.members.length - 1);
      if (best < 0 || !moves.add(best)) break;
      this.take(best, this.members.length);
    }
    return [...this.members];
  }

  /** Exchanges from the subset last built, and offers the result. */
  improve(): void {
    if (this.members.length < this.context.problem.size) return;
    this.deadline = operationCount() + MOST_WORK;
    for (const penalty of PENALTIES) {
      for (let pass = 0; pass < MOST_PASSES && this.exchangePass(penalty); pass++);
      if (this.rows.violation === 0) return void this.context.offer(this.members);
    }
  }

  /** Whether the last `improve` ran out of work. Ask before any other work is done. */
  get cutShort(): boolean {
    return operationCount() > this.deadline;
  }

  private exchangePass(penalty: number): boolean {
    const { moves, rows, members } = this;
    let improved = false;
    const [first, count] = [this.root.chosen.length, members.length - this.root.chosen.length];
    for (let turn = 0; turn < count; turn++) {
      const slot = first + ((this.resumeAt + turn) % count);
      if (this.context.shouldStop() || (this.cutShort && rows.violation === 0)) {
        this.resumeAt += turn;
        return false;
      }
      const member = members[slot];
      moves.swapRatios(member, this.ratios);
      rows.apply(member, -1);
      const best = this.bestCandidate(penalty, 1e-9 - penalty * rows.harm(member), 0);
      if (best < 0) {
        rows.apply(member, 1);
        continue;
      }
      this.available[member] = 1;
      this.take(best, slot);
      if (!moves.swap(member, best) && !moves.load(members)) return false;
      improved = true;
    }
    return improved;
  }

  /** The available candidate with the greatest ln(ratio) − penalty·harm, if that is above `floor`; else −1. */
  private bestCandidate(penalty: number, floor: number, later: number): number {
    const { ratios, available, rows } = this;
    const plain = rows.empty || rows.violation === 0;
    let best = -1;
    let needed = Math.exp(floor);
    for (let j = 0; j < ratios.length; j++) {
      // While the rows hold, harm is never negative, so a small ratio cannot win.
      if (available[j] === 0 || !(ratios[j] > (plain ? needed : 0))) continue;
      const merit = Math.log(ratios[j]) - penalty * rows.harm(j, later);
      if (merit > floor) {
        best = j;
        floor = merit;
        needed = Math.exp(merit);
      }
    }
    countOperations((plain ? 60 : 600) * ratios.length + 2000);
    return best;
  }

  private take(candidate: number, slot: number): void {
    this.members[slot] = candidate;
    this.available[candidate] = 0;
    this.rows.apply(candidate, 1);
  }
}
