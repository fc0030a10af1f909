import type { BoundAnswer, BoundRequest, Cut } from '@entropick/core';
import { operationCount, type Workspace } from '@entropick/linalg';

/** What the engine last asked. A search in slices reads it afresh at each step. */
export interface Call<Data> {
  data: Data;
  request: BoundRequest;
}

/** Each cut that it yields is tighter than the last. */
export type Cuts = Generator<Cut | undefined, void>;

const SLICE_WORK = 3e8;

/** A provider's `bound`, from steps that can pause. They may use `workspace` until they end, or another node is asked for. */
export function inSlices<Data>(
  workspace: Workspace,
  cutsFor: (call: Call<Data>) => Cuts,
  reasonForNone: string,
): (data: Data, request: BoundRequest) => BoundAnswer {
  let running: { call: Call<Data>; cuts: Cuts } | undefined;
  return (data, request) => {
    if (!running || !request.slice) {
      workspace.release();
      const call = { data, request };
      running = { call, cuts: cutsFor(call) };
    }
    Object.assign(running.call, { data, request });
    const end = request.slice ? operationCount() + SLICE_WORK : Infinity;
    let cut: Cut | undefined;
    let unfinished = true;
    while (unfinished && operationCount() < end && !request.shouldStop()) {
      const { value, done } = running.cuts.next();
      cut = value ?? cut;
      unfinished = !done;
    }
    if (!unfinished) workspace.release();
    if (cut) return { ...cut, unfinished };
    return { status: 'declined', reason: unfinished ? 'it had no cut yet' : reasonForNone, unfinished };
  };
}
