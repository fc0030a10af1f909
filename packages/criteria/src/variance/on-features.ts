import { type Blur, type Criterion, type Features, type Node, type NodeDataKinds, range } from '@entropick/core';
import {
  apply,
  applyTransposed,
  columnSquares,
  crossProduct,
  type Matrix,
  submatrix,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { rowsOf, sampleFeatures, vectorsOf } from '../covariance/features.js';
import { toMatrix } from '../covariance/matrix.js';
import { TARGETS } from '../covariance/targets-option.js';
import { curedByNoise } from '../precision/blur.js';
import { STURDY_PIVOT } from '../precision/tolerances.js';
import { AT_CAP, checkPrior, LEAST_SHARE, NEAR_CAP, WORDS } from './common.js';
import { type Targets, VarianceMoves } from './moves.js';
import { Span } from './span.js';
import { CHUNK, type FactoredTargets, factorTargets, ROOT_ERROR } from './targets-root.js';

interface Data extends FactoredTargets {
  readonly features: Features;
  readonly targets: readonly number[];
  readonly least: number;
  readonly offset: number;
}

/** The targets' variance given a subset, from the factor alone. */
class Predictor {
  readonly span: Span;
  readonly root: Matrix;
  private readonly left: Matrix;
  private readonly squares: Matrix;

  constructor(
    private readonly data: Data,
    workspace: Workspace,
  ) {
    this.span = new Span(data.features, workspace);
    this.root = toMatrix(workspace, data.root);
    this.left = workspace.matrix();
    this.squares = workspace.matrix();
  }

  /** Before any member's own share is taken off: what is left of the root, and the targets' noise. */
  unmeasured(subset: readonly number[]): { left: Matrix; variance: number } {
    const left = this.span.load(subset).beside(this.left, this.root, null);
    const variance = columnSquares(this.squares, left)
      .row(0)
      .reduce((sum, value) => sum + value, this.data.noise);
    return { left, variance };
  }

  /** A target that is measured loses its own noise δ too, and the δ − δ²·(C[S,S]⁻¹)ᵢᵢ that the root leaves it. */
  variance(subset: readonly number[]): number {
    const { features, importance } = this.data;
    const { variance } = this.unmeasured(subset);
    if (features.nugget === 0) return variance;
    return subset.reduce(
      (sum, j, i) => sum - importance[j] * features.nugget * (2 - this.span.noiseShare(i)),
      variance,
    );
  }
}

/** X is W·(VᵀV + nugget·I)·W at the targets' rows, for the vectors V and the weights W. */
function targetsOf(
  { features, targets, importance, least }: Data,
  all: Matrix,
  root: Matrix,
  workspace: Workspace,
): Targets {
  const { nugget, weights } = features;
  const n = all.columns;
  const weightOf = (j: number): number => weights?.[j] ?? 1;
  const [wide, short, product] = range(3).map(() => workspace.matrix());
  const squares = new Float64Array(n);
  for (let first = 0; first < n; first += CHUNK) {
    const chunk = range(Math.min(CHUNK, n - first)).map((i) => first + i);
    const lengths = columnSquares(short, submatrix(wide, all, null, chunk)).toValues();
    const shared = columnSquares(short, crossProduct(product, root, wide)).data;
    chunk.forEach(
      (j, i) => (squares[j] = weightOf(j) ** 2 * (shared[i] + importance[j] * nugget * (2 * lengths[i] + nugget))),
    );
  }
  const times = (out: Matrix, a: Matrix): Matrix => {
    out.resize(a.rows, n);
    for (let i = 0; i < a.rows; i++) {
      const [given, spread, row] = [a.row(i), wide.resize(1, n).fill(0).data, out.row(i)];
      for (let t = 0; t < targets.length; t++) spread[targets[t]] = given[t] * weightOf(targets[t]);
      const { data } = applyTransposed(product, all, apply(short, all, wide));
      for (let j = 0; j < n; j++) row[j] = weightOf(j) * (data[j] + nugget * spread[j]);
    }
    return out;
  };
  return { indices: targets, squares, times, least };
}

function blur(subsets: readonly (readonly number[])[], data: Data): Blur[] {
  return withWorkspace((workspace) => {
    const predictor = new Predictor(data, workspace);
    return subsets.map((subset) => {
      const variance = Math.max(0, predictor.variance(subset));
      const { error: share, doubtful } = predictor.span;
      const moved = share * Math.sqrt(data.prior);
      const error = moved * (2 * Math.sqrt(variance) + moved) + ROOT_ERROR * data.prior;
      if (variance + error <= data.least) return { amount: 0, cause: AT_CAP };
      return curedByNoise(doubtful ? Infinity : error / Math.max(variance, data.least), NEAR_CAP);
    });
  });
}

/** `variance` in memory proportional to the table. However many the targets are, a square root of their products stands for them. */
export const varianceOnFeatures: Criterion<'feature-prediction', Data, 'variance'> = {
  kind: 'criterion',
  name: 'variance',
  description: 'The mean variance of all the rows, or of the --targets, given the chosen ones',
  options: { targets: TARGETS },
  words: WORDS,
  fingerprint: 'minus the logarithm of the mean',
  offers: ['feature-prediction'],
  takes: ['targets'],
  monotone: true,
  sample: (input, random) => sampleFeatures(random() < 0.5 ? { ...input, targets: [] } : input, random),
  prepare(input) {
    const features = input.features!;
    const targets = input.targets?.length ? input.targets : range(features.matrix.rows);
    const factored = factorTargets(features, targets, input.stopIfLate);
    checkPrior(factored.prior);
    return {
      ...factored,
      features,
      targets,
      least: LEAST_SHARE * factored.prior,
      offset: Math.log(targets.length),
    };
  },
  blur: (subsets, _input, data) => blur(subsets, data),
  create(data, workspace) {
    const { features, importance, least, offset, prior } = data;
    const { nugget } = features;
    const [scorer, atNode] = [new Predictor(data, workspace), new Predictor(data, workspace)];
    let loaded: { all: Matrix; lengths: Float64Array } | undefined;
    const table = (): NonNullable<typeof loaded> => {
      const all = loaded?.all ?? vectorsOf(features, workspace);
      return (loaded ??= { all, lengths: columnSquares(workspace.vector(), all).toValues() });
    };
    const score = (subset: readonly number[]): number =>
      offset - Math.log(Math.max(least, scorer.variance(subset)));
    const given = ({ chosen, free }: Node): NodeDataKinds['feature-prediction'] | null => {
      const { all, lengths } = table();
      const { span } = atNode;
      const { left, variance } = atNode.unmeasured(chosen);
      if (span.doubtful || span.inflation * STURDY_PIVOT > 1) return null;
      // (C[S,S]⁻¹)ᵢᵢ is at least 1/Cᵢᵢ.
      const ownOf = (j: number): number => importance[j] * nugget * (2 - (nugget / (lengths[j] + nugget) || 0));
      const { error } = span;
      const rootError = error * Math.sqrt(prior);
      return {
        variance: chosen.reduce(
          (sum, j) => sum - ownOf(j),
          variance - rootError * (2 * Math.sqrt(variance) + rootError),
        ),
        least,
        offset,
        noise: nugget,
        root: left,
        rootError,
        vectors: (out, positions) =>
          span.beside(
            out,
            all,
            positions.map((position) => free[position]),
          ),
        own: (position) => ownOf(free[position]),
        error: (position) => error * Math.sqrt(lengths[free[position]]),
      };
    };
    return {
      score,
      enumerationLimit: 6,
      heuristicShare: 0.15,
      condition: (node) => ({ 'feature-prediction': () => given(node) }),
      moves(capacity) {
        const { all } = table();
        return new VarianceMoves(
          rowsOf(all, features, workspace),
          targetsOf(data, all, scorer.root, workspace),
          capacity,
          workspace,
        );
      },
      details: (subset) => ({ meanVariance: Math.exp(-score(subset)) }),
    };
  },
};
