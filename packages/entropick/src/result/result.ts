import {
  type Alternative,
  type Details,
  type HistoryPoint,
  type Member,
  type Objective,
  OPTIMALITY_GAP,
  type Progress,
  type Remark,
  type Result,
  type Solution,
  type Status,
  type Words,
} from '@entropick/core';
import { mention, note, noted, Phrase, propose, say, type Text } from '@entropick/core/internal';
import type { Outcome } from '@entropick/scheduler';
import { settingsOf } from '../design/settings.js';
import { worthOf } from '../design/worth.js';
import { inWholeGrid } from '../grid/whole-grid.js';
import { type Formulation, withObjective } from '../problem/formulation.js';
import { lift } from '../problem/model.js';
import { hasBound, noBoundNote } from '../problem/unbounded.js';
import { accuracyOf } from './accuracy.js';
import { breaches, describeAnswer, type Listing, listingOf, namesOf, orNull } from './audit.js';
import { explain, explainDesign } from './explain.js';
import { checkBound } from './false-bounds.js';
import { bestSwaps, LATE } from './members.js';
import { overfitRemarks } from './neighbours.js';
import { overtime } from './overtime.js';
import { wordingOf } from './wording.js';

/** A subset, with the formulation whose variables it lists. */
export interface Found extends Solution {
  readonly formulation: Formulation;
}

/** Where a search stands, or the searches of several sizes together. */
export interface Finding extends Outcome {
  readonly solutions: readonly Found[];
  /** That of the best subset, if there is one. */
  readonly formulation: Formulation;
}

export interface Timeline {
  readonly seconds: number;
  readonly history: readonly HistoryPoint[];
}

/** An `interim` result has no substitutes, and only an `explained` one has what pictures need. */
export type Depth = 'interim' | 'final' | 'explained';

export function toProgress(
  { formulation, solutions, bound, counts, explored }: Finding,
  seconds: number,
): Progress {
  const [best] = solutions;
  const steps = Object.values(counts.plugins).reduce((sum, plugin) => sum + (plugin.steps ?? 0), 0);
  return {
    seconds,
    objective: orNull(best?.value),
    bound: orNull(bound),
    gap: best && orNull(bound) !== null ? bound - best.value : null,
    selected: best ? namesOf(formulation.question, lift(formulation, best.subset)) : null,
    nodes: counts.nodes,
    ...(steps > 0 && { steps }),
    explored,
  };
}

function pluginNotes({ counts }: Finding, named: boolean): Text[] {
  return Object.entries(counts.plugins).flatMap(([name, { failures, declined, calls, reason }]): Text[] => {
    if (failures > 0)
      return [
        `"${name}" failed ${failures} time${failures > 1 ? 's' : ''} (${reason}). Nothing was pruned on its word there.`,
      ];
    return named && declined > 0 && declined === calls
      ? [say`"${name}" declined every node (${reason}). Try ${propose('bound', 'auto')}.`]
      : [];
  });
}

const coded = (code: string, notes: readonly Text[]): Remark[] => notes.map((text) => note(code, text));

