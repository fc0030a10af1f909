import { describe, expect, test } from 'vitest';
import { defaultRegistry } from '../dist/index.js';
import { checkProvider } from '../dist/testing.js';

const pairs = defaultRegistry
  .list('criterion')
  .flatMap((criterion) => [criterion, criterion.onFeatures ?? []].flat())
  .flatMap((criterion) =>
    defaultRegistry.providersFor(criterion).map((provider) => [criterion.name, provider.name, criterion, provider]),
  );

describe('no feasible subset scores above a cut', () => {
  test.each(pairs)('%s by %s', (_criterion, _provider, criterion, provider) => {
    const report = checkProvider(provider, criterion, { problems: Number(process.env.PROBLEMS ?? 140) });
    // Only one sample in seven has two-level factors.
    expect(report.cuts).toBeGreaterThan(provider.name === 'parity' ? 50 : report.refusals);
  });

  test.each([
    ['entropy', 'linx', { scaling: 'single' }],
    ['mutual-information', 'linx', { scaling: 'single' }],
    ['entropy', 'linx', { probes: false }],
    ['entropy', 'factorization', { shift: false }],
    ['generalized', 'factorization', { shift: false }],
    ['entropy', 'factorization-complement', { shift: false }],
  ])('%s by %s with %j', (name, bound, options) => {
    const { provider, criterion } = defaultRegistry.pair(name, bound);
    const report = checkProvider(provider, criterion, { problems: Number(process.env.PROBLEMS ?? 140), options });
    expect(report.cuts).toBeGreaterThan(report.refusals);
  });

  test.each(['newton', 'optimization-js'])('under the minimizer %s', (minimizer) => {
    for (const names of [
      ['generalized', 'spectral'],
      ['remote', 'remote-spectral'],
    ]) {
      const { provider, criterion } = defaultRegistry.pair(...names);
      expect(checkProvider(provider, criterion, { problems: 28, minimizer }).cuts).toBeGreaterThan(20);
    }
  });
});

test.each([
  ['constant', (cut) => ({ ...cut, constant: cut.constant - 1e-3 })],
  [
    'probe',
    (cut) => ({ ...cut, probes: { ifIn: cut.probes.ifIn.map((value) => value - 1e-2), ifOut: cut.probes.ifOut } }),
  ],
])('the suite catches a %s that is a little too low', (_name, spoil) => {
  const { provider, criterion } = defaultRegistry.pair('entropy', 'linx');
  const create = (context) => {
    const inner = provider.create(context);
    return { bound: (data, request) => spoil(inner.bound(data, request)) };
  };
  expect(() => checkProvider({ ...provider, create }, criterion)).toThrow(/allows .* which scores/);
});
