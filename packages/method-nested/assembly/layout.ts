// Where a searcher's frames lie in the memory.
import { BLOCK, gatherDiagonals, MEMBER_BYTES, order, setMatrices, stride, terms } from './factor';
import { CHILD_BYTES, Frame } from './frame';
import { setKeyFields, STEM_BYTES } from './questions';

/** The tables for suffixes of two are kept only up to this size. */
const MOST_PAIR_BYTES = 24e6;

export let root = changetype<Frame>(0);
export let longestSuffix: i32 = 0;
export let mostBuckets: u32 = 0;
/** The picks that pass a frame's first test, each with its factor. */
export let shortlist: usize = 0;
let top: usize = 0;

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
