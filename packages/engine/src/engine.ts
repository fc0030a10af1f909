import { type Objective, rootNode, type SearchCounts, type Subproblem, UNBOUNDED } from '@entropick/core';
import { operationCount } from '@entropick/linalg';
import type { EngineConfig } from './config.js';
import { Context } from './context.js';
import { createHelpers, type NodeHelpers } from './node/helpers.js';
import { Contender } from './race/contender.js';
import type { Delegate, Delivery, Errand } from './race/errand.js';
import { runErrand } from './race/run-errand.js';
import { opening } from './race/opening.js';
import type { Outlook } from './race/outlook.js';
import { trialSearch } from './race/racer.js';
import { Refiner } from './race/refiner.js';
import type { Frontier } from './tree/frontier.js';
import type { Incumbents } from './tree/incumbents.js';
import { Search } from './tree/search.js';
import { FINDERS } from './tuning.js';

/** Branch and bound on one thread, a step at a time. Between steps, the frontier covers all that is open. */
export class Engine {
  /** The bound after the root, which holds for the whole problem. */
  rootBound: number = UNBOUNDED;
  /** A method has searched the whole problem, so what other threads hold no longer matters. */
  proven = false;
  private readonly context: Context;
  private readonly helpers: NodeHelpers;
  private readonly contender?: Contender;
  /** By provider, for errands. */
  private readonly trials = new Map<string, Search>();
  private refiner?: Refiner;
  private search: Search;
  private opening?: ReturnType<typeof opening>;

  /** It starts with nothing to do: call `begin`, or push subproblems onto the frontier. */
  constructor(private readonly config: EngineConfig) {
    this.context = new Context(config);
    this.helpers = createHelpers(this.context);
    this.search = new Search(
      this.context,
      this.helpers,
      config.race ? config.providers.slice(0, 1) : config.providers,
      config.strategy,
    );
    const root = rootNode(config.problem);
    const method = config.forced || config.partial ? undefined : this.helpers.methods.openEnded(root);
    this.contender = method && new Contender(method, root, this.context);
  }

  get frontier(): Frontier {
    return this.search.frontier;
  }

  get incumbents(): Incumbents {
    return this.context.incumbents;
  }

  get counts(): SearchCounts {
    return this.context.counts;
  }

  get objective(): Objective {
    return this.context.objective;
  }

  /** The score of the first subset that each heuristic offered. */
  get firstScores(): Readonly<Record<string, number>> {
    return this.helpers.finders.firstScores;
  }

  get providers(): string[] {
    const refined = this.refiner && this.refiner.bound < UNBOUNDED ? [this.refiner] : [];
    return [...new Set([...this.search.providers, ...refined].map(({ name }) => name))];
  }

  /** Whether its tree may drop a subset for an image of it. */
  get symmetric(): boolean {
    return this.helpers.propagators.symmetry !== undefined;
  }

  /** Past the root and the race: only now may the frontier be shared out. */
  get opened(): boolean {
    return this.opening === undefined;
  }

  get idle(): boolean {
    return this.proven || (this.opened && this.frontier.size === 0);
  }

  /** Undefined without a contender or a refiner. */
  get outlook(): Outlook | undefined {
    return this.contender || this.config.refiner ? this.context.outlook : undefined;
  }

  /** The next step is the contender's or the refiner's, and no node. */
  get contending(): boolean {
    return !this.proven && (this.contender?.due || this.refiner?.due) === true;
  }

  /** The root gets more of its time than the tree does, so a second thread does best to `polish`. */
  get refining(): boolean {
    return !this.proven && (this.refiner?.odds ?? 0) > 1 && this.config.heuristics.length > 0;
  }

  /** The work that the contender, or else the refiner, gets for a unit of the tree's; 0 where there is none to run. */
  get odds(): number {
    if (this.proven) return 0;
    return this.contender?.running ? this.contender.odds : (this.refiner?.odds ?? 0);
  }

