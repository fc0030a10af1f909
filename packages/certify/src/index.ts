import { Workspace } from '@entropick/linalg';
import { type Claim, Flaw, type Verdict, verify } from '@entropick/verify';
import { Conditioning, shifted } from '@entropick/verify/internal';
import { ByCuts } from './by-cuts.js';
import { ByLemmas } from './by-lemmas.js';
import { TooLong, Tree } from './tree.js';

/** The problem, and its best subset as far as the caller knows. */
export interface Statement
  extends Pick<Claim, 'covariance' | 'size' | 'subset'>, Partial<Pick<Claim, 'rows' | 'include' | 'exclude'>> {
  readonly names?: readonly string[];
}

export interface CertifyOptions {
  /** How much more than the subset another may score, before that refutes the statement. By default 10⁻⁶. */
  readonly tolerance?: number;
  /** The bound to show, where that is not the subset's score. */
  readonly bound?: number;
  readonly gzip?: boolean;
  /** One way to close nodes. By default the two take turns, and the first to end gives the proof. */
  readonly method?: 'cuts' | 'nested';
  /** The cuts' share of the time, while both take turns. By default a half. */
  readonly cutsShare?: number;
  /** Awaited between turns. If it gives false, there is no certificate. */
  goOn?(): boolean | Promise<boolean>;
}

export interface Certificate {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly lines: number;
  /** The checker's, on these very bytes. */
  readonly verdict: Verdict;
}

/** The statement is false. */
export class BetterSubset extends Error {
  constructor(
    readonly subset: readonly number[],
    readonly score: number,
  ) {
    super(`The subset [${subset.join(', ')}] scores at least ${score}, which is better than the stated one.`);
  }
}

/** Half of what "optimal" allows, so that rounding on either side has room. */
const ABOVE_OPTIMUM = 5e-7;
const TURN_MS = 50;

async function packed(lines: readonly string[], gzip: boolean): Promise<Uint8Array<ArrayBuffer>> {
  const parts = [];
  for (let at = 0; at < lines.length; at += 10_000)
    parts.push(new Blob([lines.slice(at, at + 10_000).join('\n'), '\n']));
  const stream = new Blob(parts).stream();
  return new Uint8Array(
    await new Response(gzip ? stream.pipeThrough(new CompressionStream('gzip')) : stream).arrayBuffer(),
  );
}

interface Turn {
  readonly tree: Pick<Tree<unknown>, 'advance' | 'lines' | 'bound'>;
  readonly share: number;
  /** Its time so far, over its share. */
  spent: number;
}

/** It takes `turns` over, so that a tree that gives up frees its memory. */
async function firstToEnd(turns: Turn[], goOn: CertifyOptions['goOn']): Promise<Turn['tree'] | undefined> {
  while (turns.length > 0) {
    const [turn] = turns.sort((a, b) => a.spent - b.spent);
    const began = performance.now();
    try {
      if (turn.tree.advance(began + TURN_MS)) return turn.tree;
    } catch (error) {
      if (!(error instanceof TooLong)) throw error;
      turns.shift();
    }
    turn.spent += (performance.now() - began) / turn.share;
    if ((await goOn?.()) === false) break;
  }
  return undefined;
}

/** Writes a certificate, and checks it. Undefined if it was stopped, or outgrew its memory. Throws `BetterSubset` if one turns up. */
export async function certify(
  statement: Statement,
  options: CertifyOptions = {},
): Promise<Certificate | undefined> {
  const { covariance, size, subset, rows = [], include = [], exclude = [], names } = statement;
  const { tolerance = 1e-6, gzip = false, cutsShare = 0.5, method, goOn } = options;
  const lowered = new Conditioning(shifted(statement, -1), -1);
  const most = options.bound ?? new Conditioning(shifted(statement, 1)).on(subset);
  if (!Number.isFinite(most)) throw new RangeError('The stated subset is singular.');
  const claim = { covariance, size, rows, include, exclude, subset, bound: most + ABOVE_OPTIMUM };
  const onRival = (rival: readonly number[]): void => {
    if (lowered.on(rival) > most + tolerance)
      throw new BetterSubset(
        rival.toSorted((a, b) => a - b),
        lowered.on(rival),
      );
  };
  const attempt = async (isCareful: boolean): Promise<Certificate | undefined> => {
    const workspace = new Workspace();
    const turns: Turn[] = [];
    if (method !== 'cuts')
      turns.push({ tree: new Tree(claim, new ByLemmas(), onRival), share: 1 - cutsShare, spent: 0 });
    if (method !== 'nested')
      turns.push({
        tree: new Tree(claim, new ByCuts(claim, workspace, isCareful), onRival),
        share: cutsShare,
        spent: 0,
      });
    const tree = await firstToEnd(turns, goOn).finally(() => workspace.release());
    if (!tree) return undefined;
    const first = {
      format: 'entropick-certificate',
      version: 1,
      size,
      subset,
      bound: tree.bound,
      names,
      include,
      exclude,
      rows,
      covariance,
    };
    const bytes = await packed([JSON.stringify(first), ...tree.lines], gzip);
    return { bytes, lines: tree.lines.length + 1, verdict: await verify(new Blob([bytes])) };
  };
  // On a matrix that is nearly singular, or with large prices, the checker may find a cut weaker than it was proposed.
  return attempt(false).catch((error) => (error instanceof Flaw ? attempt(true) : Promise.reject(error)));
}
