// The memo as a frame sees it: the questions about the suffixes of each child's run.
import { at, BLOCK, diagonals, factorsAt } from './factor';
import { Child, Frame, LEAST_FACTOR } from './frame';
import { find, foundLower, foundUpper, remember, stemHash } from './memo';

export const STEM_BYTES: usize = 16;

/** A key is 96 bits of fields: the last pick, the count, and the earlier picks, latest first and each plus one. */
let fieldBits: i32 = 0;
let lowFields: i32 = 0;

/** Returns the longest run that a key can hold. */
export function setKeyFields(order: i32): i32 {
  fieldBits = max(8, 32 - clz(order));
  lowFields = 64 / fieldBits;
  return lowFields + 32 / fieldBits - 1;
}

/** The next length that is asked about. Each length saves steps, but costs look-ups: these measured best. */
export function longerSuffix(suffix: i32): i32 {
  return suffix < 2 ? suffix + 1 : suffix === 2 ? 4 : suffix === 4 ? 7 : suffix + 4;
}

export function pickMask(): u64 {
  return (u64(1) << fieldBits) - 1;
}

export function prepareStems(frame: Frame): void {
  let low = u64(frame.count - 1) << fieldBits;
  let high: u32 = 0;
  for (let suffix = 1; suffix <= frame.longest; suffix++) {
    if (suffix > 1) {
      const field = frame.pickAt(frame.length + 1 - suffix) + 1;
      if (suffix < lowFields) low |= u64(field) << (fieldBits * suffix);
      else high |= u32(field) << (fieldBits * (suffix - lowFields));
    }
    const stem = frame.stems + STEM_BYTES * suffix;
    store<u64>(stem, low);
    store<u32>(stem, high, 8);
    store<u32>(stem, stemHash(low, high), 12);
  }
}

export function hashOf(frame: Frame, suffix: i32, pick: i32): u32 {
  return load<u32>(frame.stems + STEM_BYTES * suffix, 12) + pick;
}

function lookUp(frame: Frame, suffix: i32, pick: i32): bool {
  const stem = frame.stems + STEM_BYTES * suffix;
  return find(load<u64>(stem) | u64(pick), load<u32>(stem, 8), hashOf(frame, suffix, pick));
}

function tightenSingle(frame: Frame, pick: i32, upper: f64, lower: f64): void {
  if (lower > at(frame.singleLowers, pick)) store<f64>(frame.singleLowers + (pick << 3), lower);
  if (upper >= at(frame.singleUppers, pick)) return;
  store<f64>(frame.singleUppers + (pick << 3), upper);
  for (let block = pick / BLOCK; block >= 0; block--) {
    let most = f64x2.splat(at(frame.horizon, block + 1));
    for (let j = block * BLOCK; j < (block + 1) * BLOCK; j += 2)
      most = f64x2.pmax(
        most,
        f64x2.mul(
          f64x2.pmax(factorsAt(diagonals, j), f64x2.splat(LEAST_FACTOR)),
          v128.load(frame.singleUppers + (j << 3)),
        ),
      );
    const reach = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
    if (reach === at(frame.horizon, block)) break;
    store<f64>(frame.horizon + (block << 3), reach);
  }
}

function setPair(frame: Frame, pick: i32, upper: f64): void {
  if (frame.pairStride > 0)
    store<u64>(frame.pairRow() + (pick << 3), reinterpret<u64>(upper) ^ reinterpret<u64>(Infinity));
}

export function record(frame: Frame, suffix: i32, pick: i32, upper: f64, lower: f64, steps: u64): void {
  if (suffix === 1) tightenSingle(frame, pick, upper, lower);
  else if (suffix === 2 && upper < Infinity) setPair(frame, pick, upper);
  const stem = frame.stems + STEM_BYTES * suffix;
  const worth = min<u32>(31, 64 - u32(clz(steps)));
  remember(load<u64>(stem) | u64(pick), load<u32>(stem, 8), hashOf(frame, suffix, pick), upper, lower, worth);
}

/** Takes what the memo knows of the child's suffixes, as far as the first "no". A "yes" holds for the shorter ones too. */
export function recall(frame: Frame, child: Child, rest: f64): void {
  const pick = child.pick;
  let suffix = longerSuffix(child.asked);
  if (suffix === 1 && frame.longest > 0) {
    if (at(frame.singleUppers, pick) > rest && at(frame.singleLowers, pick) <= rest && lookUp(frame, 1, pick))
      tightenSingle(frame, pick, foundUpper, foundLower);
    child.bound = at(frame.singleUppers, pick);
    if (at(frame.singleLowers, pick) > rest) {
      child.asked = 1;
      child.lower = at(frame.singleLowers, pick);
    }
    suffix = longerSuffix(1);
  }
  for (
    ;
    suffix <= frame.longest && child.bound > rest && lookUp(frame, suffix, pick);
    suffix = longerSuffix(suffix)
  ) {
    if (foundUpper < child.bound) child.bound = foundUpper;
    if (suffix === 2 && foundUpper <= rest) setPair(frame, pick, foundUpper);
    if (foundLower > rest) {
      child.asked = suffix;
      child.lower = foundLower;
    }
  }
}
