// The table in docs/architecture.md, lowest layer first.
const layers = [
  ['packages/platform', 'packages/verify'],
  ['packages/linalg'],
  ['packages/core'],
  ['packages/optimize', 'packages/criteria', 'packages/lp', 'packages/search', 'packages/picks'],
  [
    'packages/bound-[a-z]+',
    'packages/method-[a-z]+',
    'packages/heuristics',
    'packages/symmetry',
    'packages/engine',
    'packages/io',
  ],
  ['packages/scheduler', 'packages/report', 'packages/certify'],
  ['packages/cluster'],
  ['packages/entropick'],
  ['apps/web'],
  ['apps/service'],
  ['apps/cli'],
];

// The engine's folder of that name is about the tree's nodes.
const NODE_ONLY =
  '(?<!engine)/src/node/|^packages/cluster/|^packages/entropick/src/(legacy/|host\\.ts|worker\\.ts)';

module.exports = {
  forbidden: [
    ...layers.map((layer, level) => ({
      name: `layer-${level}-imports-only-lower-layers`,
      severity: 'error',
      from: { path: `^(${layer.join('|')})/src/` },
      to: { path: `^(${layers.slice(level).flat().join('|')})/`, pathNot: '^$1/' },
    })),
    {
      name: 'only-public-exports',
      severity: 'error',
      from: { path: '^((?:packages|apps)/[^/]+)/src/' },
      to: { path: '^(packages|apps)/', pathNot: '^$1/', dependencyTypes: ['local'] },
    },
    {
      name: 'node-only-behind-a-node-entry',
      severity: 'error',
      from: { path: '^(packages/[^/]+|apps/web)/src/', pathNot: NODE_ONLY },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'node-folders-only-by-condition',
      severity: 'error',
      from: { path: '^(packages/[^/]+|apps/web)/src/', pathNot: NODE_ONLY },
      to: { path: NODE_ONLY, pathNot: '/node/(platform|index)\\.ts$|/host\\.ts$' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(packages|apps)/[^/]+/(dist|dist-static|test|assembly)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@entropick/source', 'import', 'default'],
    },
  },
};
