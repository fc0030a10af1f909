// A solve on a grid of factors: a coordinate exchange, alone or before the search of the list.
import { type Result, seededRandom, UNBOUNDED } from '@entropick/core';
import { mention, note, noted, say } from '@entropick/core/internal';
import { emptyCounts } from '@entropick/engine';
import type { Access } from '@entropick/io';
import { Workspace } from '@entropick/linalg';
import { nextTurn } from '@entropick/platform';
import type { Outcome } from '@entropick/scheduler';
import type { ProblemOptions } from '../options/options.js';
import { formulate, type Formulation, withObjective } from '../problem/formulation.js';
import { readQuestion } from '../problem/question.js';
import { checkBound } from '../result/false-bounds.js';
import type { Finding } from '../result/result.js';
import type { Hooks } from '../run/hooks.js';
import { Reporter } from '../run/run.js';
import { CoordinateExchange } from './coordinate-exchange.js';
import { gridBound } from './grid-bound.js';
import type { GridProblem } from './grid-problem.js';
import { type Head, meets, namesOf, subsetOf } from './head-start.js';
import { isPastLimit, overWholeGrid, readOnSample, sampled } from './sampling.js';

/** A grid that cannot be listed has no end to its search, so without a time limit it gets so many seconds. */
const UNLISTED_SECONDS = 10;
/** What listing costs for each candidate and term, or in all for a grid with no count. It is done only with `ahead` times that left. */
const LISTING = { seconds: 4e-7, ahead: 10, uncounted: 5 };
/** Before a listing, the exchange gets `times` what that will take, and at most so many seconds. */
const HEAD_START = { times: 5, most: 1.5 };
const MS = { turn: 50, report: 1000, firstReport: 400 };
const SOURCE = 'coordinate-exchange';

function noteOn({ isFiltered, count }: GridProblem['grid'], bound: number): string {
  const ignores = count === undefined ? 'The count of candidates and the bound ignore' : 'The bound ignores';
  const loose = isFiltered ? ` ${ignores} the condition on the runs, so the gap may be far too wide.` : '';
  return `The grid was searched by coordinate exchange, without a list of its runs.${bound < UNBOUNDED ? loose : ' No bound is known for this model there.'}`;
}

class GridSearch {
  readonly exchange: CoordinateExchange;
  readonly bound: number;
  private readonly steps: Generator<void>;
  private readonly reporter: Reporter;
  private shown?: { best: unknown; finding: Finding };

  constructor(
    private readonly sample: Formulation,
    private readonly problem: GridProblem,
    private readonly hooks: Hooks,
    private readonly readWith: (names: readonly string[]) => ReturnType<typeof readQuestion>,
    began: number,
    workspace: Workspace,
  ) {
    this.exchange = new CoordinateExchange(problem, seededRandom(sample.question.search.seed ?? 0), workspace);
    this.steps = this.exchange.search();
    this.bound = gridBound(problem);
    this.reporter = new Reporter(hooks, began);
  }

  get isClosed(): boolean {
    return meets(this.exchange.best?.score, this.bound, this.sample.question.search.gap);
  }

  /** Until the gap closes, the signal comes, or this time. A design is worth a first pass even after that. */
  async runUntil(end: number): Promise<void> {
    const { hooks } = this;
    let reportDue = Date.now() + MS.firstReport;
    do {
      const pause = Math.min(end, Date.now() + MS.turn);
      do this.steps.next();
      while (Date.now() < pause && !this.isClosed);
      if (
        (hooks.onProgress || hooks.onInterim) &&
        Date.now() > reportDue &&
        Date.now() + MS.report < end &&
        !this.isClosed
      ) {
        const asked = Date.now();
        this.reporter.report(await this.finding());
        reportDue = Date.now() + Math.max(MS.report, 20 * (Date.now() - asked));
      }
      await nextTurn();
    } while (Date.now() < end && !this.isClosed && !hooks.signal?.aborted);
  }

