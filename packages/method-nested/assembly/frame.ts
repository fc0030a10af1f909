import { memberOf, order } from './factor';

// Raising a factor or a bound, and lowering a need, are always safe. These keep their products within a double.
export const LEAST_FACTOR = 1e-40;
export const LEAST_BOUND = 1e-260;
export const MOST_NEED = 1e260;

/** A next pick that is still in question. */
@unmanaged
export class Child {
  /** What the pick multiplies the determinant by, and a bound on the same for the picks after it. */
  factor: f64;
  bound: f64;
  /** The greatest goes first. */
  promise: f64;
  /** What the longest suffix that said "yes" can gain, and that suffix's length. */
  lower: f64;
  asked: i32;
  pick: i32;
  /** Another thread was at its question, so it went to the back once. */
  deferred: bool;
}
export const CHILD_BYTES: usize = 48;

/** The question whether `count` more picks after a run can multiply the determinant by more than `need`. */
@unmanaged
export class Frame {
  need: f64;
  /** Bounds on the answer: over the children that are ruled out, and by the one that said "yes". */
  upper: f64;
  lower: f64;
  /** The step at which it was opened. */
  began: u64;
  count: i32;
  length: i32;
  /** Its members. A frame that extends the run shares them. */
  run: usize;
  /** The run is no suffix but a real prefix. It goes on past each "yes", obeys the rows, and stays out of the memo. */
  whole: bool;
  /** The longest suffix of a child's run that is asked about. */
  longest: i32;
  childCount: i32;
  cursor: i32;
  /** The next frame is open for the current child: on a suffix of this length, or, at 0, on its whole run. */
  waiting: bool;
  suffix: i32;

  // Its own storage.
  next: Frame;
  children: usize;
  /** By suffix length: the key of a child's question without the child's pick, and its hash. */
  stems: usize;
  ownRun: usize;
  storage: usize;
  /** By next pick, the bounds for the suffix of that pick alone. This thread's copy is never forgotten. */
  singleUppers: usize;
  singleLowers: usize;
  /** By block of columns: the most that a next pick there or later can reach, whatever the run. */
  horizon: usize;
  /** Likewise the upper bounds for suffixes of two, a row for each earlier pick. They are XORed with Infinity, so that 0 is unknown. */
  pairUppers: usize;
  /** 0 where there is no room for them. */
  pairStride: usize;

  /** The last row stays unknown, since no pick follows it. It serves the empty run. */
  pairRow(): usize {
    return this.pairUppers + this.pairStride * (this.length > 0 ? this.pickAt(this.length - 1) : order - 1);
  }

  child(index: i32): Child {
    return changetype<Child>(this.children + CHILD_BYTES * index);
  }

  pickAt(index: i32): i32 {
    return memberOf(this.run, index).pick;
  }
}
