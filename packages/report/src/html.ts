import type { Result, SweepResult } from '@entropick/core';
import { parseHTML } from 'linkedom';
import { reportPage, type Sheet } from './figures.js';
import { chartFile, type LineChart } from './view/line-chart.js';

const blank = (): Document => parseHTML('<!doctype html><html><body></body></html>').document;

/** One self-contained page. A result needs its `explanation` for the map and the comparisons. */
export function htmlReport(content: Result | SweepResult | Sheet, command?: string): string {
  return reportPage(blank(), content, command);
}

/** A sheet's chart, as an SVG file. */
export const svgChart = (chart: LineChart): string => chartFile(blank(), chart);
