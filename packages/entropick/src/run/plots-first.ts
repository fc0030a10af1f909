import type { Block, BranchingRule } from '@entropick/core';

/** Settles each whole plot's setting, the likeliest first, before `rule` branches on single runs. */
export function plotsFirst(rule: BranchingRule, blocks: readonly Block[]): BranchingRule {
  const variables = new Set(blocks.flatMap(({ settings }) => settings.map(({ variable }) => variable)));
  return {
    ...rule,
    create(context) {
      const brancher = rule.create(context);
      return {
        choose(request) {
          const { open, node, point } = request;
          const plots = open.filter((position) => variables.has(node.free[position]));
          return plots.length > 0
            ? plots.reduce((a, b) => (point[b] > point[a] ? b : a))
            : brancher.choose(request);
        },
        observe: (branching, drop) => brancher.observe?.(branching, drop),
      };
    },
  };
}
