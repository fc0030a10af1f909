import type { Progress } from '@entropick/core';
import { formatProgress, printable } from '@entropick/report';

const PIPED_SECONDS = 5;
/** A launcher such as npm passes on a Ctrl-C that the terminal has already sent. */
const ECHO_MS = 1500;

export function useColor(): boolean {
  return process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** On a terminal, one line that is redrawn; piped, a plain line now and then. */
export class ProgressLine {
  private drawn = false;
  private stage?: string;
  private due: number;
  private readonly interval: number;

  constructor(verbose: boolean) {
    this.interval = 1000 * (verbose ? 1 : PIPED_SECONDS);
    this.due = performance.now() + (verbose ? 0 : 400);
  }

  /** Names the search that begins, of several. */
  enter(stage: string): void {
    this.stage = stage;
    this.draw(stage, performance.now() / 1000);
  }

  show(progress: Progress): void {
    this.draw([this.stage ?? [], formatProgress(progress)].flat().join(': '), progress.seconds);
  }

  private draw(text: string, seconds: number): void {
    if (performance.now() < this.due) return;
    const live = process.stderr.isTTY && process.env.TERM !== 'dumb';
    if (live) process.stderr.write(`\r${printable(text).slice(0, (process.stderr.columns || 100) - 1)}\x1b[K`);
    else if (seconds >= 2 || this.interval < 1000 * PIPED_SECONDS) warn(text);
    else return;
    this.drawn = live;
    this.due = performance.now() + (live ? 100 : this.interval);
  }

  clear(): void {
    if (this.drawn) process.stderr.write('\r\x1b[K');
    this.drawn = false;
  }
}

/** Once armed, the first SIGINT or SIGTERM aborts the signal, and a later one ends the process. */
export class Interruption {
  exitCode?: number;
  private readonly controller = new AbortController();
  private armed = false;

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  arm(): this {
    if (this.armed) return this;
    this.armed = true;
    let first: number | undefined;
    for (const [name, code] of [
      ['SIGINT', 130],
      ['SIGTERM', 143],
    ] as const) {
      process.on(name, () => {
        if (performance.now() - (first ??= performance.now()) > ECHO_MS) process.exit(code);
        this.stop(code);
      });
    }
    return this;
  }

  /** By default, as Ctrl-C does. */
  stop(exitCode = 130): void {
    this.exitCode ??= exitCode;
    this.controller.abort();
  }

  wait(): Promise<unknown> {
    return new Promise((resolve) =>
      this.signal.aborted ? resolve(undefined) : this.signal.addEventListener('abort', resolve),
    );
  }
}
