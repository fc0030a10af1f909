// Takes a proof's steps one at a time. Each deals with the node on top of a stack, which together hold every subset not yet ruled out.
import { type Claim, indicesIn, numbersIn } from './claim.js';
import { Conditioning, GIVE, shifted } from './conditioning.js';
import { type Cut, forcedBy, hadamardCut, priced } from './cuts.js';
import { demand, Flaw, LIMITS, Unreadable } from './errors.js';
import { Lemmas } from './lemmas.js';
import { completionOf, meetsRows, type Node, rootOf, withFixed } from './nodes.js';

type Step = Record<string, unknown>;

function notNegative(list: unknown, length: number, name: string): number[] {
  const numbers = numbersIn(list, length, name);
  demand(
    numbers.every((value) => value >= 0),
    `"${name}" has a negative entry`,
  );
  return numbers;
}

export class Proof {
  private readonly stack: Node[];
  private readonly conditioning: Conditioning;
  /** While the lemmas of a nested step come in: how many are left, and what to do with each and at their end. */
  private nested?: { left: number; lemmas?: Lemmas; close(): void };

  constructor(private readonly claim: Claim) {
    this.conditioning = new Conditioning(shifted(claim, 1));
    this.stack = [rootOf(claim)];
    this.scoreLeaves();
  }

  get isComplete(): boolean {
    return this.stack.length === 0 && !this.nested;
  }

  take(line: unknown): void {
    demand(!this.isComplete, 'the proof is complete, but the file goes on');
    demand(line !== undefined, 'the line is not valid JSON');
    if (this.nested) {
      this.nested.lemmas?.add(line);
      this.nested.left--;
    } else this.apply(Object(line), this.stack.pop()!);
    if (this.nested?.left === 0) {
      this.nested.close();
      this.nested = undefined;
    }
    this.scoreLeaves();
  }

  private scoreLeaves(): void {
    for (
      let subset;
      this.stack.length > 0 && (subset = completionOf(this.stack.at(-1)!)) !== undefined;
      this.stack.pop()
    )
      if (subset && !(this.conditioning.on(subset) <= this.claim.bound) && meetsRows(this.claim.rows, subset))
        throw new Flaw(
          `the allowed subset [${subset.toSorted((a, b) => a - b).join(', ')}] may score above the bound`,
        );
  }

  private apply(step: Step, node: Node): void {
    const { free } = node;
    if (step.rule === 'split') {
      const on = indicesIn([step.on], free, 'on');
      this.stack.push(withFixed(node, [], on), withFixed(node, on, []));
    } else if (step.rule === 'singular') {
      demand(this.conditioning.on(node.chosen) === -Infinity, 'the candidates that are fixed in are not singular');
    } else if (step.rule === 'rows') {
      // The prices' part is not negative on any allowed subset, so a bound below zero leaves none.
      this.cut(step, node, { constant: 0, weights: free.map(() => 0) }, -Number.MIN_VALUE);
    } else if (step.rule === 'hadamard') {
      const [a, b] = [notNegative(step.a, free.length, 'a'), notNegative(step.b, free.length, 'b')];
      const given = this.conditioning.on(node.chosen);
      // Where what is fixed in is singular, the node is outside the claim, and any step will do.
      if (given === -Infinity) this.cut(step, node, { constant: 0, weights: free.map(() => 0) }, Infinity);
      else this.cut(step, node, hadamardCut(given, this.conditioning.covarianceOf(free), a, b), this.claim.bound);
    } else if (step.rule === 'nested') this.openNested(step, node);
    else throw new Flaw('this is no step with a known rule');
  }

  private withPrices({ prices }: Step, node: Node, cut: Cut): Cut {
    const { rows } = this.claim;
    return priced(cut, prices === undefined ? [] : notNegative(prices, rows.length, 'prices'), rows, node);
  }

  private cut(step: Step, node: Node, cut: Cut, limit: number): void {
    const { closes, isIn, isOut } = forcedBy(this.withPrices(step, node, cut), node.count, limit);
    if (step.in === undefined && step.out === undefined) return demand(closes, 'the cut does not close the node');
    const taken = indicesIn(step.in ?? [], node.free, 'in');
    const dropped = indicesIn(step.out ?? [], withFixed(node, taken, []).free, 'out');
    for (const j of taken) demand(isIn(node.free.indexOf(j)), `the cut does not force candidate ${j} in`);
    for (const j of dropped) demand(isOut(node.free.indexOf(j)), `the cut does not force candidate ${j} out`);
    this.stack.push(withFixed(node, taken, dropped));
  }

  private openNested(step: Step, node: Node): void {
    const { free, count, chosen } = node;
    const order = indicesIn(step.order, free, 'order');
    demand(order.length === free.length, '"order" lacks a free candidate');
    const left = step.lemmas as number;
    demand(Number.isInteger(left) && left >= 0, '"lemmas" must be a count');
    if (left > LIMITS.lemmas) throw new Unreadable(`a step is past the limit of ${LIMITS.lemmas} lemmas`);
    const given = this.conditioning.on(chosen);
    if (given === -Infinity) return void (this.nested = { left, close: () => undefined });
    const { constant, weights } = this.withPrices(
      step,
      { ...node, free: order },
      { constant: given, weights: order.map(() => 0) },
    );
    demand([constant, ...weights].every(Number.isFinite), 'the prices overflow');
    const lemmas = new Lemmas(this.conditioning.covarianceOf(order), weights, count);
    const close = (): void => {
      const gain = lemmas.unconditional.get(count) ?? Infinity;
      const most = gain === -Infinity ? gain : constant + gain + GIVE * (Math.abs(constant) + Math.abs(gain));
      demand(most <= this.claim.bound, 'the lemmas do not close the node');
    };
    this.nested = { left, lemmas, close };
  }
}
