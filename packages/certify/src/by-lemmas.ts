// Closes nodes by lemmas. They know nothing of the rows, so a node is split where only a row bars its best subset.
import { withWorkspace } from '@entropick/linalg';
import { neighbourOrder } from '@entropick/method-nested/internal';
import { meetsRows, type Node } from '@entropick/verify/internal';
import { LemmaSearch } from './lemma-search.js';
import { type Closer, MARGIN, type Open, type Tree } from './tree.js';

export class ByLemmas implements Closer<never> {
  /** The search of the node that the last deadline cut short. */
  private current?: { node: Node; order: number[]; search: LemmaSearch };

  advance(tree: Tree<never>, open: Open<never>, given: number, deadline: number): void {
    const { node } = open;
    if (this.current?.node !== node) {
      const covariance = tree.conditioning.covarianceOf(node.free);
      const order = withWorkspace((workspace) => neighbourOrder(workspace.from(covariance))).map(
        (at) => node.free[at],
      );
      this.current = { node, order, search: new LemmaSearch(tree.conditioning.covarianceOf(order), node.count) };
    }
    const { order, search } = this.current;
    // The checker's own allowances grow with the sizes of the terms, and take a little of the room.
    const need = tree.target - MARGIN - given;
    const places = search.beat(need, deadline);
    if (places === undefined) return void tree.stack.push(open);
    if (places === null) {
      const lemmas = search.lemmas(need);
      tree.write({ rule: 'nested', order, lemmas: lemmas.length });
      for (const lemma of lemmas) tree.write(lemma);
      return;
    }
    const picks = places.map((place) => order[place]);
    const subset = [...node.chosen, ...picks];
    const { bound } = tree;
    if (tree.meet(subset) && tree.bound > bound) return void tree.stack.push(open);
    const broken = tree.claim.rows.find((row) => !meetsRows([row], subset))?.coefficients ?? [];
    // The pick that adds most to the broken row, or else the candidate that would take most from it.
    const blame = (j: number): number => (picks.includes(j) ? 1 : -1) * (broken[j] ?? 0);
    tree.split(
      open,
      node.free.reduce((worst, j) => (blame(j) > blame(worst) ? j : worst), picks[0]),
    );
  }
}