  async finish(): Promise<Result> {
    const stop: Outcome['stop'] = this.hooks.signal?.aborted ? 'interrupted' : 'time-limit';
    return this.reporter.finish({ ...(await this.finding()), ...(this.isClosed ? { explored: 1 } : { stop }) });
  }

  /** The design as a subset of a new sample that holds its runs, so that the criterion itself scores it. */
  private async finding(): Promise<Finding> {
    const { best, descents } = this.exchange;
    if (best && this.shown?.best === best) return this.shown.finding;
    const question =
      best &&
      overWholeGrid(
        await this.readWith(namesOf(this.problem, [...best.runs, ...this.exchange.leastKnown(best)])),
        this.problem,
      );
    const formulation = question ? formulate(question, this.sample.size) : this.sample;
    const subset = best && subsetOf(formulation, this.problem, best);
    const solutions = subset
      ? [{ subset, value: withObjective(formulation, ({ score }) => score(subset)), source: SOURCE, formulation }]
      : [];
    if (subset) checkBound(formulation, [], { subset, excess: solutions[0].value - this.bound });
    const statistics = {
      calls: 1,
      steps: descents + 1,
      seconds: 0,
      prunes: 0,
      fixings: 0,
      improvements: 0,
      declined: 0,
      failures: 0,
    };
    const finding: Finding = {
      formulation,
      solutions,
      bound: this.bound,
      rootBound: this.bound,
      explored: 0,
      counts: { ...emptyCounts(), nodes: 1, plugins: { [SOURCE]: statistics } },
      providers: [],
      threads: 1,
      firstScores: {},
      notes: [noteOn(this.problem.grid, this.bound)],
    };
    return (this.shown = { best, finding }).finding;
  }
}

/**
 * Undefined where the question is not on a large grid, or needs its list. `solveListed` is called where there is time for
 * a proof, and the exchange goes on if the list proves too long.
 */
export async function solveOnGrid(
  options: ProblemOptions,
  hooks: Hooks,
  access: Access,
  began: number,
  solveListed: (head: Head, access: Access) => Promise<Result>,
): Promise<Result | undefined> {
  const read = await readOnSample(options, access);
  if (!read) return undefined;
  const { formulation, problem } = read;
  const isEndless = options.timeLimit === undefined;
  const readWith = async (names: readonly string[]): ReturnType<typeof readQuestion> =>
    readQuestion(options, sampled({ ...access, grid: problem.grid }, names));
  const workspace = new Workspace();
  try {
    const search = new GridSearch(formulation, problem, hooks, readWith, began, workspace);
    const { grid, columns, sizes, replicates } = problem;
    const listing =
      grid.count === undefined
        ? LISTING.uncounted
        : LISTING.seconds * grid.count * sizes.length * replicates * columns.length;
    const headStart = Math.min(HEAD_START.most, HEAD_START.times * listing);
    hooks.onSearch?.();
    if (isEndless || options.timeLimit! > LISTING.ahead * listing + 2 * headStart) {
      await search.runUntil(Date.now() + 1000 * headStart);
      if (search.isClosed || hooks.signal?.aborted) return await search.finish();
      const listed = await solveListed(
        { problem, found: search.exchange.best, bound: search.bound },
        grid.count === undefined ? access : { ...access, grid },
      ).catch((error) => {
        if (!isPastLimit(error)) throw error;
      });
      if (listed?.selected || listed?.status === 'infeasible') return listed;
    }
    await search.runUntil(began + 1000 * (options.timeLimit ?? UNLISTED_SECONDS));
    const result = await search.finish();
    if (!isEndless || result.status !== 'time-limit') return result;
    const remark = note(
      'no-time-limit',
      say`This grid is too large for a proof, so the search ended after ${UNLISTED_SECONDS} seconds. ${mention('timeLimit')} sets another time.`,
      'timeLimit',
    );
    return { ...result, ...noted([...result.remarks!, remark]) };
  } finally {
    workspace.release();
  }
}
