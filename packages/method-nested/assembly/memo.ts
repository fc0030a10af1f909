// What is known of G(run, count), for all threads. An entry is found by its whole key, and guarded by a sequence lock.

/** The memory's header: the number of buckets less one, and how many entries are filled. */
const MASK: usize = 0;
const FILLED: usize = 64;
/** Hashes of the questions that some thread is at. They only steer, so a wrong one does no harm. */
const BUSY: usize = 4096;
const BUSY_MASK: u32 = 4095;
const BUCKETS: usize = 65536;

/** A bucket is a cache line of two entries. */
const ENTRY: usize = 32;
const LOW_KEY = 0;
const HIGH_KEY = 8;
/** Bit 0 locks the entry, the next five hold log₂ of the steps that it took, and the rest count its writes. */
const STAMP = 12;
const UPPER = 16;
const LOWER = 24;

/** Odd multipliers that scatter the keys. */
const GOLDEN = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const SPREAD = (u64(0xc2b2ae3d) << 32) | 0x27d4eb4f;

/** Of the entry that `find` found last. */
export let foundUpper: f64 = 0;
export let foundLower: f64 = 0;
let newlyFilled: u32 = 0;

/** The key's lowest field is the run's last pick. It is added to the hash of the others, so siblings lie side by side. */
export function stemHash(low: u64, high: u32): u32 {
  let hash = (low ^ (u64(high) * SPREAD)) * GOLDEN;
  hash = (hash ^ (hash >> 32)) * GOLDEN;
  return u32(hash >> 32);
}

function hashOfKey(low: u64, high: u32, pickMask: u64): u32 {
  return stemHash(low & ~pickMask, high) + u32(low & pickMask);
}

function bucketOf(hash: u32): usize {
  return BUCKETS + (usize(hash & atomic.load<u32>(MASK)) << 6);
}

function holds(entry: usize, low: u64, high: u32): bool {
  return atomic.load<u64>(entry, LOW_KEY) === low && atomic.load<u32>(entry, HIGH_KEY) === high;
}

export function find(low: u64, high: u32, hash: u32): bool {
  let entry = bucketOf(hash);
  if (!holds(entry, low, high)) entry += ENTRY;
  const stamp = atomic.load<u32>(entry, STAMP);
  if (!holds(entry, low, high)) return false;
  foundUpper = reinterpret<f64>(atomic.load<u64>(entry, UPPER));
  foundLower = reinterpret<f64>(atomic.load<u64>(entry, LOWER));
  return (stamp & 1) === 0 && atomic.load<u32>(entry, STAMP) === stamp;
}

function worthOf(stamp: u32): u32 {
  return (stamp >> 1) & 31;
}

/** Locks an entry if its stamp is still this. */
function lock(entry: usize, stamp: u32): bool {
  return (stamp & 1) === 0 && atomic.cmpxchg<u32>(entry, stamp, stamp | 1, STAMP) === stamp;
}

function unlock(entry: usize, stamp: u32, worth: u32): void {
  atomic.store<u32>(entry, ((stamp + 64) & ~63) | (worth << 1), STAMP);
}

/** Tightens the entry, or puts it in place of the bucket's cheaper one. Where another thread is writing, it is forgotten. */
export function remember(low: u64, high: u32, hash: u32, upper: f64, lower: f64, worth: u32): void {
  let entry = bucketOf(hash);
  const other = entry + ENTRY;
  if (
    !holds(entry, low, high) &&
    (holds(other, low, high) || worthOf(atomic.load<u32>(other, STAMP)) < worthOf(atomic.load<u32>(entry, STAMP)))
  )
    entry = other;
  const stamp = atomic.load<u32>(entry, STAMP);
  if (!lock(entry, stamp)) return;
  if (holds(entry, low, high)) {
    upper = min(upper, load<f64>(entry, UPPER));
    lower = max(lower, load<f64>(entry, LOWER));
    worth = max(worth, worthOf(stamp));
  } else if (worthOf(stamp) === 0) newlyFilled++;
  store<u64>(entry, low, LOW_KEY);
  store<u32>(entry, high, HIGH_KEY);
  store<f64>(entry, upper, UPPER);
  store<f64>(entry, lower, LOWER);
  unlock(entry, stamp, worth);
}

