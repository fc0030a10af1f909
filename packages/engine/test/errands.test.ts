import { range } from '@entropick/core';
import { expect, test } from 'vitest';
import { quadraticProblem } from '../../../tooling/testing/quadratic.js';
import { DEFAULT_SETTINGS, Engine } from '../src/index.js';

/** Rivals that are a little looser, each on other candidates, so that they fix different ones. */
function racing(seed) {
  const { config, best } = quadraticProblem(13, 3, seed);
  const [provider] = config.providers;
  const providers = range(4).map((k) => ({
    ...provider,
    name: `rival-${k}`,
    create: () => ({
      bound(data, request) {
        const cut = provider.create().bound(data, request);
        return { ...cut, weights: cut.weights.map((w, j) => w + (request.node.free[j] % 4 === k ? 0.2 : 0)) };
      },
    }),
  }));
  return {
    config: { ...config, providers, race: true, settings: { ...DEFAULT_SETTINGS, cutoff: best() - 0.1 } },
    best,
  };
}

test.each([
  ['come back at once', 0, false],
  ['come back after a few nodes', 3, false],
  ['never come back', Infinity, false],
  ['are lost', 2, true],
])('a race whose errands %s keeps the optimum', (_name, delay, lost) => {
  const sent = [];
  for (const seed of range(30)) {
    const { config, best } = racing(seed + 1);
    const lead = new Engine(config).begin();
    const helper = new Engine({
      ...config,
      onEvent: (event) => event.type === 'incumbent' && lead.incumbents.accept(event.solution),
    });
    const out = [];
    lead.delegateTo((errand) => {
      if (out.filter(({ over }) => !over).length >= 2) return undefined;
      sent.push(errand);
      out.push({ over: false, errand: structuredClone(errand), wait: delay });
      return out.at(-1);
    });
    while (!lead.idle) {
      lead.step();
      for (const ticket of out.filter((ticket) => !ticket.over && ticket.wait-- <= 0))
        Object.assign(ticket, { over: true, delivery: lost ? undefined : helper.runErrand(ticket.errand) });
    }
    expect(lead.incumbents.solutions[0].value).toBeCloseTo(best(), 10);
  }
  expect(sent.some(({ nodes }) => nodes === 0)).toBe(true);
  expect(sent.some(({ nodes }) => nodes > 0)).toBe(delay < Infinity);
});
