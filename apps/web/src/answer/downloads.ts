import type { Result, SweepResult } from '@entropick/core';
import { annotatedCsv, resultGeoJson, sweepCsv, toCsv } from '@entropick/report';
import { reportPage } from '@entropick/report/figures';
import type { Catalogue } from '../catalogue.js';
import { filesOf, type Problem } from '../problem.js';
import { base64Of } from '../upload.js';
import { commandOf } from './command.js';

type Download = [label: string, name: string, content: () => string | Promise<string>];

/** Without it, Excel takes UTF-8 for a legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

async function problemFile(problem: Problem): Promise<string> {
  const inlined = { ...problem };
  for (const [key, { name, blob }] of filesOf(problem)) inlined[key] = { name, base64: await base64Of(blob) };
  return JSON.stringify({ formatVersion: 1, ...inlined }, null, 2);
}

function filesFor(
  content: Result | SweepResult,
  problem: Problem,
  command: string,
): (Download | false | undefined)[] {
  const common: Download[] = [
    ['Report', 'report.html', () => reportPage(document, content, command)],
    ['JSON', 'result.json', () => JSON.stringify({ ...content, problem }, null, 2)],
  ];
  const stored: Download = ['Problem, with its data', 'problem.json', () => problemFile(problem)];
  if ('results' in content)
    return [['CSV', 'sizes.csv', () => BYTE_ORDER_MARK + sweepCsv(content, command)], ...common, stored];
  const { runSheet, sites = [] } = content.explanation ?? {};
  return [
    runSheet && ['Run sheet', 'run-sheet.csv', () => BYTE_ORDER_MARK + toCsv(runSheet.columns, runSheet.rows)],
    ['CSV', 'chosen.csv', () => BYTE_ORDER_MARK + annotatedCsv(content, command)],
    sites.some(({ x }) => x !== undefined) && ['GeoJSON', 'sites.geojson', () => resultGeoJson(content, command)],
    ...common,
    // One size of a sweep starts from the size before it. Solved alone, it may give another choice of the same score.
    problem.sizes === undefined && stored,
  ];
}

/** Each file but the run sheet records the problem that produced it. */
export function downloadsOf(
  content: Result | SweepResult,
  problem: Problem,
  catalogue: Catalogue,
): { label: string; save(): Promise<void> }[] {
  const files = filesFor(content, problem, commandOf(problem, catalogue)).filter(
    (file) => file !== false && file !== undefined,
  );
  return files.map(([label, name, make]) => ({
    label,
    async save() {
      const href = URL.createObjectURL(new Blob([await make()]));
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },
  }));
}
