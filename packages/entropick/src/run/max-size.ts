// --max-size: a search for each size, from the largest down, each with the best so far as its cutoff.
import { isInputError, OPTIMALITY_GAP, range, type Result } from '@entropick/core';
import { formulate } from '../problem/formulate.js';
import { countOf, type Question } from '../problem/question.js';
import { orNull } from '../result/audit.js';
import { frequencies } from '../result/result.js';
import { wordingOf } from '../result/wording.js';
import { type Hooks, run } from './run.js';

const isSettled = ({ status }: Result): boolean => ['optimal', 'gap-limit', 'infeasible'].includes(status);
const byScore = (a: { objective: number | null }, b: { objective: number | null }): number =>
  (b.objective ?? -Number.MAX_VALUE) - (a.objective ?? -Number.MAX_VALUE);

export function largestSize(question: Question): number {
  const { options, dataset, exclude, targets, groups } = question;
  const barred = countOf(question, [...new Set([...exclude, ...targets])]);
  const made = dataset.existing?.length ?? 0;
  const available = groups
    ? groups.length - barred
    : (dataset.names.list.length - barred - made) * (options.replicates ?? 1) + made;
  return Math.max(1, Math.min(options.maxSize!, available));
}

/** The latest result of each size, as one. `stop` is why some size is still open, and `unseen` that one has no result. */
function combine(
  question: Question,
  results: readonly Result[],
  stop: Result['status'] | undefined,
  unseen: boolean,
): Result {
  const ranked = results.toSorted(byScore);
  // Without any subset, the smallest size says best what is in the way.
  const best = ranked[0].selected ? ranked[0] : results.at(-1)!;
  const bounds = results.filter(({ status }) => status !== 'infeasible').map(({ bound }) => bound ?? Infinity);
  const highest = unseen ? Infinity : Math.max(...bounds);
  const bound = Number.isFinite(highest) ? highest : null;
  const gap = bound === null || best.objective === null ? null : bound - best.objective;
  const loose =
    results.some(({ status }) => status === 'gap-limit') &&
    (gap! > OPTIMALITY_GAP || question.options.best !== undefined);
  const alternatives =
    best.alternatives &&
    ranked
      .flatMap((result) => result.alternatives!)
      .sort(byScore)
      .slice(0, question.options.best);
  const remarks = best.remarks!.filter(({ code }) => code !== 'few-subsets');
  const details = { ...best.details, ...(alternatives && { frequency: frequencies(alternatives) }) };
  if (details.dEfficiencyFloor !== undefined)
    details.dEfficiencyFloor =
      best.gap && gap !== null
        ? details.dEfficiencyFloor ** (gap / best.gap)
        : Number(gap === best.gap) * details.dEfficiencyFloor;
  return {
    ...best,
    status: stop ?? (best.selected ? (loose ? 'gap-limit' : 'optimal') : 'infeasible'),
    bound,
    gap,
    nodes: results.reduce((sum, { nodes }) => sum + nodes, 0),
    seconds: Math.max(...results.map(({ seconds }) => seconds)),
    notes: remarks.map(({ text }) => text),
    remarks,
    details,
    ...(best.wording && { wording: wordingOf(question, details, best.objective!, gap) }),
    ...(alternatives && { alternatives }),
  };
}

export async function solveUpTo(question: Question, hooks: Hooks, began: number): Promise<Result> {
  const { options, constraints, costs } = question;
  const { best = 1, timeLimit = Infinity, nodeLimit = Infinity } = options;
  const largest = largestSize(question);
  // The score never falls, so only a side condition, or the runners-up, can make a smaller subset matter.
  const free = constraints.length === 0 && !costs && options.minDistance === undefined && best === 1;
  let smallest = free ? largest : Math.min(largest, Math.max(1, countOf(question, question.include)));
  const results = new Map<number, Result>();
  const now = (stop?: Result['status'], latest?: [number, Result]): Result => {
    const all = new Map([...results, ...(latest ? [latest] : [])]);
    return combine(question, [...all.values()], stop, all.size <= largest - smallest);
  };
  const elapsed = (): number => (Date.now() - began) / 1000;
  const openSizes = (): number[] =>
    range(largest + 1)
      .slice(smallest)
      .reverse()
      .filter((size) => !results.has(size) || !isSettled(results.get(size)!));
  let nodes = 0;
  for (let sizes = openSizes(); sizes.length > 0; sizes = openSizes()) {
    for (const size of sizes) {
      const stop = hooks.signal?.aborted
        ? 'interrupted'
        : elapsed() >= timeLimit
          ? 'time-limit'
          : nodes >= nodeLimit
            ? 'node-limit'
            : undefined;
      if (stop && results.size > 0) return now(stop);
      const others = [...results]
        .filter(([other]) => other !== size)
        .flatMap(
          ([, result]): { objective: number | null }[] => result.alternatives ?? (result.selected ? [result] : []),
        );
      const limits = {
        cutoff: others.sort(byScore)[best - 1]?.objective ?? options.cutoff,
        // Half of what is left, so that every size gets a turn. The open ones are then tried again.
        timeLimit:
          options.timeLimit === undefined
            ? undefined
            : size === sizes.at(-1)
              ? timeLimit
              : (elapsed() + timeLimit) / 2,
        nodeLimit: options.nodeLimit === undefined ? undefined : nodeLimit - nodes,
      };
      let formulation;
      try {
        formulation = formulate({ ...question, options: { ...options, ...limits } }, size);
      } catch (error) {
        // Too few for the model, or for --top.
        if (size === largest || !isInputError(error) || !['size', 'top'].includes(error.option!)) throw error;
        smallest = size + 1;
        break;
      }
      const earlier = results.get(size);
      const interim: Hooks['onInterim'] = (make) => hooks.onInterim?.(() => now('interrupted', [size, make()]));
      const result = await run(
        formulation,
        { ...hooks, onInterim: interim },
        {
          began,
          hints: (earlier?.alternatives ?? [earlier]).flatMap((known) => (known?.indices ? [known.indices] : [])),
        },
      );
      nodes += Math.max(1, result.nodes);
      const bound = isSettled(result)
        ? result.bound
        : orNull(Math.min(result.bound ?? Infinity, earlier?.bound ?? Infinity));
      results.set(size, { ...result, bound, nodes: result.nodes + (earlier?.nodes ?? 0) });
    }
  }
  return now();
}
