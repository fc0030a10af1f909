import {
  type AnyCriterion,
  type AnyProvider,
  type BoundAnswer,
  type BoundRequest,
  type Cut,
  forEachCompletion,
  type Minimizer,
  type Node,
  type Problem,
  rootNode,
  satisfies,
  seededRandom,
  serves,
  type Subproblem,
  traitsOf,
  withOptions,
  type PluginOptions,
} from '@entropick/core';
import { type Workspace, withWorkspace } from '@entropick/linalg';
import { fix, inherit } from '../node/fixing.js';
import { NodeRows } from '../node/node-rows.js';
import { sampleProblem } from './samples.js';

export interface CheckOptions {
  /** How many seeded problems to try. Half have rows. */
  readonly problems?: number;
  readonly seed?: number;
  readonly minimizer?: Minimizer;
  /** The provider's own. */
  readonly options?: PluginOptions;
}

export interface CheckReport {
  cuts: number;
  subsets: number;
  /** Nodes that the provider declined or failed on. */
  refusals: number;
}

const TOLERANCE = 1e-7;

/** The most that a cut and its probes allow a subset to score. */
function allowance({ constant, weights, probes }: Cut, free: readonly number[], subset: readonly number[]): number {
  const byWeights = free.reduce((sum, j, i) => sum + (subset.includes(j) ? weights[i] : 0), constant);
  return probes
    ? Math.min(byWeights, ...free.map((j, i) => (subset.includes(j) ? probes.ifIn : probes.ifOut)[i]))
    : byWeights;
}

/** Follows one random path down the tree, with warm starts, as the engine would. */
function checkPath(
  provider: AnyProvider,
  criterion: AnyCriterion,
  problem: Problem,
  seed: number,
  workspace: Workspace,
  report: CheckReport,
  minimizer?: Minimizer,
): void {
  const random = seededRandom(seed);
  const objective = criterion.create(problem.data, workspace);
  const instance = provider.create({ problem, workspace, minimizer, traits: traitsOf(objective) });
  const kind = provider.needs.find((needed) => criterion.offers.includes(needed));
  const rows = new NodeRows(problem);
  let warm: Subproblem['warm'];
  for (let node: Node | null = rootNode(problem); node && node.count > 0 && node.count < node.free.length;) {
    const views = objective.condition(node);
    if (Array.isArray(views.worthless)) {
      node = fix(node, { take: [], leave: [...views.worthless] });
      continue;
    }
    const { free, chosen } = node;
    const effort = warm ? 'node' : seed % 3 === 0 ? 'converge' : 'root';
    const completions: { subset: number[]; value: number }[] = [];
    forEachCompletion(node, (subset) => {
      if (satisfies(problem.rows, subset))
        completions.push({ subset: [...subset], value: objective.score(subset) });
    });
    // Two problems in five have an incumbent, which is one of the completions.
    const floor = (seed % 5 < 2 && completions[Math.floor(random() * completions.length)]?.value) || -Infinity;
    const request: BoundRequest = {
      node,
      rows: rows.at(node),
      target: floor,
      floor,
      effort,
      warm: inherit(warm, 0, free),
      incumbent: [],
      shouldStop: () => false,
    };
    const data = (views as Record<string, () => object | null>)[kind]();
    const answer: BoundAnswer = data
      ? instance.bound({ ...data, kind }, request)
      : { status: 'declined', reason: '' };
    if (answer.status === 'cut') report.cuts++;
    if (answer.status === 'declined' || answer.status === 'failed') report.refusals++;
    else {
      completions.forEach(({ subset, value }) => {
        if (value < floor) return;
        const allowed = answer.status === 'cut' ? allowance(answer, free, subset) : -Infinity;
        report.subsets++;
        if (value <= allowed + TOLERANCE) return;
        throw new Error(
          `"${provider.name}" allows ${allowed} for the subset [${subset}], which scores ${value} (seed ${seed}, chosen [${chosen}], free [${free}]).`,
        );
      });
    }
    warm = { candidates: free, starts: [(answer.status === 'cut' && answer.warm) || null] };
    const branched = [free[Math.floor(random() * free.length)]];
    node = fix(node, random() < 0.5 ? { take: branched, leave: [] } : { take: [], leave: branched });
  }
}

/** The shared suite: throws if a feasible subset that reaches the request's floor scores above a cut, or if there is no cut. */
export function checkProvider(
  provider: AnyProvider,
  criterion: AnyCriterion,
  { problems = 70, seed = 1, minimizer, options }: CheckOptions = {},
): CheckReport {
  if (!serves(provider, criterion)) throw new Error(`"${provider.name}" does not serve "${criterion.name}".`);
  const tried = withOptions(provider, options);
  const report = { cuts: 0, subsets: 0, refusals: 0 };
  for (let current = seed; current < seed + problems; current++) {
    const problem = sampleProblem(criterion, current, current % 2 === 0 ? 0 : 2);
    if (problem)
      withWorkspace((workspace) => checkPath(tried, criterion, problem, current, workspace, report, minimizer));
  }
  if (report.cuts === 0) throw new Error(`"${provider.name}" gave no cut on any of ${problems} problems.`);
  return report;
}
