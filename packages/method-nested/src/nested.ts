import {
  forEachCompletion,
  hasFewCompletions,
  type Method,
  type MethodContext,
  type Node,
  type NodeSearch,
  type Problem,
  rootNode,
} from '@entropick/core';
import { type Matrix, scale } from '@entropick/linalg';
import { realPart, termsOf, withPseudoVariables } from '@entropick/picks';
import { complementOf, invertedTerms } from './complement.js';
import { Model } from './model.js';
import { mayNeedPrice, priceRows } from './row-prices.js';
import { Searcher } from './searcher.js';
import { createStore, isCrowded, type Store } from './store.js';

const MEMO_BYTES = 128 * 2 ** 20;
/** A pick takes ten bits of a key, and ordering this many takes about half a second. */
const MOST_CANDIDATES = 1023;
/** A problem with fewer subsets ends before a shared memo pays. */
const FEW_SUBSETS = 1e5;

const realRoot = (problem: Problem): Node | undefined => realPart(rootNode(problem), problem);

const picksTheRest = ({ rows }: Problem, { free, count }: Node): boolean =>
  rows.length === 0 && 2 * count > free.length && count < free.length;

type Search = Pick<Searcher, 'search'> & Pick<NodeSearch, 'save'>;

/** It falls back on a memo of its own where the shared one is full, or of another problem. */
function searchOf(
  context: MethodContext,
  root: Node,
  offset: number,
  matrices: readonly Matrix[],
  shared: Store | undefined,
  memoBytes: number,
): Search {
  const within = (store: Store): Searcher | undefined => {
    const model = Model.of(store, { ...root, matrices, rows: context.problem.rows });
    return model && new Searcher(context, root, offset, store, model);
  };
  let searcher: Searcher | undefined;
  try {
    if (shared) searcher = within(shared);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  searcher ??= within(createStore(memoBytes));
  if (!searcher) throw new Error('the matrix has an entry that is not finite, or a variance that is not positive');
  return searcher;
}

function rootSearch(context: MethodContext, memoBytes: number): Search {
  const { problem, objective, workspace } = context;
  const shared = context.shared as Store | undefined;
  const whole = realRoot(problem)!;
  const found = termsOf(objective, whole);
  if (!found) return { search: () => [] };
  if (!found.terms || found.terms.subtracted) throw new Error('the criterion gave no sum of log-determinants');
  const { offset, added } = found.terms;
  const root = { ...whole, free: found.free };
  const { chosen, free } = root;
  const inverted = picksTheRest(problem, root) ? invertedTerms(added, workspace) : undefined;
  if (!inverted) {
    const [first, ...others] = added;
    const penalty = priceRows(problem, objective, root);
    const roots = penalty && workspace.from([penalty.weights.map((weight) => Math.exp(weight / 2))]);
    const weighted = roots ? scale(workspace.matrix(), first, roots, roots) : first;
    return searchOf(context, root, offset + (penalty?.constant ?? 0), [weighted, ...others], shared, memoBytes);
  }
  const flip = (node: Node): Node => complementOf(node, free, chosen);
  const consider = (leftOut: readonly number[]): void =>
    context.consider(flip({ chosen: leftOut, free: [], count: 0 }).chosen);
  const flipped = searchOf(
    { ...context, consider },
    flip(root),
    offset + inverted.offset,
    inverted.matrices,
    shared,
    memoBytes,
  );
  return { search: (node, divide) => flipped.search(flip(node), divide)?.map(flip), save: () => flipped.save?.() };
}

function createSearch(context: MethodContext, memoBytes: number): NodeSearch {
  const { problem } = context;
  let root: Search | undefined;
  return {
    forecast: () => Infinity,
    save: () => root?.save?.() ?? context.saved,
    search(whole, divide) {
      const node = realPart(whole, problem)!;
      if (node.count <= 0 || node.count >= node.free.length) {
        forEachCompletion(node, context.consider);
        return [];
      }
      root ??= rootSearch(context, memoBytes);
      return root.search(node, divide)?.map((part) => withPseudoVariables(part, whole, problem)) ?? [whole];
    },
  };
}

/** Prices depend on the size, so a problem that may have them gets a store of its own. */
function shareStore(problem: Problem, last: Store | undefined, memoBytes: number): Store | undefined {
  const root = realRoot(problem)!;
  if (hasFewCompletions(root, FEW_SUBSETS)) return undefined;
  const form = problem.rows.some(mayNeedPrice) ? undefined : picksTheRest(problem, root) ? 'left out' : 'chosen';
  return form && last?.form === form && !isCrowded(last) ? last : { ...createStore(memoBytes), form };
}

/** The nested search, with a memo of at most `memoBytes`. */
export function nestedSearch({ memoBytes = MEMO_BYTES }: { memoBytes?: number } = {}): Method<'nested'> {
  return {
    kind: 'method',
    name: 'nested',
    description: 'Bounds each run of picks by its last few: for sites that depend mostly on their neighbours',
    obstacle({ name, offers }, problem) {
      if (!offers.includes('covariance') && !offers.includes('covariance-sum'))
        return `the criterion "${name}" is no sum of log-determinants`;
      const root = realRoot(problem);
      if (!root) return 'the problem does not say how many pseudo-variables a subset holds';
      return root.free.length > MOST_CANDIDATES ? `it takes at most ${MOST_CANDIDATES} candidates` : undefined;
    },
    share: (problem, last) => shareStore(problem, last as Store | undefined, memoBytes),
    create: (context) => createSearch(context, memoBytes),
  };
}

export const nested: Method<'nested'> = nestedSearch();
