import type { Node, Problem } from '@entropick/core';

/** The node without its pseudo-variables. Undefined where the problem does not say how many a subset holds. */
export function realPart(node: Node, { n, size, neutral, neutralSize }: Problem): Node | undefined {
  if (!neutral) return node;
  if (neutralSize === undefined) return undefined;
  const [chosen, free] = [node.chosen, node.free].map((list) => list.filter((j) => j < n - neutral));
  return { chosen, free, count: size - neutralSize - chosen.length };
}

/** A part of a node's real part, with the node's pseudo-variables as they were. */
export function withPseudoVariables(
  part: Pick<Node, 'chosen' | 'free'>,
  node: Node,
  { n, size, neutral }: Problem,
): Node {
  const isPseudo = (j: number): boolean => j >= n - neutral;
  const chosen = [...part.chosen, ...node.chosen.filter(isPseudo)];
  return { chosen, free: [...part.free, ...node.free.filter(isPseudo)], count: size - chosen.length };
}
