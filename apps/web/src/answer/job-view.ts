import { brief, decimal, messageOf, type Progress } from '@entropick/core';
import { historyChart } from '@entropick/report/figures';
import { type Backend, hasEnded, type Job } from '../backend/backend.js';
import { byId } from '../dom.js';
import { Refusal } from '../problem.js';

const MOST_POINTS = 600;
/** Drawing takes time from a search on the same machine. */
const REDRAW_MS = 1000;
const STATES: Record<Job['state'], string> = {
  queued: 'waiting its turn',
  running: 'searching',
  done: 'done',
  cancelled: 'stopped',
  failed: 'failed',
};

export interface JobListeners {
  onState(): void;
  /** The view of an ended job's result. */
  viewOf(job: Job): Promise<HTMLElement[]>;
  /** The input turned out bad only once the job had begun. */
  onRefusal(refusal: Refusal): void;
}

function progressText({ seconds, selected, objective, bound, gap }: Progress): string {
  const time = `${seconds.toFixed(0)} s.`;
  if (!selected) return `${time} Looking for a first choice.`;
  const best = `${time} The best ${selected.length} so far score ${decimal(objective, 4)}.`;
  return gap === null
    ? best
    : `${best} No choice scores above ${decimal(bound, 4)}: the proof is done when that gap of ${brief(gap)} closes.`;
}

/** Shows one job, and follows it to its end, across restarts of the service. */
export class JobView {
  private watching = new AbortController();
  private history: Progress[] = [];
  private redrawDue = 0;

  constructor(
    private readonly backend: Backend,
    private readonly listeners: JobListeners,
  ) {}

  async watch(id: string): Promise<void> {
    this.watching.abort();
    const { signal } = (this.watching = new AbortController());
    this.history = [];
    for (const part of ['closing', 'progress', 'announcement']) byId(part).replaceChildren();
    // The last answer stays in sight, dimmed, until the next is there.
    byId('answer').inert = true;
    byId('job').hidden = id === '';
    if (id === '') return;
    byId('cancel').onclick = () => this.backend.cancel(id).catch((error) => this.announce(messageOf(error)));
    while (!signal.aborted) {
      try {
        for await (const [name, data] of this.backend.events(id, signal)) {
          if (signal.aborted) return;
          if (name === 'progress') this.showProgress(data);
          else if (await this.showState(data, signal)) return;
        }
      } catch (error) {
        if (signal.aborted || this.gaveUp(error)) return;
      }
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }

  private announce(text: string): void {
    byId('announcement').textContent = text;
  }

  private gaveUp(error: unknown): boolean {
    const status = error instanceof Refusal ? error.status : 500;
    byId('running').hidden = true;
    byId('answer').replaceChildren();
    this.announce(status >= 500 ? `${messageOf(error)} Trying again…` : messageOf(error));
    if (status === 400) this.listeners.onRefusal(error as Refusal);
    return status < 500;
  }

  private showProgress(progress: Progress): void {
    // A sweep's clock starts again at each size.
    if (progress.seconds < (this.history.at(-1)?.seconds ?? 0)) this.history = [];
    if (this.history.push(progress) > MOST_POINTS) this.history = this.history.filter((_, i) => i % 2 === 0);
    byId('progress').textContent = progressText(progress);
    if (progress.seconds < 1 || performance.now() < this.redrawDue) return;
    this.redrawDue = performance.now() + REDRAW_MS;
    byId('closing').replaceChildren(
      historyChart(document, this.history, Math.min(720, byId('closing').clientWidth)),
    );
  }

  /** True once the job has ended. */
  private async showState(job: Job, signal: AbortSignal): Promise<boolean> {
    const ended = hasEnded(job);
    const view = ended && job.result ? await this.listeners.viewOf(job) : [];
    if (signal.aborted) return true;
    byId('running').hidden = ended;
    this.announce(`${job.label}: ${STATES[job.state]}.${job.error ? ` ${job.error}` : ''}`);
    this.listeners.onState();
    if (ended) Object.assign(byId('answer'), { inert: false }).replaceChildren(...view);
    if (!byId('job').contains(document.activeElement) || ended) byId('job').focus({ preventScroll: true });
    byId('job').scrollIntoView();
    return ended;
  }
}
