import type { Result, SweepResult } from '@entropick/core';
import { parseHTML } from 'linkedom';
import { reportPage, type Sheet } from './figures.js';

/** One self-contained page. A result needs its `explanation` for the map and the comparisons. */
export function htmlReport(content: Result | SweepResult | Sheet, command?: string): string {
  return reportPage(parseHTML('<!doctype html><html><body></body></html>').document, content, command);
}
