// The nested search. It works on factors, e^gain, so that no step takes a logarithm. Its state is all in its frames,
// so it can pause at any step.
import {
  at,
  BLOCK,
  factorsAt,
  gatherDiagonals,
  MEMBER_BYTES,
  order,
  place,
  setMatrices,
  stride,
  terms,
  variancesOf,
} from './factor';
import { Child, CHILD_BYTES, Frame, LEAST_BOUND, LEAST_FACTOR, MOST_NEED } from './frame';
import { found, take } from './host';
import { growMemo, importEntries, isBusy, markBusy, unmarkBusy } from './memo';
import {
  hashOf,
  longerSuffix,
  pickMask,
  prepareStems,
  recall,
  record,
  setKeyFields,
  STEM_BYTES,
} from './questions';

const NO = 0;
const YES = 1;
const PAUSED = 2;

/** The tables for suffixes of two are kept only up to this size. */
const MOST_PAIR_BYTES = 24e6;

/** Other threads avoid a question about a suffix up to this long. Longer ones are answered too soon to matter. */
const LONGEST_SHARED = 4;

let root = changetype<Frame>(0);
let longestSuffix: i32 = 0;
let mostBuckets: u32 = 0;
/** So many first picks of the whole run are given, so the questions about them are someone else's. */
let given: i32 = 0;
let steps: u64 = 0;
/** In the units of the host's `operationCount`. */
let work: f64 = 0;
let budget: f64 = 0;
let top: usize = 0;
/** The picks that pass the first test, each with its factor. */
let shortlist: usize = 0;

function claim(bytes: usize): usize {
  const address = top;
  top += (bytes + 63) & ~63;
  return address;
}

/** Lays out a frame for each count from `address` on, and returns the bytes that they take. At 0, it only measures. */
export function prepare(
  address: usize,
  matrices: usize,
  matrixOrder: i32,
  termCount: i32,
  rowBytes: usize,
  count: i32,
  buckets: u32,
): usize {
  setMatrices(matrices, matrixOrder, termCount, rowBytes);
  longestSuffix = setKeyFields(order);
  mostBuckets = buckets;
  top = address;
  const hasPairs = f64(stride) * order * count <= MOST_PAIR_BYTES;
  shortlist = claim(16 * (order + 2));
  const variances = claim(stride * terms);
  if (address > 0) gatherDiagonals(variances);
  root = changetype<Frame>(top);
  for (let left = count; left > 0; left--) {
    const frame = changetype<Frame>(claim(offsetof<Frame>()));
    const stems = claim(STEM_BYTES * (longestSuffix + 1));
    const runs = claim(MEMBER_BYTES * count);
    const children = claim(CHILD_BYTES * (order + 1));
    const rows = claim(stride * (3 + 2 * terms * longestSuffix));
    const pairs = claim(hasPairs ? stride * order : stride);
    if (address === 0) continue;
    frame.pairUppers = pairs;
    frame.pairStride = hasPairs ? stride : 0;
    frame.count = left;
    frame.next = changetype<Frame>(top);
    frame.stems = stems;
    frame.ownRun = runs;
    frame.children = children;
    frame.singleUppers = rows;
    frame.singleLowers = rows + stride;
    frame.horizon = rows + 2 * stride;
    frame.storage = rows + 3 * stride;
    // A later pick would leave too few candidates, so its bound stays 0.
    for (let pick = 0; pick <= order - left; pick++) {
      store<f64>(frame.singleUppers + (pick << 3), Infinity);
      store<f64>(frame.horizon + ((pick / BLOCK) << 3), Infinity);
    }
  }
  return top - address;
}

function restAfter(frame: Frame, factor: f64): f64 {
  const rest = frame.need / factor;
  return rest < MOST_NEED ? rest : MOST_NEED;
}

function ruleOut(frame: Frame, reach: f64): void {
  if (reach > frame.upper) frame.upper = reach;
}

