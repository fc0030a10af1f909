// Which next picks a frame has to ask about, and in what order.
import { at, BLOCK, factorsAt, order, terms, variancesOf } from './factor';
import { Child, Frame, LEAST_FACTOR, MOST_NEED } from './frame';
import { take } from './host';
import { shortlist } from './layout';
import { recall } from './questions';
import { charge } from './work';

export function restAfter(frame: Frame, factor: f64): f64 {
  const rest = frame.need / factor;
  return rest < MOST_NEED ? rest : MOST_NEED;
}

export function ruleOut(frame: Frame, reach: f64): void {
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
  charge(700);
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

/** Most picks fail on the bound for themselves alone or with the pick before, which is checked two at a time. */
export function listChildren(frame: Frame, first: i32): void {
  let beyond = (first + BLOCK - 1) & -BLOCK;
  while (at(frame.horizon, beyond / BLOCK) > frame.need) beyond += BLOCK;
  const variances = variancesOf(frame.run, frame.length, beyond);
  charge(10 * (beyond - first) * terms * (frame.length + 8));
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

/** Sends the current child to the back, if it has not been there. */
export function defer(frame: Frame): bool {
  const last = frame.childCount - 1;
  if (frame.cursor === last || frame.child(frame.cursor).deferred) return false;
  copyChild(frame.child(order), frame.child(frame.cursor));
  for (let i = frame.cursor; i < last; i++) copyChild(frame.child(i), frame.child(i + 1));
  copyChild(frame.child(last), frame.child(order));
  frame.child(last).deferred = true;
  return true;
}
