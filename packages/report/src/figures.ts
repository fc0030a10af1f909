// Builds DOM nodes in any document, so the saved report and the web page show the same thing. Text is never parsed as HTML.
import type { Result, SweepResult } from '@entropick/core';
import { baselineChart, designCharts, historyChart, MOST_BARS, sweepChart, unexplainedCharts } from './charts.js';
import { siteMap } from './map.js';
import { memberTables, resultTables, sweepTable, type Table } from './tables.js';
import { brief, certainty, facts, headline, plainlyProven } from './words.js';

export { historyChart };

export const REPORT_STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1e293b; max-width: 760px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.7rem; line-height: 1.2 } h2 { font-size: 1.15rem; margin: 2rem 0 .4rem; break-after: avoid }
.certainty { padding: .6rem .9rem; border-left: 5px solid #b45309; background: #fffbeb; font-weight: 600 }
.certainty.proven { border-color: #047857; background: #ecfdf5 }
.chosen { display: flex; flex-wrap: wrap; gap: .35rem; padding: 0; list-style: none }
.chosen li { border: 1px solid #c2410c; border-radius: 4px; padding: 0 .45rem }
dl { display: grid; grid-template-columns: auto 1fr; gap: .1rem 1rem } dt { color: #475569; white-space: nowrap } dd { margin: 0 }
.scroll { overflow-x: auto } table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal }
th, td { text-align: left; padding: .15rem 1.2rem .15rem 0; border-bottom: 1px solid #e2e8f0; vertical-align: top }
svg { max-width: 100%; height: auto; display: inline-block } figure, tr { margin: 0; break-inside: avoid }
@media screen { figure { overflow-x: auto } figure > svg[width="720"]:not([aria-label^="Map"]) { min-width: 560px } }
figcaption { color: #475569; font-size: .9rem } pre { white-space: pre-wrap; background: #f1f5f9; padding: .6rem }
@media print { body { margin: 0; max-width: none; font-size: 11pt } .scroll { overflow: visible } }`;

type Child = Node | string | undefined;

class Builder {
  constructor(readonly document: Document) {}

  /** The tag may carry classes, as in "p.certainty". */
  make(tag: string, ...children: (Child | Child[])[]): HTMLElement {
    const [name, ...classes] = tag.split('.');
    const element = this.document.createElement(name);
    if (classes.length > 0) element.className = classes.join(' ');
    for (const child of children.flat())
      if (child !== undefined)
        element.append(typeof child === 'string' ? this.document.createTextNode(child) : child);
    return element;
  }

  figure(title: string, pictures: Element | Element[] | undefined, caption: string): Child[] {
    return pictures
      ? [this.make('h2', title), this.make('figure', pictures, this.make('figcaption', caption))]
      : [];
  }

  table({ title, columns, rows }: Table): Child[] {
    const row = (tag: string, cells: Table['rows'][number]): HTMLElement =>
      this.make(
        'tr',
        cells.map((cell) => this.make(tag, String(cell))),
      );
    return [
      this.make('h2', title),
      this.make(
        'div.scroll',
        this.make(
          'table',
          this.make('thead', row('th', columns)),
          this.make(
            'tbody',
            rows.map((cells) => row('td', cells)),
          ),
        ),
      ),
    ];
  }
}

function pictures(build: Builder, result: Result): Child[] {
  const { document } = build;
  const { explanation, details, objective } = result;
  if (!explanation || objective === null) return [];
  const { sites, randomScores } = explanation;
  const has = (role: string): boolean => sites.some((site) => site.role === role);
  const legend = `Large orange dots are chosen, and small grey ones are not.${has('included') ? ' Purple squares were included.' : ''}${has('target') ? ' Green triangles are targets.' : ''}`;
  const others = sites.filter(({ role }) => role !== 'chosen' && role !== 'included');
  const mean = others.reduce((sum, site) => sum + (site.unexplained ?? 0), 0) / others.length;
  const cut = others.length > MOST_BARS ? ` The ${MOST_BARS} least explained of ${others.length} are shown.` : '';
  const median = randomScores[randomScores.length >> 1];
  const random =
    median === undefined
      ? 'No random choice was feasible.'
      : `It scores ${brief(objective - median)} above the median of ${randomScores.length} random choices.`;
  return [
    ...build.figure('Map', siteMap(document, explanation), legend),
    ...build.figure(
      'The design',
      details.runs && designCharts(document, details.runs),
      'Each dot says how many runs have that setting.',
    ),
    ...build.figure(
      'What is left unexplained',
      unexplainedCharts(document, sites),
      `The share of each other site's variance that the chosen sites cannot predict: ${brief(100 * mean)}% on average.${cut}`,
    ),
    ...build.figure('Beside other ways to choose', baselineChart(document, result), random),
  ];
}

export function resultView(document: Document, result: Result, heading = 'h1'): HTMLElement {
  const build = new Builder(document);
  const { selected, notes, statistics, details } = result;
  const proof = 'No subset scores above the bound. Where it meets the best found, the answer is proven.';
  return build.make(
    'article',
    build.make(heading, headline(result)),
    build.make(plainlyProven(result) ? 'p.certainty.proven' : 'p.certainty', certainty(result)),
    selected && !details.runs
      ? build.make(
          'ul.chosen',
          selected.filter((name) => !details.included?.includes(name)).map((name) => build.make('li', name)),
        )
      : undefined,
    details.included && !details.runs ? build.make('p', `In place: ${details.included.join(', ')}.`) : undefined,
    build.make(
      'dl',
      facts(result).flatMap(([label, value]) => [build.make('dt', label), build.make('dd', value)]),
    ),
    pictures(build, result),
    [...resultTables(result), ...memberTables(result)].flatMap((table) => build.table(table)),
    build.figure('The proof over time', selected ? historyChart(document, statistics.history) : undefined, proof),
    notes.length > 0
      ? [
          build.make('h2', 'Notes'),
          build.make(
            'ul',
            notes.map((note) => build.make('li', note)),
          ),
        ]
      : [],
  );
}

function sweepView(document: Document, sweep: SweepResult): HTMLElement {
  const build = new Builder(document);
  const open = sweep.results.filter((result) => !plainlyProven(result)).length;
  const last = sweep.results.findLast(({ selected }) => selected);
  return build.make(
    'article',
    build.make('h1', `The best choice at each size from ${sweep.sizes[0]} to ${sweep.sizes.at(-1)}`),
    open === 0
      ? build.make('p.certainty.proven', 'Proven best at every size.')
      : build.make(
          'p.certainty',
          `${open} of ${sweep.sizes.length} sizes have no fully proven answer: see the table.`,
        ),
    build.figure(
      'The score by size',
      sweepChart(document, sweep),
      'A blue line reaches up to the bound where a size is not proven.',
    ),
    build.table(sweepTable(sweep)),
    last && resultView(document, last, 'h2'),
  );
}

/** Any other command's output: a title, some sentences and tables. */
export interface Sheet {
  readonly title: string;
  readonly sentences: readonly string[];
  readonly tables: readonly Table[];
}

/** A whole page that needs no network and runs no script. */
export function reportPage(document: Document, content: Result | SweepResult | Sheet, command?: string): string {
  const build = new Builder(document);
  const view =
    'results' in content
      ? sweepView(document, content)
      : 'tables' in content
        ? build.make(
            'article',
            build.make('h1', content.title),
            content.sentences.map((sentence) => build.make('p', sentence)),
            content.tables.flatMap((table) => build.table(table)),
          )
        : resultView(document, content);
  const main = build.make(
    'main',
    view,
    command === undefined ? [] : [build.make('h2', 'To reproduce this'), build.make('pre', command)],
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Entropick report</title><style>${REPORT_STYLE}</style></head>
<body>${main.outerHTML}</body></html>
`;
}
