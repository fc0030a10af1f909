import type { Dense } from '@entropick/core';
import { type Kriging, krige } from '@entropick/criteria/internal';
import type { Dataset } from '@entropick/io';
import { countOperations } from '@entropick/linalg';

/** So many numbers are kept for the sets of members that were read together. */
const MOST_KEPT = 1e7;

/** Predicts every site at one time from the members that were read then. It works in the covariance's units, about the means. */
export class Predictor {
  /** By site: its mean, and what a unit of its readings is in the covariance. */
  readonly means: Float64Array;
  readonly factors: Float64Array;
  private readonly known = new Map<string, Kriging | undefined>();

  constructor(
    private readonly dataset: Pick<Dataset, 'covariance' | 'features' | 'trend' | 'training' | 'weights'>,
    private readonly subset: readonly number[],
  ) {
    const { covariance, features, training, weights } = dataset;
    this.means = training?.means ?? new Float64Array((covariance ?? features!.matrix).rows);
    // A site that never varied has no scale. Nothing is predicted from it, so any will do.
    this.factors = this.means.map(
      (_, j) => (weights?.[j] ?? 1) * ((training && training.units[j] / training.scales[j]) || 1),
    );
  }

  /** A row of readings in those units. */
  anomaliesAt({ values, columns: n }: Dense, time: number): Float64Array {
    return this.means.map((mean, j) => (values[time * n + j] - mean) * this.factors[j]);
  }

  /** Undefined where too few were read to determine the trend. */
  predict(anomalies: Float64Array): { values: Float64Array; variances: Float64Array } | undefined {
    const read = this.subset.filter((j) => !Number.isNaN(anomalies[j]));
    const kriging = this.krigingFrom(read);
    if (!kriging) return undefined;
    const values = new Float64Array(anomalies.length);
    kriging.picked.forEach((member, i) => {
      const [slopes, anomaly] = [kriging.slopes[i], anomalies[member]];
      for (let j = 0; j < values.length; j++) values[j] += slopes[j] * anomaly;
    });
    for (const j of read) values[j] = anomalies[j];
    countOperations(20 * (read.length + 20) * values.length);
    return { values, variances: kriging.left };
  }

  private krigingFrom(read: readonly number[]): Kriging | undefined {
    const { known, subset, means } = this;
    const { covariance, features, trend } = this.dataset;
    const key = read.join();
    if (known.has(key)) return known.get(key);
    if (known.size * subset.length * means.length > MOST_KEPT) known.clear();
    return known.set(key, krige(covariance ?? features!, read, { trend, withSlopes: true })).get(key);
  }
}

/** The share of the withheld readings' squares, about the training means, that the subset leaves. It takes every `stride`-th time. */
export function testLeft(dataset: Dataset, subset: readonly number[], stride = 1): number {
  const predictor = new Predictor(dataset, subset);
  let [before, after] = [0, 0];
  for (let time = 0; time < dataset.withheld!.rows; time += stride) {
    const anomalies = predictor.anomaliesAt(dataset.withheld!, time);
    const { values } = predictor.predict(anomalies)!;
    for (let j = 0; j < anomalies.length; j++) {
      if (Number.isNaN(anomalies[j])) continue;
      before += anomalies[j] ** 2;
      after += (anomalies[j] - values[j]) ** 2;
    }
  }
  return after / before;
}
