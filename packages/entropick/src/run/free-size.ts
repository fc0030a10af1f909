// --max-size: a search for each size, with the best subsets of the other sizes as its cutoff.
import { range, type Result } from '@entropick/core';
import type { Outcome, RunPlan, Snapshot } from '@entropick/scheduler';
import { unitsOf } from '../conditions/condition.js';
import { withDefaults } from '../options/options.js';
import { formulate, type Formulation, withObjective } from '../problem/formulation.js';
import { ascending } from '../problem/model.js';
import { lastWhere, sizesToSearch } from '../problem/size-range.js';
import type { Found } from '../result/result.js';
import type { Hooks } from './hooks.js';
import { Reporter } from './run.js';
import { search } from './search.js';
import { Standings } from './standings.js';
import { acceptStart, readStart, refuseStart } from './start.js';

/** Each size's search as it was last saved, and how to save them all. */
export interface SavedSizes {
  readonly resume?: ReadonlyMap<number, Snapshot>;
  readonly save?: (snapshots: ReadonlyMap<number, Snapshot>) => void;
}

function scored(formulation: Formulation, subsets: readonly (readonly number[])[]): Found[] {
  return withObjective(formulation, (objective) =>
    subsets.map((subset) => ({ subset, value: objective.score(subset), source: 'start', formulation })),
  );
}

/** The subset of --start, which may have any size up to the largest. */
export async function startAtAnySize({ question, size: largest }: Formulation): Promise<Found | undefined> {
  const picks = await readStart(question);
  if (!picks) return undefined;
  const size = unitsOf(question, picks).length;
  if (size > largest) refuseStart(`it has ${size} members, and the size is at most ${largest}`);
  const formulation = formulate(question, size);
  return scored(formulation, [acceptStart(formulation, picks)])[0];
}

/** A time slice for the first of `count` sizes. The leading size gets half of what is left, and the others share equally. */
function slice(deadline: number | undefined, count: number, leading: boolean): number | undefined {
  const parts = leading ? Math.min(2, count) : count;
  return deadline === undefined ? undefined : Date.now() + (deadline - Date.now()) / parts;
}

export async function solveUpTo(
  largest: Formulation,
  hooks: Hooks,
  began: number,
  { resume, save }: SavedSizes = {},
): Promise<Result> {
  const { question } = largest;
  const reporter = new Reporter(hooks, began);
  const { deadline, nodes: nodeLimit } = reporter.limitsOf(question);
  const start = await startAtAnySize(largest);
  const snapshots = new Map(resume);
  const known = [...snapshots.keys(), ...(start ? [start.formulation.size] : [])];
  const sizes = ascending(new Set([...(await sizesToSearch(largest)), ...known]));
  const standings = new Standings(question, sizes);
  for (const [size, { subsets }] of snapshots)
    if (subsets.length > 0) standings.rank(size, scored(formulate(question, size), subsets));

  const snapshotSeconds = save ? withDefaults(question.search).checkpointInterval : Infinity;
  let saveDue = 0;
  let nodes = 0;
  /** Goes on with one size, and says whether it has a subset. */
  const searchSize = async (size: number, limits: RunPlan['limits'], alone = false): Promise<boolean> => {
    const formulation = size === largest.size ? largest : standings.formulationAt(size);
    const before = snapshots.get(size);
    const finding = await search(formulation, hooks, {
      limits,
      alone,
      cutoff: standings.cutoffFor(size),
      // A thread that was ended in mid-step has reported subsets that its last snapshot lacks.
      starts: [...(start ? [start] : []), ...standings.solutions]
        .filter((found) => found.formulation.size === size)
        .map(({ subset }) => subset),
      resume: before,
      snapshotSeconds,
      onSnapshot(snapshot) {
        snapshots.set(size, snapshot);
        if (Date.now() < saveDue) return;
        saveDue = Date.now() + (1000 * snapshotSeconds) / 2;
        save?.(snapshots);
      },
      onFinding(standing) {
        standings.record({ ...standing, stop: 'interrupted' });
        reporter.report(standings.combined(() => formulation));
      },
    });
    standings.record(finding);
    if (!alone) nodes += Math.max(1, finding.counts.nodes - (before?.counts.nodes ?? 0));
    return finding.solutions.length > 0;
  };
  const stopped = (): Outcome['stop'] => {
    if (standings.outcomes.size === 0) return undefined;
    if (hooks.signal?.aborted) return 'interrupted';
    if (Date.now() >= (deadline ?? Infinity)) return 'time-limit';
    return nodes >= (nodeLimit ?? Infinity) && nodes > 0 ? 'node-limit' : undefined;
  };

  // The heuristics alone look for the largest size that has a subset, so that there is an answer and a cutoff early.
  const probe = (size: number): Promise<boolean> => searchSize(size, { deadline, nodes: 0 }, true);
  if (start) await probe(start.formulation.size);
  if (sizes.length > 1 && !resume) await lastWhere(sizes.length, async (i) => !stopped() && probe(sizes[i]));

  for (let open = standings.openSizes(); open.length > 0 && !stopped(); open = standings.openSizes())
    for (const i of range(open.length)) {
      if (stopped()) break;
      const nodesLeft = nodeLimit === undefined ? undefined : nodeLimit - nodes;
      await searchSize(open[i], { deadline: slice(deadline, open.length - i, i === 0), nodes: nodesLeft });
    }
  save?.(snapshots);
  const stop = standings.openSizes().length > 0 ? stopped() : undefined;
  // Without any subset, the smallest size says best what is in the way.
  return reporter.finish(standings.combined(() => formulate(question, sizes[0]), stop));
}
