// The nested search. It works on factors, e^gain, so that no step takes a logarithm. Its state is all in its frames,
// so it can pause at any step.
import { defer, listChildren, restAfter, ruleOut } from './children';
import { BLOCK, factorsAt, order, place, stride, terms, variancesOf } from './factor';
import { Frame, LEAST_BOUND, LEAST_FACTOR, MOST_NEED } from './frame';
import { found, take } from './host';
import { longestSuffix, mostBuckets, root } from './layout';
import { growMemo, importEntries, isBusy, markBusy, unmarkBusy } from './memo';
import { hashOf, longerSuffix, pickMask, prepareStems, recall, record } from './questions';
import { charge, work } from './work';

export { prepare } from './layout';
export { exportEntries } from './memo';

const NO = 0;
const YES = 1;
const PAUSED = 2;

/** Other threads avoid a question about a suffix up to this long. Longer ones are answered too soon to matter. */
const LONGEST_SHARED = 4;

/** So many first picks of the whole run are given, so the questions about them are someone else's. */
let given: i32 = 0;
let steps: u64 = 0;
let budget: f64 = 0;

/** A better subset raises the need of every whole frame. */
function raiseNeed(need: f64): void {
  root.need = need < MOST_NEED ? need : MOST_NEED;
  for (let frame = root; frame.waiting && frame.suffix === 0; frame = frame.next)
    frame.next.need = restAfter(frame, frame.child(frame.cursor).factor);
}

/** With one pick left, the answer is the largest factor. A whole run reports each that reaches the need. */
function scanLastPicks(frame: Frame, first: i32): void {
  const variances = variancesOf(frame.run, frame.length, (order + BLOCK - 1) & -BLOCK);
  let most = 0.0;
  for (let pick = first; pick < order; pick++) {
    const raw = f64x2.extract_lane(factorsAt(variances, pick), 0);
    if (!(raw > 0)) continue;
    const factor = raw > LEAST_FACTOR ? raw : LEAST_FACTOR;
    if (factor > most) most = factor;
    if (frame.whole && factor > frame.need && take(frame.length, pick)) {
      raiseNeed(found());
      charge(100_000);
    }
  }
  frame.upper = frame.lower = most;
}

/** The frame's run must be in place. */
function open(frame: Frame, need: f64, whole: bool): void {
  const length = frame.length;
  const first = length > 0 ? frame.pickAt(length - 1) + 1 : 0;
  frame.need = need;
  frame.whole = whole;
  frame.upper = frame.lower = 0;
  frame.childCount = frame.cursor = 0;
  frame.waiting = false;
  frame.began = steps++;
  charge(4000);
  if (frame.count === 1) return scanLastPicks(frame, first);
  const asksOwnRun = !whole || length >= given;
  frame.longest = asksOwnRun
    ? min(length + 1, longestSuffix)
    : length === given - 1
      ? min(length, longestSuffix)
      : 0;
  prepareStems(frame);
  listChildren(frame, first);
}

/** Opens the next frame on a suffix of the child's run or, at 0, on all of it. */
function ask(frame: Frame, pick: i32, suffix: i32, rest: f64): void {
  const next = frame.next;
  const length = frame.length;
  frame.waiting = true;
  frame.suffix = suffix;
  if (suffix === 0 || suffix > length) {
    next.run = frame.run;
    next.length = length + 1;
    place(next.run, length, pick, next.storage);
  } else {
    next.run = next.ownRun;
    next.length = suffix;
    for (let i = 0; i < suffix; i++)
      place(
        next.run,
        i,
        i < suffix - 1 ? frame.pickAt(length + 1 - suffix + i) : pick,
        next.storage + 2 * stride * terms * i,
      );
  }
  open(next, rest, frame.whole && suffix === 0);
}

/** Goes on with an open frame, until a child says "yes" or all are ruled out. */
function search(frame: Frame): i32 {
  if (frame.count === 1) return frame.lower > frame.need && !frame.whole ? YES : NO;
  const next = frame.next;
  while (frame.cursor < frame.childCount) {
    const child = frame.child(frame.cursor);
    const pick = child.pick;
    const rest = restAfter(frame, child.factor);
    if (!frame.waiting) {
      if (work > budget) return PAUSED;
      recall(frame, child, rest);
      if (child.bound <= rest) {
        ruleOut(frame, child.factor * child.bound);
        frame.cursor++;
        continue;
      }
      if (child.asked > frame.length && !frame.whole) return confirm(frame, child.factor * child.lower);
      const suffix = longerSuffix(child.asked) <= frame.longest ? longerSuffix(child.asked) : 0;
      if (suffix > 0 && suffix <= LONGEST_SHARED) {
        if (isBusy(hashOf(frame, suffix, pick)) && defer(frame)) continue;
        markBusy(hashOf(frame, suffix, pick));
      }
      if (suffix === 0 && frame.whole) take(frame.length, pick);
      ask(frame, pick, suffix, rest);
    }
    const answer = search(next);
    if (answer === PAUSED) return PAUSED;
    frame.waiting = false;
    const suffix = frame.suffix;
    if (suffix > 0) {
      record(frame, suffix, pick, next.upper, next.lower, steps - next.began);
      if (suffix <= LONGEST_SHARED) unmarkBusy(hashOf(frame, suffix, pick));
    }
    if (answer === NO) {
      ruleOut(frame, child.factor * next.upper);
      frame.cursor++;
    } else if (suffix === 0) return confirm(frame, child.factor * next.lower);
    else {
      child.asked = suffix;
      child.lower = next.lower;
    }
  }
  if (frame.upper > frame.need) frame.upper = frame.need;
  if (frame.upper > 0 && frame.upper < LEAST_BOUND) frame.upper = LEAST_BOUND;
  return NO;
}

function confirm(frame: Frame, lower: f64): i32 {
  frame.upper = Infinity;
  frame.lower = lower;
  return YES;
}

/** Starts on the whole problem, whose first `givenPicks` picks the host leaves no choice in. */
export function begin(need: f64, givenPicks: i32): void {
  given = givenPicks;
  root.run = root.ownRun;
  root.length = 0;
  open(root, need < MOST_NEED ? need : MOST_NEED, true);
}

/** True once every subset that reaches the need has been reported. The need may only rise from call to call. */
export function resume(need: f64, mostWork: f64): bool {
  raiseNeed(need);
  budget = work + mostWork;
  const answer = search(root);
  growMemo(mostBuckets, pickMask());
  return answer !== PAUSED;
}

/** The whole frame that follows the given picks, or null while the search is still before it. */
function firstChoice(): Frame {
  let frame = root;
  for (let depth = 0; depth < given; depth++, frame = frame.next)
    if (!frame.waiting || frame.suffix > 0) return changetype<Frame>(0);
  return frame;
}

/** Of the picks that are still open after the given ones: the one at `index`, or −1. */
export function openPick(index: i32): i32 {
  const frame = firstChoice();
  return changetype<usize>(frame) !== 0 && frame.cursor + index < frame.childCount
    ? frame.child(frame.cursor + index).pick
    : -1;
}

export function restoreEntries(from: usize, count: u32): void {
  importEntries(from, count, mostBuckets, pickMask());
}

export function stepsTaken(): f64 {
  return f64(steps);
}

export function workDone(): f64 {
  return work;
}
