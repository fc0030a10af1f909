import { type Claim, claimIn } from './claim.js';
import { Conditioning, shifted } from './conditioning.js';
import { demand, Flaw, Unreadable } from './errors.js';
import { linesOf, parse, type Source } from './lines.js';
import { meetsRows } from './nodes.js';
import { Proof } from './proof.js';

export { type Claim, Flaw, type Source, Unreadable };

export interface Verdict {
  /** `optimal` where the subset's score is within 10⁻⁶ of the bound. */
  readonly status: 'optimal' | 'gap-limit';
  /** The subset scores at least this. Null where rounding cannot tell it from a singular one. */
  readonly objective: number | null;
  readonly bound: number;
  /** The subset, from zero. */
  readonly indices: number[];
}

export interface Listeners {
  /** Given the first line, before the proof is checked. What it throws ends the check. */
  onClaim?(claim: Claim): void | Promise<void>;
  /** Given the number of lines that hold so far. */
  onProgress?(lines: number): void;
}

const OPTIMAL_WITHIN = 1e-6;

/** Checks a certificate. Throws `Flaw` if it does not hold, and `Unreadable` if it is none. */
export async function verify(source: Source, { onClaim, onProgress }: Listeners = {}): Promise<Verdict> {
  let opened: { claim: Claim; proof: Proof } | undefined;
  let [number, last] = [0, 1];
  try {
    for await (const lines of linesOf(source))
      for (const line of lines) {
        number++;
        if (line.trim() === '') continue;
        last = number;
        if (opened) opened.proof.take(parse(line));
        else {
          const claim = claimIn(parse(line));
          demand(meetsRows(claim.rows, claim.subset), 'the subset breaks a row');
          await onClaim?.(claim);
          opened = { claim, proof: new Proof(claim) };
        }
        onProgress?.(number);
      }
    if (!opened) throw new Unreadable('this is no certificate');
    demand(opened.proof.isComplete, 'the file ends, but the proof is not complete');
  } catch (error) {
    if (error instanceof Flaw) error.line = last;
    throw error;
  }
  const { subset, bound } = opened.claim;
  const score = new Conditioning(shifted(opened.claim, -1), -1).on(subset);
  const status = bound - score <= OPTIMAL_WITHIN ? 'optimal' : 'gap-limit';
  return { status, objective: score > -Infinity ? score : null, bound, indices: subset.toSorted((a, b) => a - b) };
}
