// A criterion that no provider can bound is proven only by scoring every subset.
import { type AnyCriterion, countCompletions, type Remark, rootNode } from '@entropick/core';
import { mention, note, say } from '@entropick/core/internal';
import { withWorkspace } from '@entropick/linalg';
import { describesNodes } from '../plain-criterion.js';
import { defaultRegistry } from '../registry.js';
import type { Formulation } from './formulation.js';

export function hasBound({ question: { criterion }, data }: Formulation): boolean {
  if (criterion.offers.length === 0) return false;
  const isBuiltIn = defaultRegistry.list('criterion').some((own) => [own, own.onFeatures].includes(criterion));
  return isBuiltIn || withWorkspace((workspace) => describesNodes(criterion.create(data, workspace)));
}

/** The criterion as providers and methods should judge it: one without a `condition` offers nothing, whatever it says. */
export const asOffered = (formulation: Formulation, criterion: AnyCriterion): AnyCriterion =>
  hasBound(formulation) ? criterion : { ...criterion, offers: [] };

/** Pseudo-variables and constraints aside. */
export function countSubsets({ problem, names, size }: Formulation): number {
  const { chosen, free } = rootNode(problem);
  return countCompletions({ chosen, free: free.filter((j) => j < names.length), count: size - chosen.length });
}

/** Scoring more subsets than this takes hours, even at a million a second. */
export const MOST_ENUMERATED = 1e10;

export function noBoundNote(formulation: Formulation): Remark {
  const count = countSubsets(formulation);
  const amount = count < 1e9 ? String(count) : `about 10^${Math.min(308, Math.round(Math.log10(count)))}`;
  const outlook =
    count > MOST_ENUMERATED
      ? say`That is out of reach: the heuristics run until ${mention('timeLimit')} or Ctrl-C`
      : 'Until that ends, there is only the best so far';
  return note(
    'no-bound',
    say`The criterion "${formulation.question.criterion.name}" has no bound, so a proof must score all subsets, of which there are ${amount}. ${outlook}, and nothing limits how much better another subset may be.`,
    'criterion',
  );
}
