import { UNBOUNDED } from '@entropick/core';
import { emptyCounts, Engine, type EngineConfig, mergeCounts, type SearchEvent } from '@entropick/engine';
import { Control } from './control.js';
import { type Crew, summarise } from './crew.js';
import type { RunPlan } from './plan.js';
import { essentials, type Outcome, type Snapshot, type Standing, type Task } from './task.js';
import { ThreadCrew } from './threads.js';

export interface RunHooks {
  readonly signal?: AbortSignal;
  /** After every improvement, and several times a second. */
  onStanding?(standing: Standing): void;
  onSnapshot?(snapshot: Snapshot): void;
  /** From the lead's own nodes only. */
  onEvent?(event: SearchEvent): void;
  /** Instead of worker threads. */
  crew?(engine: Engine, task: Task<never>, control: Control): Promise<Crew>;
}

const STANDING_MS = 150;

/** A subset's score may differ by so much between two runs. It is too little to widen the gap of a proof. */
const RESCORING = 1e-10;
const SEARCHING_AGAIN =
  'The checkpoint had set aside subsets that matter under this smaller gap, so the search began again with its best ones.';

/** Adds to `notes` what the user should know of a resumed search. */
function startEngine(config: EngineConfig, { resume, starts }: RunPlan, notes: string[]): Engine {
  const underWay = resume && resume.open.every(({ share }) => share < 1) ? resume : undefined;
  const engine = new Engine(config);
  for (const subset of [...(resume?.subsets ?? []), ...starts]) engine.incumbents.offer(subset, 'start');
  if (!underWay) return engine.begin();
  // A checkpoint keeps the highest bound that it has closed, but not where that was.
  if (underWay.discarded > engine.incumbents.threshold + RESCORING) {
    notes.push(SEARCHING_AGAIN);
    return engine.begin();
  }
  engine.adopt(underWay.providers, underWay.outlook).answerForRoot();
  engine.incumbents.discard(underWay.discarded);
  engine.rootBound = underWay.rootBound;
  for (const subproblem of underWay.open) engine.frontier.push(subproblem);
  return engine;
}

/** Runs a search to its end or to a limit, in slices, with the calling thread as the lead. */
export async function lead(
  given: Task<unknown>,
  config: EngineConfig,
  plan: RunPlan,
  hooks: RunHooks,
  buffer: SharedArrayBuffer = Control.allocate(plan.threads),
): Promise<Outcome> {
  // Only the caller's own `configure` reads the recipe.
  const task = given as Task<never>;
  const control = new Control(buffer, plan.limits);
  let standingDue = 0;
  const onEvent = (event: SearchEvent): void => {
    if (event.type === 'incumbent') standingDue = 0;
    hooks.onEvent?.(event);
  };
  const notes: string[] = [];
  const engine = startEngine(
    {
      ...config,
      shared: plan.shared,
      saved: plan.resume?.methods,
      shouldStop: () => control.stopped !== undefined,
      onEvent,
    },
    plan,
    notes,
  );
  const { incumbents } = engine;
  const common = (crew: Crew): Pick<Snapshot, 'rootBound' | 'counts' | 'providers' | 'firstScores'> => ({
    rootBound: engine.rootBound,
    counts: mergeCounts([plan.resume?.counts ?? emptyCounts(), engine.counts, ...crew.counts()]),
    providers: engine.providers,
    firstScores: { ...engine.firstScores, ...plan.resume?.firstScores },
  });
  let leastOpen = UNBOUNDED;
  const standing = (crew: Crew, final: boolean): Standing => {
    const [own, leased] = [engine.frontier.summary(), engine.proven ? summarise([]) : crew.summary()];
    leastOpen = Math.min(
      leastOpen,
      engine.rootBound,
      final || config.settings.purge ? Math.max(own.bound, leased.bound) : Infinity,
    );
    const bound = Math.max(leastOpen, incumbents.discarded, incumbents.solutions[0]?.value ?? -Infinity);
    return {
      ...common(crew),
      solutions: [...incumbents.solutions],
      bound,
      explored: Math.max(0, 1 - own.share - leased.share),
      threads: crew.size,
      notes: [...notes, ...crew.notes],
    };
  };
  const save = (crew: Crew): void => {
    const open = [...engine.frontier.list(), ...(engine.proven ? [] : crew.leases())].map(essentials);
    hooks.onSnapshot?.({
      ...common(crew),
      open,
      subsets: incumbents.solutions.map(({ subset }) => subset),
      discarded: incumbents.discarded,
      outlook: engine.outlook,
      symmetric: engine.symmetric || undefined,
      methods: open.length > 0 ? engine.saveMethods() : undefined,
    });
  };

  let crew: Crew | undefined;
  try {
    crew = (await hooks.crew?.(engine, task, control)) ?? new ThreadCrew(engine, task, control, plan);
    const saving = plan.snapshotSeconds !== undefined;
    if (saving) save(crew);
    let snapshotDue = performance.now() + 1000 * (plan.snapshotSeconds ?? Infinity);
    const finished = (): boolean => engine.proven || (engine.idle && crew!.idle);
    while (!finished()) {
      if (hooks.signal?.aborted) control.stop('interrupted');
      if (control.stopped) break;
      await crew.work();
      const now = performance.now();
      if (now > standingDue) {
        standingDue = now + STANDING_MS;
        hooks.onStanding?.(standing(crew, false));
      }
      if (now < snapshotDue || control.stopped) continue;
      await crew.refresh(true);
      save(crew);
      // However short the interval, saving takes at most a fifth of the time.
      snapshotDue = performance.now() + Math.max(1000 * plan.snapshotSeconds!, 4 * (performance.now() - now));
    }
    if (!engine.proven) await crew.refresh(saving);
    if (saving) save(crew);
    const last = standing(crew, true);
    return leastOpen <= incumbents.threshold || finished()
      ? { ...last, explored: 1 }
      : { ...last, stop: control.stopped };
  } finally {
    await crew?.close();
    engine.release();
  }
}