/** Doubles the buckets in use once they are a quarter full, so that a short search touches little memory. */
export function growMemo(mostBuckets: u32, pickMask: u64): void {
  const filled: u32 = atomic.add<u32>(FILLED, newlyFilled) + newlyFilled;
  newlyFilled = 0;
  const mask = atomic.load<u32>(MASK);
  if (filled <= mask >> 1 || mask + 1 >= mostBuckets || atomic.cmpxchg<u32>(MASK, mask, 2 * mask + 1) !== mask)
    return;
  for (let entry = BUCKETS, end = BUCKETS + (usize(mask + 1) << 6); entry < end; entry += ENTRY) {
    const stamp = atomic.load<u32>(entry, STAMP);
    if (worthOf(stamp) === 0) continue;
    const low = atomic.load<u64>(entry, LOW_KEY);
    const high = atomic.load<u32>(entry, HIGH_KEY);
    const hash = hashOfKey(low, high, pickMask);
    if ((hash & (mask + 1)) === 0 || !lock(entry, stamp)) continue;
    const upper = load<f64>(entry, UPPER);
    const lower = load<f64>(entry, LOWER);
    store<u64>(entry, 0, LOW_KEY);
    unlock(entry, stamp, 0);
    remember(low, high, hash, upper, lower, worthOf(stamp));
  }
  newlyFilled = 0;
}

/** Copies up to `most` entries of the greatest worth, and returns how many. `out` needs room for 32 counters too. */
export function exportEntries(out: usize, most: u32): u32 {
  const end = BUCKETS + (usize(atomic.load<u32>(MASK) + 1) << 6);
  memory.fill(out, 0, 128);
  for (let entry = BUCKETS; entry < end; entry += ENTRY) {
    const counter = out + (worthOf(atomic.load<u32>(entry, STAMP)) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
  let least: u32 = 32;
  for (let total: u32 = 0; least > 1 && (total += load<u32>(out + ((least - 1) << 2))) <= most;) least--;
  let count: u32 = 0;
  for (let entry = BUCKETS; entry < end && count < most; entry += ENTRY) {
    const stamp = atomic.load<u32>(entry, STAMP);
    if (worthOf(stamp) < least || stamp & 1) continue;
    for (let word: usize = 0; word < ENTRY; word += 8)
      store<u64>(out + ENTRY * count + word, atomic.load<u64>(entry + word));
    if (atomic.load<u32>(entry, STAMP) === stamp) count++;
  }
  return count;
}

export function importEntries(from: usize, count: u32, mostBuckets: u32, pickMask: u64): void {
  // They come in the order of their buckets, so the room for all is made first.
  newlyFilled += count;
  for (let doublings = 0; doublings < 8; doublings++) growMemo(mostBuckets, pickMask);
  atomic.sub<u32>(FILLED, count);
  for (let entry = from; entry < from + ENTRY * count; entry += ENTRY) {
    const low = load<u64>(entry, LOW_KEY);
    const high = load<u32>(entry, HIGH_KEY);
    remember(
      low,
      high,
      hashOfKey(low, high, pickMask),
      load<f64>(entry, UPPER),
      load<f64>(entry, LOWER),
      worthOf(load<u32>(entry, STAMP)),
    );
  }
}

function busySlot(hash: u32): usize {
  return BUSY + (usize(hash & BUSY_MASK) << 2);
}

export function isBusy(hash: u32): bool {
  return load<u32>(busySlot(hash)) === hash;
}

export function markBusy(hash: u32): void {
  store<u32>(busySlot(hash), hash);
}

export function unmarkBusy(hash: u32): void {
  if (isBusy(hash)) store<u32>(busySlot(hash), 0);
}
