import { expect, test } from 'vitest';
import { Registry, withOptions } from '../src/index.js';

const options = {
  depth: { kind: 'whole', least: 1, most: 9, default: 2, description: '' },
  leastGain: { kind: 'number', description: '' },
  form: { kind: 'choice', choices: ['flat', 'deep'], default: 'flat', description: '' },
  log: { kind: 'text', description: '' },
  quick: { kind: 'switch', default: true, description: '' },
};
const rule = { kind: 'branching', name: 'mine', description: '', options, create: (context) => context.options };
const bare = { kind: 'branching', name: 'bare', description: '', create: () => ({}) };
const registry = new Registry().with(rule, bare);

test('typed values replace the defaults, and the plugin goes by the whole text', () => {
  const typed = 'mine:depth=3:least-gain=-1e+2:log=C:\\runs\\a.log:quick=off';
  const selected = registry.select('branching', typed);
  expect(selected.name).toBe(typed);
  expect(selected.create({})).toEqual({
    depth: 3,
    leastGain: -100,
    form: 'flat',
    log: 'C:\\runs\\a.log',
    quick: false,
  });
  expect(registry.select('branching', 'mine').create({})).toEqual({ depth: 2, form: 'flat', quick: true });
  expect(registry.select('branching', 'bare')).toBe(bare);
});

test.each([
  ['mine:dept=3', /no option "dept". Did you mean "depth"\? Its options: depth, leastGain/],
  ['mine:depth=10', /a whole number of at least 1 and at most 9 for "depth", not "10"/],
  ['mine:depth=1.5', /a whole number/],
  ['mine:leastGain=', /a number for "leastGain"/],
  ['mine:form=round', /flat or deep/],
  ['mine:quick', /on or off.*mine:quick=VALUE/],
  ['mine:quick=constructor', /on or off/],
  ['mine:depth=2:depth=3', /sets "depth" twice/],
  ['bare:depth=2', /It takes none/],
  ['mien:depth=2', /Unknown branching rule "mien"/],
])('%s is refused', (typed, message) => {
  expect(() => registry.select('branching', typed)).toThrow(message);
});

test('a search strategy, and a method that is an instance of a class, get their options', () => {
  const search = { kind: 'search', name: 's', options, priority: (_subproblem, n, { depth }) => n * depth };
  expect(withOptions(search, { depth: 5 }).priority({}, 2)).toBe(10);
  class Mine {
    kind = 'method';
    name = 'm';
    options = options;
    #word = 'too ';
    obstacle(_criterion, _problem, { form }) {
      return this.#word + form;
    }
  }
  expect(withOptions(new Mine(), { form: 'deep' }).obstacle()).toBe('too deep');
});
