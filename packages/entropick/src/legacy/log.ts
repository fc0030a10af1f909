import type { Result } from '@entropick/core';
import type { SearchEvent } from '@entropick/engine';
import type { ClassicOptions } from './files.js';

const MOST_LINES = 1_000_000;
/** The least OUTPUT at which each event is logged. */
const LEVELS: Record<SearchEvent['type'], number> = { incumbent: 1, branched: 2, fathomed: 3, bound: 4 };

function describe(event: SearchEvent): string {
  if (event.type === 'incumbent')
    return `incumbent ${event.solution.value.toFixed(9)} by ${event.solution.source}: ${event.solution.subset.join(' ')}`;
  if (event.type === 'branched')
    return `subproblem ${event.node}: bound ${event.bound.toFixed(9)}, branched on ${event.candidate}`;
  if (event.type === 'fathomed') return `subproblem ${event.node}: fathomed (${event.reason})`;
  return `  ${event.provider} gave ${event.bound.toFixed(9)} on ${event.free} free`;
}

/** PROB.OUT. Level 0 has the answer and the counts, and each further level adds one kind of event. */
export class ClassicLog {
  private readonly lines: string[];
  private readonly level: number;

  constructor(options: ClassicOptions) {
    this.level = Number(options.OUTPUT);
    this.lines =
      this.level > 0
        ? [
            `options: ${Object.entries(options)
              .map((entry) => entry.join(' '))
              .join(', ')}`,
          ]
        : [];
  }

  record(event: SearchEvent): void {
    if (this.level < LEVELS[event.type] || this.lines.length > MOST_LINES) return;
    this.lines.push(this.lines.length < MOST_LINES ? describe(event) : `(the log stops at ${MOST_LINES} lines)`);
  }

  finish({ status, objective, bound, indices, nodes, seconds, statistics, details }: Result): string {
    const { fathomed, plugins, providers } = statistics;
    return [
      ...this.lines,
      `status: ${status}`,
      `objective: ${objective ?? 'none'}`,
      ...(details.decimals === undefined ? [] : [`decimals that rounding leaves: ${details.decimals}`]),
      `upper bound: ${bound ?? 'none'}`,
      `subset: ${indices?.join(' ') ?? 'none'}`,
      `subproblems: ${nodes}`,
      `fathomed by bound: ${fathomed.bound}`,
      `fathomed by infeasibility: ${fathomed.infeasible}`,
      `fathomed by enumeration: ${fathomed.enumerated}`,
      `purged from the queue: ${fathomed.purged}`,
      ...providers.map((name) => `bound calls, ${name}: ${plugins[name].calls}`),
      `feasibility LPs: ${plugins['relative-interior']?.calls ?? 0}`,
      `rounding programs: ${plugins['rounding-program']?.calls ?? 0}`,
      `seconds: ${seconds}\n`,
    ].join('\n');
  }
}
