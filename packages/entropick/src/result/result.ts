import {
  type Alternative,
  type Details,
  type HistoryPoint,
  OPTIMALITY_GAP,
  type Progress,
  type Remark,
  type Result,
  rootNode,
  type Status,
} from '@entropick/core';
import type { Outcome, Standing } from '@entropick/scheduler';
import { accuracyOf, doubtOfInfeasibility } from './accuracy.js';
import { breaches, describeSubset, orNull, withObjective } from './audit.js';
import { explain } from './explain.js';
import type { Formulation } from '../problem/formulate.js';
import { membersOf } from './members.js';
import { wordingOf } from './wording.js';

export function toProgress(
  { question, toInput }: Formulation,
  { solutions, bound, counts, explored }: Standing,
  seconds: number,
): Progress {
  const [best] = solutions;
  const steps = Object.values(counts.plugins).reduce((sum, plugin) => sum + (plugin.steps ?? 0), 0);
  return {
    seconds,
    objective: orNull(best?.value),
    bound: orNull(bound),
    gap: best && orNull(bound) !== null ? bound - best.value : null,
    selected: best ? toInput(best.subset).map((j) => question.dataset.names.list[j]) : null,
    nodes: counts.nodes,
    ...(steps > 0 && { steps }),
    explored,
  };
}

function pluginNotes({ counts }: Standing, named: boolean): string[] {
  return Object.entries(counts.plugins).flatMap(([name, { failures, declined, calls, reason }]) => {
    if (failures > 0)
      return [
        `"${name}" failed ${failures} time${failures > 1 ? 's' : ''} (${reason}). Nothing was pruned on its word there.`,
      ];
    return named && declined > 0 && declined === calls
      ? [`"${name}" declined every node (${reason}). Try --bound auto.`]
      : [];
  });
}

const coded = (code: string, notes: readonly string[]): Remark[] => notes.map((text) => ({ code, text }));

export function frequencies(alternatives: readonly Alternative[]): { name: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const { selected } of alternatives)
    for (const name of new Set(selected)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

/** Scores are computed afresh, and each subset is checked against the user's own constraints. */
export function toResult(
  formulation: Formulation,
  outcome: Outcome,
  seconds: number,
  history: readonly HistoryPoint[],
  extras: { readonly explained?: boolean; readonly interim?: boolean },
): Result {
  const { question, problem } = formulation;
  const { options, dataset } = question;
  const { nodes, ...counts } = outcome.counts;
  const blocks = question.blocks?.length ?? 1;
  const inInput = (answer: Alternative): Alternative => ({
    ...answer,
    indices: answer.indices.map((j) => Math.floor(j / blocks)),
    ...(question.blocks && { blocks: answer.indices.map((j) => (j % blocks) + 1) }),
  });
  return withObjective(formulation, (objective) => {
    const alternatives = outcome.solutions.map(({ subset }): Alternative => {
      const indices = formulation.toInput(subset);
      const [breach] = breaches(formulation, indices);
      if (breach) throw new Error(`The search returned a subset that is not feasible: ${breach}.`);
      return { objective: objective.score(subset), selected: indices.map((j) => dataset.names.list[j]), indices };
    });
    const best: Alternative | undefined = alternatives[0];
    const bound = best || outcome.stop ? orNull(Math.max(outcome.bound, best?.objective ?? -Infinity)) : null;
    const gap = best && bound !== null ? bound - best.objective : null;
    const status: Status =
      outcome.stop ??
      (!best
        ? 'infeasible'
        : gap! <= OPTIMALITY_GAP && (!options.best || (options.gap ?? 0) <= OPTIMALITY_GAP)
          ? 'optimal'
          : 'gap-limit');
    const greedy = orNull(outcome.firstScores.greedy);
    const { notes: accuracyNotes, decimals } = accuracyOf(
      formulation,
      alternatives.map(({ indices }) => indices),
    );
    const fewer =
      !outcome.stop && best && alternatives.length < (options.best ?? 1)
        ? [`Only ${alternatives.length} subsets qualify, so --best lists no more.`]
        : [];
    const details: Details = {
      ...(best && describeSubset(formulation, objective, best.indices, bound ?? Infinity)),
      ...(decimals !== undefined && { decimals }),
      ...(best && greedy !== null && { greedy }),
      ...(options.best !== undefined && { frequency: frequencies(alternatives) }),
    };
    const members = best && !extras.interim ? membersOf(formulation, objective, best.indices) : undefined;
    const advice = best && question.criterion.words?.advice?.(details);
    const remarks = [
      ...question.reader.remarks,
      ...coded('search', outcome.notes),
      ...coded('plugin', pluginNotes(outcome, options.bound !== undefined && options.bound !== 'auto')),
      ...coded('few-subsets', fewer),
      ...coded('rounding', accuracyNotes),
      ...(advice ? [{ code: 'advice', text: advice, option: 'criterion' }] : []),
    ];
    const result: Result = {
      formatVersion: 1,
      status,
      criterion: problem.criterion,
      objective: best?.objective ?? null,
      bound,
      gap,
      selected: best?.selected ?? null,
      indices: best ? inInput(best).indices : null,
      nodes,
      seconds,
      notes: remarks.map(({ text }) => text),
      remarks,
      details,
      ...(best && question.criterion.words && { wording: wordingOf(question, details, best.objective, gap) }),
      statistics: {
        candidates: (dataset.names.list.length - new Set([...question.exclude, ...question.targets]).size) / blocks,
        providers: [...outcome.providers],
        threads: outcome.threads,
        rootBound: orNull(outcome.rootBound),
        explored: outcome.explored,
        ...counts,
        history: [...history, { seconds, objective: best?.objective ?? null, bound }],
      },
      ...(dataset.fit && { fit: dataset.fit }),
      ...(members && { members }),
      ...(options.best !== undefined && { alternatives: alternatives.map(inInput) }),
    };
    if (extras.explained && best) result.explanation = explain(formulation, objective, best.indices, result);
    return result;
  });
}

/** Says why there is no subset, with a smallest conflict where one can be proven. */
export async function explainInfeasible(formulation: Formulation, result: Result): Promise<void> {
  const { problem, question, size } = formulation;
  const { cutoff } = question.options;
  const lp = problem.rows.length > 0 ? await import('@entropick/lp') : undefined;
  const conflict = lp?.conflictingRows(await lp.loadGlpk(), problem.rows, rootNode(problem));
  const fixed = question.include.length + question.exclude.length > 0 ? ', with those included and excluded,' : '';
  const say = (text: string, code = 'infeasible'): void => {
    result.notes.push(text);
    result.remarks?.push({ code, text });
  };
  const doubt = conflict ? undefined : doubtOfInfeasibility(formulation);
  if (doubt) {
    say(doubt, 'rounding');
    result.details.decimals = 0;
  }
  if (conflict?.length) {
    result.details.conflict = conflict;
    say(
      `Infeasible: no subset of size ${size}${fixed} meets ${conflict.length > 1 ? 'these constraints together' : 'this constraint'}: ${conflict.map((name) => `"${name}"`).join(', ')}. Relax ${conflict.length > 1 ? 'one of them' : 'it'}.`,
    );
  } else if (cutoff !== undefined)
    say(
      `Infeasible: no feasible subset of size ${size} reaches the cutoff ${cutoff}. Lower the cutoff, or leave it out.`,
    );
  else
    say(
      `Infeasible: every subset of size ${size}${fixed} breaks a constraint or is singular. Relax the constraints, or change the size.`,
    );
}