/** Puts the pick among the frame's children, in order of promise, unless the memo rules it out. */
function admit(frame: Frame, pick: i32, factor: f64): void {
  let rank = frame.childCount;
  const child = frame.child(order);
  child.pick = pick;
  child.factor = factor;
  child.bound = Infinity;
  child.asked = 0;
  child.deferred = false;
  const rest = restAfter(frame, factor);
  recall(frame, child, rest);
  work += 700;
  if (child.bound <= rest) return ruleOut(frame, factor * child.bound);
  if (frame.whole && !take(frame.length, pick)) return;
  // Those of which nothing is known go first: their answers serve the most other questions.
  child.promise = factor * (child.bound < MOST_NEED ? child.bound : MOST_NEED);
  for (; rank > 0 && frame.child(rank - 1).promise < child.promise; rank--)
    copyChild(frame.child(rank), frame.child(rank - 1));
  copyChild(frame.child(rank), child);
  frame.childCount++;
}

function copyChild(to: Child, from: Child): void {
  v128.store(changetype<usize>(to), v128.load(changetype<usize>(from)));
  v128.store(changetype<usize>(to), v128.load(changetype<usize>(from), 16), 16);
  v128.store(changetype<usize>(to), v128.load(changetype<usize>(from), 32), 32);
}

/** Most picks fail on the bound for themselves alone, which is checked two at a time. */
function listChildren(frame: Frame, first: i32): void {
  let beyond = (first + BLOCK - 1) & -BLOCK;
  while (at(frame.horizon, beyond / BLOCK) > frame.need) beyond += BLOCK;
  const variances = variancesOf(frame.run, frame.length, beyond);
  work += 10 * (beyond - first) * terms * (frame.length + 8);
  const uppers = frame.singleUppers;
  const pairs = frame.pairRow();
  const unknown = f64x2.splat(Infinity);
  const need = f64x2.splat(frame.need);
  const least = f64x2.splat(LEAST_FACTOR);
  const zero = f64x2.splat(0);
  let most = f64x2.splat(at(frame.horizon, beyond / BLOCK));
  let end = shortlist;
  let wanted = first & 1 ? i64x2(0, -1) : i64x2(-1, -1);
  for (let pick = first & -2; pick < beyond; pick += 2, wanted = i64x2(-1, -1)) {
    const raw = v128.and(factorsAt(variances, pick), wanted);
    const factors = f64x2.pmax(raw, least);
    const bounds = f64x2.pmin(v128.load(uppers + (pick << 3)), v128.xor(v128.load(pairs + (pick << 3)), unknown));
    const reach = v128.and(f64x2.mul(factors, bounds), f64x2.gt(raw, zero));
    const passes = f64x2.gt(reach, need);
    most = f64x2.pmax(most, v128.andnot(reach, passes));
    // Each is written, and kept only if it passes: a branch here would often be mispredicted.
    const lanes = i64x2.bitmask(passes);
    store<i32>(end, pick);
    v128.store64_lane(end, factors, 0, 8);
    end += (lanes & 1) << 4;
    store<i32>(end, pick + 1);
    v128.store64_lane(end, factors, 1, 8);
    end += (lanes & 2) << 3;
  }
  for (let item = shortlist; item < end; item += 16) admit(frame, load<i32>(item), load<f64>(item, 8));
  ruleOut(frame, f64x2.extract_lane(most, 0));
  ruleOut(frame, f64x2.extract_lane(most, 1));
}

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
      work += 100_000;
    }
  }
  frame.upper = frame.lower = most;
}

/** The frame's run and variances are in place. */
function open(frame: Frame, need: f64, whole: bool): void {
  const length = frame.length;
  const first = length > 0 ? frame.pickAt(length - 1) + 1 : 0;
  frame.need = need;
  frame.whole = whole;
  frame.upper = frame.lower = 0;
  frame.childCount = frame.cursor = 0;
  frame.waiting = false;
  frame.began = steps++;
  work += 4000;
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

/** Sends the current child to the back, if it has not been there. */
function defer(frame: Frame): bool {
  const last = frame.childCount - 1;
  if (frame.cursor === last || frame.child(frame.cursor).deferred) return false;
  copyChild(frame.child(order), frame.child(frame.cursor));
  for (let i = frame.cursor; i < last; i++) copyChild(frame.child(i), frame.child(i + 1));
  copyChild(frame.child(last), frame.child(order));
  frame.child(last).deferred = true;
  return true;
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

export { exportEntries } from './memo';

export function restoreEntries(from: usize, count: u32): void {
  importEntries(from, count, mostBuckets, pickMask());
}

export function stepsTaken(): f64 {
  return f64(steps);
}

export function workDone(): f64 {
  return work;
}
