import { InputError, type Method, suggestion, withOptions } from '@entropick/core';
import { mention, say, splitSettings } from '@entropick/core/internal';
import { BUILT_IN_METHODS } from '@entropick/engine';
import type { Formulation } from '../problem/formulation.js';
import { asOffered, countSubsets, MOST_ENUMERATED } from '../problem/unbounded.js';

/** Each of these is about the tree of cuts, so whoever gives one expects that tree. */
const IMPLY_CUTS = ['bound', 'search', 'branch', 'order', 'nodeLimit'] as const;

/** The methods that `--method` allows, and whether it forces one or leaves the choice to the search. */
export function chooseMethods(formulation: Formulation): {
  methods: Method[];
  forced: boolean;
  auto?: boolean;
} {
  const { question, problem } = formulation;
  const criterion = asOffered(formulation, formulation.criterion);
  const { search: options, plugins } = question;
  const name = options.method ?? (IMPLY_CUTS.some((key) => options[key] !== undefined) ? 'cuts' : 'auto');
  const all = plugins.registry.list('method').map((method) => withOptions(method));
  if (name === 'cuts') return { methods: [...BUILT_IN_METHODS], forced: false };
  if (name === 'auto')
    return {
      methods: all.filter((method) => method.obstacle?.(criterion, problem) === undefined),
      // Without a bound, a tree only slows the enumeration. But it calls the heuristics, which matter where that cannot end.
      forced: criterion.offers.length === 0 && countSubsets(formulation) <= MOST_ENUMERATED,
      auto: true,
    };
  const added = all.filter((method) => !(BUILT_IN_METHODS as readonly Method[]).includes(method));
  const known = ['auto', 'cuts', ...added.map((other) => other.name)];
  if (!added.some((other) => other.name === splitSettings(name).name))
    throw new InputError(
      `Unknown method "${name}".${suggestion(name, known)} Known: ${known.join(', ')}.`,
      'method',
    );
  const method = plugins.registry.select('method', name);
  const obstacle = method.obstacle?.(criterion, problem);
  if (obstacle !== undefined)
    throw new InputError(
      say`${mention('method')} ${name} cannot search this problem: ${obstacle}. Leave ${mention('method')} out.`,
      'method',
    );
  return { methods: [method], forced: true };
}

/** Brings each method's cache up to date. A cache only saves time, so one that cannot be had is done without. */
export function shareCaches(formulation: Formulation, shared: Record<string, unknown>): Record<string, unknown> {
  for (const method of chooseMethods(formulation).methods)
    try {
      shared[method.name] = method.share?.(formulation.problem, shared[method.name]);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  return shared;
}