function frequencies(alternatives: readonly Alternative[]): { name: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const { selected } of alternatives)
    for (const name of new Set(selected)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

/** Each subset is scored afresh, and checked against the user's own conditions. */
function audited(
  { solutions, formulation: leading }: Finding,
  leadingObjective: Objective,
): (Alternative & Listing)[] {
  const answers: (Alternative & Listing)[] = [];
  for (const formulation of new Set(solutions.map((found) => found.formulation))) {
    const audit = (objective: Objective): void =>
      solutions.forEach((found, rank) => {
        if (found.formulation !== formulation) return;
        const picks = lift(formulation, found.subset);
        const [breach] = breaches(formulation.question, formulation, picks);
        if (breach) throw new Error(`The search returned a subset that is not feasible: ${String(breach)}.`);
        answers[rank] = { objective: objective.score(found.subset), ...listingOf(formulation.question, picks) };
      });
    if (formulation === leading) audit(leadingObjective);
    else withObjective(formulation, audit);
  }
  return answers;
}

type Verdict = Pick<Result, 'status' | 'objective' | 'bound' | 'gap'>;

function verdictOn({ stop, bound: highest, formulation }: Finding, objective: number | undefined): Verdict {
  if (objective === undefined)
    return { status: stop ?? 'infeasible', objective: null, bound: stop ? orNull(highest) : null, gap: null };
  const { best, gap: allowed = 0 } = formulation.question.search;
  const bound = orNull(Math.max(highest, objective));
  const gap = bound === null ? null : bound - objective;
  // Under a loose gap the runners-up are not proven, even where the first is.
  const proven = gap !== null && gap <= OPTIMALITY_GAP && (!best || allowed <= OPTIMALITY_GAP);
  const closed: Status = proven ? 'optimal' : 'gap-limit';
  return { status: stop ?? closed, objective, bound, gap };
}

const NO_TIME_FOR_MEMBERS = note(
  'no-substitutes',
  'The time limit left no time to look for substitutes.',
  'timeLimit',
);

/** The best subset's substitutes. A swap that beats the bound shows that the bound is false. */
function membersOf(finding: Finding, objective: Objective, verdict: Verdict, result: Result): Partial<Result> {
  const { formulation, solutions, providers } = finding;
  const isLate = overtime(formulation.question, result.seconds, 'members');
  const swaps = bestSwaps(formulation, objective, solutions[0].subset, isLate);
  if (swaps === LATE) return noted([...result.remarks!, NO_TIME_FOR_MEMBERS]);
  const members = swaps?.map(({ subset, ...member }): Member => {
    if (subset && verdict.gap !== null)
      checkBound(formulation, providers, { subset, excess: -member.loss! - verdict.gap });
    return member;
  });
  return members ? { members } : {};
}

/** A plugin may have copied the parts and replaced the text, so the parts count only where they agree with it. */
function adviceOf(words: Words, details: Details, text: string): Text {
  const phrase = new Phrase(words.adviceParts?.(details) ?? []);
  return String(phrase) === text ? phrase : text;
}

function remarksOn(finding: Finding, rounding: readonly Remark[], details: Details): Remark[] {
  const { reader, search, criterion } = finding.formulation.question;
  const count = finding.solutions.length;
  const few = !finding.stop && count > 0 && count < (search.best ?? 1);
  const advice = count > 0 && criterion.words?.advice?.(details);
  return [
    ...reader.remarks,
    ...coded('search', finding.notes),
    ...(finding.stop && !hasBound(finding.formulation) ? [noBoundNote(finding.formulation)] : []),
    ...coded('plugin', pluginNotes(finding, search.bound !== undefined && search.bound !== 'auto')),
    ...coded('few-subsets', few ? [say`Only ${count} subsets qualify, so ${mention('best')} lists no more.`] : []),
    ...rounding,
    ...overfitRemarks(finding.formulation.question, details),
    ...(advice ? [note('advice', adviceOf(criterion.words!, details, advice), 'criterion')] : []),
  ];
}

function statisticsOf(
  finding: Finding,
  { objective, bound }: Verdict,
  { seconds, history }: Timeline,
): Result['statistics'] {
  const { dataset, exclude, targets } = finding.formulation.question;
  const { fathomed, plugins } = finding.counts;
  return {
    candidates: dataset.names.list.length - new Set([...exclude, ...targets]).size,
    providers: [...finding.providers],
    threads: finding.threads,
    rootBound: orNull(finding.rootBound),
    explored: finding.explored,
    fathomed,
    plugins,
    history: [...history, { seconds, objective, bound }],
  };
}

function detailsOf(
  { formulation, solutions, firstScores }: Finding,
  objective: Objective,
  { bound }: Verdict,
): Details {
  if (solutions.length === 0) return {};
  const greedy = orNull(firstScores.greedy);
  const picks = lift(formulation, solutions[0].subset);
  const inDoubt = new Set(formulation.question.reader.remarks.flatMap(({ candidates = [] }) => candidates));
  const doubted = [...new Set(namesOf(formulation.question, picks))].filter((name) => inDoubt.has(name));
  const { noun } = formulation.question.dataset;
  return {
    ...(noun && { noun }),
    ...describeAnswer(formulation, objective, picks, bound ?? Infinity),
    ...(doubted.length > 0 && { doubted }),
    ...(greedy !== null && { greedy }),
  };
}

export function toResult(finding: Finding, timeline: Timeline, depth: Depth): Result {
  const { formulation, solutions } = finding;
  const { question } = formulation;
  const ranked = question.search.best !== undefined;
  return withObjective(formulation, (objective) => {
    const answers = audited(finding, objective);
    const verdict = verdictOn(finding, answers.at(0)?.objective);
    const ownSubsets = solutions
      .filter(({ formulation: { size } }) => size === formulation.size)
      .map(({ subset }) => subset);
    const { remarks: rounding, decimals } = accuracyOf(formulation, ownSubsets);
    const details: Details = {
      ...detailsOf(finding, objective, verdict),
      ...(decimals !== undefined && { decimals }),
      ...(ranked && { frequency: frequencies(answers) }),
    };
    const { objective: _score, ...listing } = answers.at(0) ?? {
      objective: null,
      selected: null,
      indices: null,
      inputRows: null,
    };
    const { status, ...scores } = verdict;
    const result: Result = {
      formatVersion: 1,
      status,
      criterion: question.criterion.name,
      ...scores,
      ...listing,
      nodes: finding.counts.nodes,
      seconds: timeline.seconds,
      ...noted(remarksOn(finding, rounding, details)),
      details,
      statistics: statisticsOf(finding, verdict, timeline),
      ...(question.dataset.fit && { fit: question.dataset.fit }),
      ...(ranked && { alternatives: answers }),
    };
    if (verdict.objective === null) return result;
    if (question.criterion.words) result.wording = wordingOf(question, details, verdict.objective, verdict.gap);
    if (depth === 'interim') return inWholeGrid(question, result);
    const picks = lift(formulation, solutions[0].subset);
    const worth = worthOf(formulation, picks);
    Object.assign(result, noted([...result.remarks!, ...worth.remarks]));
    // The best substitute in a sample of a grid need not be the best one.
    if (!question.dataset.design?.onGrid?.isSample)
      Object.assign(result, membersOf(finding, objective, verdict, result));
    Object.assign(details, worth.details, settingsOf(formulation, result));
    if (depth === 'explained')
      result.explanation = {
        ...explain(formulation, objective, result),
        ...explainDesign(formulation, picks, worth),
      };
    return inWholeGrid(question, result);
  });
}
