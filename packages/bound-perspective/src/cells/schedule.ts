// Which form runs for how long. Each cut that it yields is tighter than the last.
import type { BoundRequest } from '@entropick/core';
import { blend, type HitBound, type LinearBound, linearised } from './covering.js';
import { DenseForm } from './dense.js';
import type { Field } from './field.js';
import { SketchedForm } from './sketched.js';
import { SCHEDULE } from './tuning.js';

type Bounds = Generator<LinearBound | undefined, void>;
type Effort = (typeof SCHEDULE.efforts)['node'];

function* sketch(field: Field, { rounds, covering }: Effort): Bounds {
  const { confirming, blending } = SCHEDULE;
  const form = new SketchedForm(field);
  yield* form.start();
  let mean: HitBound | undefined;
  for (let round = 1, due = 2; round <= rounds; round++) {
    const latest = yield* form.round(round >= due || round === rounds);
    if (!latest) continue;
    due = Math.min(round + confirming.most, Math.floor(confirming.factor * round) + 1);
    mean = blend(mean, latest, round < blending.from ? 1 : blending.share);
    yield yield* linearised(mean, field.cells, field.selection, covering);
  }
}

/** In each stage the steps shrink to nothing. Each is twice as long as the last. */
function* anneal(field: Field, { stages, firstStage, covering }: Effort): Bounds {
  const { restarts, counted } = SCHEDULE;
  const form = new DenseForm(field);
  if (!(yield* form.start())) return;
  for (let stage = 0; stage < stages; stage++) {
    const rounds = firstStage * 2 ** stage;
    const from = restarts[stage] ?? restarts.at(-1);
    let mean: HitBound | undefined;
    for (let round = 0, blended = 0; round < rounds; round++) {
      const latest = yield* form.round(
        from + ((1 - from) * round) / rounds,
        stage,
        round >= (1 - counted) * rounds - 1,
      );
      if (latest) mean = blend(mean, latest, 2 / (++blended + 1));
    }
    if (mean) yield yield* linearised(mean, field.cells, field.selection, 4 * covering);
  }
}

/** Passes on the bounds that improve, and ends once `patience` of them together take little off the gap. */
function* whileGaining(bounds: Bounds, patience: number, best: { most: number }, explained: () => number): Bounds {
  const history: number[] = [];
  for (const bound of bounds) {
    const improves = bound !== undefined && bound.most < best.most;
    if (improves) best.most = bound.most;
    yield improves ? bound : undefined;
    if (!bound) continue;
    history.push(Math.min(bound.most, history.at(-1) ?? Infinity));
    const gap = best.most - explained();
    if (gap <= 0 || (history.at(-1 - patience) ?? Infinity) - history.at(-1)! < SCHEDULE.patience.gain * gap)
      return;
  }
}

/** `explained` gives what the best subset known explains. */
export function* tighten(
  field: Field,
  effort: BoundRequest['effort'],
  denseUpTo: number,
  explained: () => number,
): Bounds {
  const n = field.c.rows;
  const best = { most: Infinity };
  const { efforts, sketchFrom, patience } = SCHEDULE;
  const sketched = n > Math.min(sketchFrom, denseUpTo);
  if (sketched) yield* whileGaining(sketch(field, efforts[effort]), patience.sketched, best, explained);
  if (n <= denseUpTo && (!sketched || effort === 'converge'))
    yield* whileGaining(anneal(field, efforts[effort]), patience.dense, best, explained);
}
