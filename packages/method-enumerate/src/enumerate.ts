import {
  countCompletions,
  type Method,
  type MethodContext,
  type Node,
  type NodeSearch,
  rootNode,
} from '@entropick/core';
import { countOperations, type Matrix } from '@entropick/linalg';
import { realPart, termsOf, withPseudoVariables } from '@entropick/picks';
import { Blocks, blocksFit } from './blocks.js';
import { DesignTerms } from './design-terms.js';
import { WORK } from './tuning.js';
import { VarianceBlocks } from './variance-blocks.js';
import { Walk } from './walk.js';

/** How many matrices the criterion's score keeps up; 0 where it has no rank-one updates. */
const TERMS = { covariance: 1, design: 1, 'covariance-sum': 2, remote: 2, prediction: 2 };

/** The work of all prefixes, if none is skipped. One of d picks has about (order − count) / (d + 1) candidates to spare. */
function updateWork(order: number, count: number, terms: number): number {
  let [work, prefixes] = [0, 1];
  for (let depth = 0; depth <= Math.max(0, count - 2) && work < Infinity; depth++) {
    const rest = count - depth + (order - count) / (depth + 1);
    work += prefixes * (WORK.descent + WORK.entry * terms * rest * rest * (depth === count - 2 ? 2 : 1));
    prefixes *= (order - count + depth + 1) / (depth + 1);
  }
  return work;
}

class Enumeration implements NodeSearch {
  private readonly terms: number;
  private design?: DesignTerms;
  private products?: Matrix;

  constructor(private readonly context: MethodContext) {
    this.terms =
      Object.entries(TERMS).find(([kind]) => context.offers.includes(kind as keyof typeof TERMS))?.[1] ?? 0;
  }

  forecast(whole: Node): number {
    const node = realPart(whole, this.context.problem)!;
    return Math.min(Number.MAX_VALUE, WORK.node + Math.min(this.updating(node), this.scoring(node)));
  }

  search(whole: Node): Node[] {
    const { context } = this;
    const { problem, objective } = context;
    let node = realPart(whole, problem)!;
    if (node.count < 0 || node.count > node.free.length) return [];
    countOperations(WORK.node);
    let start: { blocks: Blocks; score: number } | undefined;
    if (this.updating(node) < this.scoring(node)) {
      const found = termsOf(objective, node);
      if (!found) return [];
      node = { ...node, free: found.free };
      start = this.blocksOf(found, node);
    }
    const pseudoVariables = whole.chosen.filter((j) => j >= problem.n - problem.neutral);
    return new Walk(context, node, pseudoVariables, start?.blocks)
      .run(start?.score ?? 0)
      .open.map((part) => withPseudoVariables(part, whole, problem))
      .reverse();
  }

  /** With the node's score before any pick. */
  private blocksOf(
    { terms: given, views }: NonNullable<ReturnType<typeof termsOf>>,
    { free, count }: Node,
  ): { blocks: Blocks; score: number } | undefined {
    const { workspace } = this.context;
    const design = given ? undefined : views.design?.();
    const terms = design ? (this.design ??= new DesignTerms(workspace)).of(design) : given;
    if (terms) {
      const fits = blocksFit(free.length, count, terms.added.length + Number(!!terms.subtracted));
      return fits ? { blocks: new Blocks(terms, count), score: terms.offset } : undefined;
    }
    const prediction = views.prediction?.();
    const blocks = prediction && new VarianceBlocks(prediction, count, (this.products ??= workspace.matrix()));
    return blocks ? { blocks, score: blocks.score } : undefined;
  }

  /** The work by rank-one updates, with that of conditioning; Infinity where they are not to be had. */
  private updating({ chosen, free, count }: Node): number {
    const { terms } = this;
    const order = free.length;
    if (terms === 0 || count <= 0 || count >= order || !blocksFit(order, count, terms)) return Infinity;
    return Math.min(
      Number.MAX_VALUE,
      terms * order ** 2 * (WORK.loadedEntry + chosen.length) + updateWork(order, count, terms),
    );
  }

  private scoring(node: Node): number {
    return countCompletions(node) * WORK.score(this.context.problem.size, this.terms > 0);
  }
}

export const enumerate: Method<'enumerate'> = {
  kind: 'method',
  name: 'enumerate',
  description: 'Goes through every subset, by rank-one updates where the criterion has them',
  create: (context) =>
    realPart(rootNode(context.problem), context.problem) ? new Enumeration(context) : undefined,
};
