import type { Remark, Result } from '@entropick/core';
import { resultTables } from '../tables.js';
import { certainty, facts, headline, isAssured, nounOf } from '../words.js';
import { Builder, type Child } from './builder.js';
import { baselineChart, designCharts, historyChart, unexplainedBars, variogramChart } from './charts.js';
import { worthPictures } from './design-worth.js';
import { siteMap } from './map.js';
import { leastKnown, memberRows, plainSentences } from './plain-words.js';

/** What a live page adds to a view. */
export interface Controls {
  /** A note, in the page's own terms. */
  reword?(text: string, remark: Remark): Child[];
  /** Stands between the answer and its pictures. */
  readonly actions?: Node;
  /** Ends a member's row. */
  memberAction?(name: string): Node;
  readonly mapHint?: string;
}

const MOST_BARS = 12;

function sitePictures(build: Builder, result: Result, mapHint = ''): Child[] {
  const { document } = build;
  const { explanation, details } = result;
  const left = leastKnown(result);
  const map = explanation && siteMap(document, explanation, details.existing);
  if (map)
    return build.figure(
      'Map',
      map,
      `${left.length > 0 ? 'The darker a site, the less the chosen ones tell about it. ' : ''}${mapHint}`,
    );
  if (left.length === 0) return [];
  return build.figure(
    'What is left unexplained',
    build.atBothWidths((width) => unexplainedBars(document, left.slice(0, MOST_BARS), width)),
    `The share of each ${nounOf(details)}'s variance that the chosen ones cannot predict${left.length > MOST_BARS ? `, for the ${MOST_BARS} worst of ${left.length}` : ''}.`,
  );
}

function members(build: Builder, result: Result, { memberAction }: Controls): Child[] {
  const { columns, rows } = memberRows(result);
  if (rows.length === 0) return [];
  const table = memberAction
    ? { columns: [...columns, 'change'], rows: rows.map((row) => [...row, memberAction(row[0])]) }
    : { columns, rows };
  const noun = nounOf(result.details);
  const key = `Unique is the share of each ${noun}’s variance that the other chosen ones cannot predict. It stands for the ${noun}s that follow it more closely than any other chosen one. `;
  return [
    ...build.table({ title: 'Why each one, and its substitute', ...table }, true),
    build.make(
      'p.aside',
      `${columns.includes('unique') ? key : ''}The substitute is the best single swap if that one cannot be had.`,
    ),
  ];
}

function evidence(build: Builder, result: Result): Child[] {
  const { document } = build;
  const { explanation, statistics, selected } = result;
  if (!selected) return [];
  const random = explanation?.randomScores.length;
  return [
    ...build.figure(
      'Beside other ways to choose',
      explanation && build.atBothWidths((width) => baselineChart(document, result, width)),
      random
        ? `Further right is better. Each grey tick is one of ${random} random choices.`
        : 'No random choice was feasible.',
    ),
    ...build.figure(
      'The proof over time',
      build.atBothWidths((width) => historyChart(document, statistics.history, width)),
      'No subset scores above the bound. Where it meets the best found, the answer is proven.',
    ),
  ];
}

/** What may change the answer goes first. A remark that an earlier release stored has its severity in its text alone. */
const isUrgent = ({ code, text, severity }: Remark): boolean =>
  (severity ? severity === 'warning' : text.startsWith('Warning:')) ||
  ['advice', 'infeasible', 'rounding'].includes(code);

export function resultView(
  document: Document,
  result: Result,
  heading = 'h1',
  controls: Controls = {},
): HTMLElement {
  const build = new Builder(document, Number(/\d/.exec(heading)?.[0] ?? 1) + 1);
  const { selected, notes, details, explanation } = result;
  const remarks = result.remarks ?? notes.map((text) => ({ code: 'other', text }));
  const worded = (remark: Remark): Child[] => controls.reword?.(remark.text, remark) ?? [remark.text];
  const tables = resultTables(result).map((table) => build.table(table));
  const minor = build.list('ul.notes', remarks.filter((remark) => !isUrgent(remark)).map(worded));
  return build.make(
    'article',
    build.make(heading, headline(result)),
    build.make(isAssured(result) ? 'p.certainty.proven' : 'p.certainty', certainty(result)),
    details.runs
      ? tables.shift()
      : build.list('ul.chosen', selected?.filter((name) => !details.included?.includes(name)) ?? []),
    details.included && !details.runs ? build.make('p', `In place: ${details.included.join(', ')}.`) : undefined,
    remarks.filter(isUrgent).map((remark) => build.make('p.warning', worded(remark))),
    build.list('ul.plainly', plainSentences(result)),
    controls.actions,
    sitePictures(build, result, controls.mapHint),
    build.figure(
      'The fitted kernel',
      explanation?.variogram &&
        build.atBothWidths((width) => variogramChart(document, explanation.variogram!, width)),
      'How much two pilot values differ, by their distance. Each dot is a mean over pairs, and larger for more. If the dots stray from the fitted line, try another kernel or a trend.',
    ),
    tables.flat(),
    build.figure(
      'The design',
      explanation && details.runs && designCharts(document, details.runs),
      'Each dot says how many runs have that setting.',
    ),
    worthPictures(build, explanation?.design),
    members(build, result, controls),
    build.heading('The figures'),
    build.make(
      'dl',
      facts(result).flatMap(([label, value]) => [build.make('dt', label), build.make('dd', value)]),
    ),
    evidence(build, result),
    minor && [build.heading('Notes'), minor],
  );
}
