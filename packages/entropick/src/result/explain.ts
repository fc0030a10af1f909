import { type Benefits, brief, type Explanation, type Objective, type Result } from '@entropick/core';
import { runSheetOf } from '../design/run-sheet.js';
import type { Worth } from '../design/worth.js';
import type { Formulation } from '../problem/formulation.js';
import type { Picked } from '../problem/model.js';
import { overtime } from './overtime.js';
import { randomSubsets } from './random-subsets.js';
import { siteReports } from './site-reports.js';

const RANDOM_SUBSETS = 200;
const LEAST_RANDOM_SUBSETS = 3;

function randomScores(formulation: Formulation, objective: Objective, isLate: () => boolean): number[] {
  const { problem, size } = formulation;
  const tries = Math.min(10 * RANDOM_SUBSETS, Math.ceil(3e9 / (size ** 3 + 100 * problem.n)));
  const scores = randomSubsets(formulation, RANDOM_SUBSETS, tries).flatMap((subset, i) =>
    i >= LEAST_RANDOM_SUBSETS && isLate() ? [] : objective.score(subset),
  );
  return scores.filter(Number.isFinite).sort((a, b) => a - b);
}

/** Below this, a difference is rounding. */
const LEAST_GAIN = 1e-9;

function benefitsOf({ question, input }: Formulation, result: Result, random: readonly number[]): Benefits {
  const { criterion, criterionOptions, include, targets } = question;
  const { objective, details, members = [], indices } = result;
  const comparison = {
    objective: objective!,
    picks: indices!.length - include.length,
    targets: targets.length,
    terms: (input.randomBlocks?.plain ?? input).design?.terms.length ?? 0,
    options: criterionOptions,
  };
  const say = (gain: number): string | undefined =>
    gain > LEAST_GAIN
      ? (criterion.words?.benefit?.(gain, comparison) ??
        criterion.words?.gain?.(gain) ??
        `a score ${brief(gain)} higher`)
      : undefined;
  return {
    greedy: say(objective! - (details.greedy ?? NaN)),
    random: say(objective! - random[random.length >> 1]),
    members: members.map(({ loss }) => say(loss ?? NaN) ?? null),
  };
}

interface OwnColumn {
  readonly heading: string;
  cell(candidate: number): string;
}

/** From the main table and the table of sites. A heading that both have is taken from the first. */
function ownColumns(
  { question, members }: Formulation,
  { indices, alternatives = [] }: Result,
): Explanation['own'] {
  const { table, sites, design } = question.dataset;
  const columnsOf = (holder: typeof table): OwnColumn[] =>
    holder?.columns.map((heading, column) => ({ heading, cell: (j) => holder.rows[j]?.cells[column] ?? '' })) ?? [];
  const main =
    design && !members
      ? design.columns.map((heading, column): OwnColumn => ({
          heading,
          cell: (j) => String(design.run(j)[column]),
        }))
      : columnsOf(table);
  const columns = [
    ...main,
    ...columnsOf(sites).filter(({ heading }) => main.every((other) => other.heading !== heading)),
  ];
  if (columns.length === 0) return undefined;
  const wanted = new Set([indices!, ...alternatives.map((other) => other.indices)].flat());
  return {
    columns: columns.map(({ heading }) => heading),
    rows: Object.fromEntries(Array.from(wanted, (j) => [j, columns.map(({ cell }) => cell(j))])),
  };
}

export function explain(formulation: Formulation, objective: Objective, result: Result): Explanation {
  const { question } = formulation;
  const { region, variogram } = question.dataset;
  const random = randomScores(formulation, objective, overtime(question, result.seconds, 'randomScores'));
  return {
    sites: siteReports(question, result.indices!),
    geographic: question.dataset.coordinates?.geographic ?? false,
    ...(question.dataset.coordinates?.crs && { crs: question.dataset.coordinates.crs }),
    ...(region && { region }),
    ...(variogram && { variogram }),
    randomScores: random,
    benefits: benefitsOf(formulation, result, random),
    own: ownColumns(formulation, result),
  };
}

export function explainDesign(
  formulation: Formulation,
  picks: readonly Picked[],
  worth: Worth,
): Pick<Explanation, 'design' | 'runSheet'> {
  const runSheet = runSheetOf(formulation, picks);
  return { ...(worth.explain && { design: worth.explain() }), ...(runSheet && { runSheet }) };
}
