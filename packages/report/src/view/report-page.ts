import type { DesignExplanation, Result, SweepResult } from '@entropick/core';
import type { Table } from '../tables.js';
import { Builder, type Child } from './builder.js';
import { worthPictures } from './design-worth.js';
import { chartFile, type LineChart, lineChart } from './line-chart.js';
import { resultView } from './result-view.js';
import { REPORT_STYLE } from './style.js';
import { sweepView } from './sweep-view.js';

/** Any other command's output: a title, some sentences, tables and perhaps a chart. */
export interface Sheet {
  readonly title: string;
  readonly sentences: readonly string[];
  readonly tables: readonly Table[];
  readonly chart?: LineChart;
  readonly design?: DesignExplanation;
}

function chartView(build: Builder, chart: LineChart): Child[] {
  const { document } = build;
  const link = build.make('a', 'Save as SVG');
  link.setAttribute('download', `${chart.file}.svg`);
  link.setAttribute('href', `data:image/svg+xml;charset=utf-8,${encodeURIComponent(chartFile(document, chart))}`);
  const pictures = build.atBothWidths((width) => lineChart(document, chart, width));
  return [...build.figure(chart.title, pictures, chart.caption), build.make('p', link)];
}

function viewOf(build: Builder, content: Result | SweepResult | Sheet): Child[] {
  const { document } = build;
  if ('results' in content) {
    const last = content.results.findLast(({ selected }) => selected);
    return [sweepView(document, content), last && resultView(document, last, 'h2')];
  }
  if (!('tables' in content)) return [resultView(document, content)];
  const sentences = content.sentences.map((sentence) => build.make('p', sentence));
  return [
    build.make(
      content.chart ? 'article.broad' : 'article',
      build.make('h1', content.title),
      sentences,
      content.chart && chartView(build, content.chart),
      content.tables.flatMap((table) => build.table(table)),
      worthPictures(build, content.design),
    ),
  ];
}

/** A whole page that needs no network and runs no script. */
export function reportPage(document: Document, content: Result | SweepResult | Sheet, command?: string): string {
  const build = new Builder(document);
  const main = build.make(
    'main',
    viewOf(build, content),
    command === undefined ? [] : [build.heading('To reproduce this'), build.make('pre', command)],
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Entropick report</title><style>${REPORT_STYLE}</style></head>
<body>${main.outerHTML}</body></html>
`;
}
