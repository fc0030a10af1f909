import type { Progress, Result } from '@entropick/core';
import { formatProgress, resultCsv, resultGeoJson } from '@entropick/report';
import { historyChart, reportPage, resultView } from '@entropick/report/figures';
import { call, events, type Job, Refusal } from './api.js';
import { byId, element } from './dom.js';

const MOST_POINTS = 600;
let watching = new AbortController();

function downloadButton(label: string, name: string, content: () => string): HTMLElement {
  const onclick = (): void => {
    const href = URL.createObjectURL(new Blob([content()]));
    element('a', { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return element('button', { type: 'button', className: 'plain', onclick }, label);
}

function showResult(result: Result): void {
  const mapped = result.explanation?.sites.some(({ x }) => x !== undefined);
  byId('answer').replaceChildren(resultView(document, result, 'h2'));
  byId('downloads').replaceChildren(
    downloadButton('Download the report', 'report.html', () => reportPage(document, result)),
    downloadButton('CSV', 'chosen.csv', () => resultCsv(result)),
    downloadButton('JSON', 'result.json', () => JSON.stringify(result, null, 2)),
    ...(mapped ? [downloadButton('GeoJSON', 'sites.geojson', () => resultGeoJson(result))] : []),
  );
}

/** True once the job has ended. */
function showState({ state, label, result, error }: Job): boolean {
  const ended = state !== 'queued' && state !== 'running';
  byId('running').hidden = ended;
  byId('announcement').textContent = `${label}: ${state}.${error ? ` ${error}` : ''}`;
  if (ended && result) showResult(result);
  return ended;
}

/** Follows a job to its end, across restarts of the service. */
export async function watchJob(id: string, onChange: () => void): Promise<void> {
  watching.abort();
  const { signal } = (watching = new AbortController());
  for (const part of ['answer', 'downloads', 'closing', 'progress', 'announcement']) byId(part).replaceChildren();
  byId('job').hidden = id === '';
  if (id === '') return;
  byId('job').focus();
  byId('cancel').onclick = () => call(`jobs/${encodeURIComponent(id)}/cancel`, { method: 'POST' });
  let history: Progress[] = [];
  while (!signal.aborted) {
    try {
      for await (const [name, data] of events(id, signal)) {
        if (name === 'state') {
          onChange();
          if (showState(data as Job)) return byId('job').scrollIntoView();
          continue;
        }
        if (history.push(data as Progress) > MOST_POINTS) history = history.filter((_, i) => i % 2 === 0);
        byId('progress').textContent = formatProgress(data as Progress);
        byId('closing').replaceChildren(historyChart(document, history));
      }
    } catch (error) {
      if (signal.aborted) return;
      byId('running').hidden = true;
      byId('announcement').textContent =
        error instanceof Refusal ? error.message : 'The service cannot be reached. Trying again…';
      if (error instanceof Refusal && error.status < 500) return;
    }
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}
