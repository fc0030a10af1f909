import type { Result, SweepResult } from '@entropick/core';
import { annotatedCsv, resultGeoJson, sweepCsv } from '@entropick/report';
import { reportPage } from '@entropick/report/figures';
import { button, element } from '../dom.js';
import { withInlineFiles } from '../inline-files.js';
import type { Problem } from '../problem.js';
import { type ProblemRecord, recordOf } from './record.js';

type Download = [label: string, name: string, content: (record: ProblemRecord) => string | Promise<string>];

/** Without it, Excel takes UTF-8 for a legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

function downloadsOf(content: Result | SweepResult, problem: Problem): Download[] {
  const common: Download[] = [
    ['Report', 'report.html', ({ command }) => reportPage(document, content, command)],
    ['JSON', 'result.json', ({ options }) => JSON.stringify({ ...content, problem: options }, null, 2)],
  ];
  if ('results' in content)
    return [['CSV', 'sizes.csv', ({ command }) => BYTE_ORDER_MARK + sweepCsv(content, command)], ...common];
  const geoJson: Download = ['GeoJSON', 'sites.geojson', ({ command }) => resultGeoJson(content, command)];
  return [
    ['CSV', 'chosen.csv', ({ command }) => BYTE_ORDER_MARK + annotatedCsv(content, command)],
    ...(content.explanation?.sites.some(({ x }) => x !== undefined) ? [geoJson] : []),
    ...common,
    [
      'Problem, with its data',
      'problem.json',
      async () => JSON.stringify({ formatVersion: 1, ...(await withInlineFiles(problem)) }, null, 2),
    ],
  ];
}

/** Each file records the problem that produced it. */
export function downloadButtons(content: Result | SweepResult, problem: Problem): HTMLElement {
  const buttons = downloadsOf(content, problem).map(([label, name, make]) =>
    button(label, async () => {
      const href = URL.createObjectURL(new Blob([await make(await recordOf(problem))]));
      element('a', { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }),
  );
  return element('div', { className: 'buttons', role: 'group', ariaLabel: 'Download' }, 'Download:', ...buttons);
}
