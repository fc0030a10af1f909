import {
  type AnyCriterion,
  type AnyProvider,
  cutBound,
  InputError,
  type Node,
  type NodeKind,
  type Objective,
  type PluginOptions,
  rank,
  rootNode,
  serves,
  traitsOf,
  withOptions,
} from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { aOptimal } from '../a-optimal/criterion.js';
import { dOptimal } from '../d-optimal/criterion.js';
import { entropy } from '../entropy/criterion.js';
import { remote } from '../remote/criterion.js';
import { variance } from '../variance/criterion.js';
import { type PlainMatrix, type PlainQuestion, problemOf } from './problem-of.js';

export interface BoundQuestion extends PlainQuestion {
  /** By default the first that the provider serves, of entropy, d-optimal, variance, a-optimal and remote. */
  readonly criterion?: AnyCriterion;
  /** The provider's own options. */
  readonly settings?: PluginOptions;
}

/**
 * A provider's converged bound on the score of every subset of this size. Throws where the provider gives none.
 * @example rootBound(linx, covariance, { size: 10, settings: { scaling: 'single' } })
 */
export function rootBound(provider: AnyProvider, matrix: PlainMatrix, question: number | BoundQuestion): number {
  const asked: BoundQuestion = typeof question === 'number' ? { size: question } : question;
  const offered: AnyCriterion[] = asked.criterion
    ? [asked.criterion]
    : [entropy, dOptimal, variance, aOptimal, remote];
  const criterion = offered.find((each) => serves(provider, each));
  if (!criterion)
    throw new InputError(
      `"${provider.name}" does not serve ${offered.map(({ name }) => name).join(' or ')} on a plain matrix.`,
      'criterion',
    );
  const problem = problemOf(criterion, matrix, asked);
  const kind: NodeKind = provider.needs.find((needed) => criterion.offers.includes(needed));
  return withWorkspace((workspace) => {
    const objective: Objective = criterion.create(problem.data, workspace);
    const instance = withOptions(provider, asked.settings).create({
      problem,
      workspace,
      traits: traitsOf(objective),
    });
    const boundAt = (node: Node): number => {
      const { chosen, free, count } = node;
      if (count > free.length) return -Infinity;
      if (count === 0 || count === free.length) return objective.score([...chosen, ...free.slice(0, count)]);
      const views = objective.condition(node);
      if ('worthless' in views) return boundAt({ ...node, free: free.filter((j) => !views.worthless.includes(j)) });
      const data = views[kind]();
      if (!data) throw new InputError(`The problem is too large for "${provider.name}".`, undefined, 'past-limit');
      const request = { node, rows: [], target: -Infinity, incumbent: [], shouldStop: () => false };
      const answer = instance.bound({ ...data, kind }, { ...request, effort: 'converge' });
      if (answer.status === 'cut') return cutBound(answer.constant, rank(answer.weights, count), free.length);
      if (answer.status === 'infeasible') return -Infinity;
      throw new InputError(`"${provider.name}" gave no bound: ${answer.reason}.`);
    };
    return boundAt(rootNode(problem));
  });
}
