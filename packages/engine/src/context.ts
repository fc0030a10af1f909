import { type Fathoming, type Objective, type PluginContext, type SearchCounts, traitsOf } from '@entropick/core';
import { Workspace } from '@entropick/linalg';
import type { EngineConfig } from './config.js';
import { Incumbents } from './tree/incumbents.js';
import { NodeRows } from './node/node-rows.js';
import type { Delegate } from './race/errand.js';
import type { Outlook } from './race/outlook.js';
import { emptyCounts, statisticsOf } from './statistics.js';

/** What every search of one problem on one thread shares. */
export class Context {
  readonly plugin: PluginContext;
  readonly objective: Objective;
  readonly incumbents: Incumbents;
  readonly rows: NodeRows;
  readonly counts: SearchCounts = emptyCounts();
  readonly shouldStop: () => boolean;
  /** By provider: what to check whenever a subset is accepted. */
  readonly laterChecks: Map<string, () => void> = new Map();
  outlook: Outlook = { promising: false, treeWork: 0 };
  delegate?: Delegate;

  constructor(readonly config: EngineConfig) {
    const { problem, settings } = config;
    const workspace = new Workspace();
    this.shouldStop = () => config.shouldStop?.() === true;
    this.objective = config.criterion.create(problem.data, workspace) as Objective;
    this.plugin = { problem, workspace, minimizer: settings.minimizer, traits: traitsOf(this.objective) };
    this.incumbents = new Incumbents(problem, this.objective, settings, (solution) => {
      if (solution.source in this.counts.plugins) statisticsOf(this.counts, solution.source).improvements++;
      for (const check of this.laterChecks.values()) check();
      config.onEvent?.({ type: 'incumbent', solution });
    });
    this.rows = new NodeRows(problem);
  }

  fathom(reason: Fathoming): void {
    this.counts.fathomed[reason]++;
    this.config.onEvent?.({ type: 'fathomed', node: this.counts.nodes, reason });
  }
}
