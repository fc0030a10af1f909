// The table in docs/architecture.md, lowest layer first.
const layers = [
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
  ['packages/scheduler', 'packages/report'],
  ['packages/cluster'],
  ['packages/entropick'],
  ['apps/web'],
  ['apps/service'],
  ['apps/cli'],
];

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
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(packages|apps)/[^/]+/(dist|test|assembly)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['@entropick/source', 'import', 'default'],
    },
  },
};