  begin(): this {
    const { chosen, free } = rootNode(this.config.problem);
    const takes = this.symmetric ? [] : undefined;
    const root: Subproblem = { chosen, free, bound: UNBOUNDED, share: 1, root: true, takes };
    this.frontier.push(root);
    this.opening = opening(this.context, this.helpers, this.search, root, this.contender);
    return this.answerForRoot();
  }

  /** Makes this the engine that tightens `rootBound`. `begin` implies it. */
  answerForRoot(): this {
    this.refiner = this.config.refiner && new Refiner(this.config.refiner, this.context);
    return this;
  }

  /** From now on, other threads may take turns of the root and the race. */
  delegateTo(delegate: Delegate): void {
    this.context.delegate = delegate;
  }

  /** A turn of another engine's race. That engine must learn of its subsets and discards before the delivery. */
  runErrand(errand: Errand): Delivery {
    const { config, context, helpers, trials } = this;
    const provider = config.providers.find(({ name }) => name === errand.provider)!;
    if (!trials.has(provider.name)) trials.set(provider.name, trialSearch(context, helpers, provider));
    return runErrand(trials.get(provider.name)!, errand, context.shouldStop);
  }

  /** Takes over what another engine's opening found. The frontier must be empty. */
  adopt(providers: readonly string[], outlook?: Outlook): this {
    const { config, context, helpers } = this;
    const winners = config.providers.filter(({ name }) => providers.includes(name)).slice(0, 1);
    if (config.race && winners.length > 0 && winners[0] !== this.search.providers[0])
      this.search =
        this.trials.get(winners[0].name)?.reorder(config.strategy) ??
        new Search(context, helpers, winners, config.strategy);
    context.outlook = outlook ?? context.outlook;
    return this;
  }

  step(): void {
    if (!this.contending) this.stepTree();
    else if (this.contender?.due) this.contend();
    else this.refine();
  }

  private refine(): void {
    this.refiner!.step();
    this.helpers.finders.again();
    this.closeIfRefined();
  }

  private closeIfRefined(): void {
    const { refiner, incumbents } = this;
    if (!refiner) return;
    this.rootBound = Math.min(this.rootBound, refiner.bound);
    if (this.idle || this.rootBound > incumbents.threshold) return;
    incumbents.discard(this.rootBound);
    this.conclude();
  }

  private stepTree(): void {
    const before = operationCount();
    if (!this.opening) this.search.step();
    else {
      const { value, done } = this.opening.next();
      [this.search, this.rootBound] = [value.search, value.bound];
      if (done) this.opening = undefined;
    }
    const work = operationCount() - before;
    this.contender?.match(work);
    if (this.counts.nodes > 0) this.refiner?.match(work);
    this.closeIfRefined();
  }

  /** One turn of the heuristics, for a thread that has nothing else to do. */
  polish(): void {
    this.helpers.finders.polish();
  }

  /** A slice of the contender's or the refiner's, due or not: for a thread that has nothing else to do. The odds must be above 0. */
  contend(): void {
    if (!this.contender?.running) return this.refine();
    if (this.contender.step()) this.conclude();
    // It finds subsets only at its end, and the tree now has too few nodes to call the heuristics often.
    else if (this.contender.work > FINDERS.longContest) this.helpers.finders.again();
  }

  /** The whole problem has been searched, here or on another thread whose subsets and discards have been taken in. */
  conclude(): void {
    const { incumbents } = this;
    this.proven = true;
    this.counts.nodes ||= 1;
    this.opening = undefined;
    this.frontier.remove(() => true);
    this.rootBound = Math.max(this.rootBound, incumbents.discarded, incumbents.solutions[0]?.value ?? -Infinity);
  }

  /** By method, and for the refiner: what it would keep for a resumed search. */
  saveMethods(): Record<string, string> {
    const { helpers, refiner } = this;
    return { ...helpers.methods.save(), ...(refiner && { [refiner.name]: refiner.save() }) };
  }

  /** Runs to the end, or until `shouldStop`. */
  run(): this {
    while (!this.idle && !this.context.shouldStop()) this.step();
    return this;
  }

  release(): void {
    this.context.plugin.workspace.release();
  }
}
