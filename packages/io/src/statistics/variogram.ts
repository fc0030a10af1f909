// The sample variogram of Matheron (1962), beside a kernel's.
import { type Fit, range, type Variogram } from '@entropick/core';
import { type Distance, type Kernel, KERNELS } from './kernels.js';

const BINS = 15;
const CURVE_POINTS = 60;
/** Few pairs lie further apart than this share of the greatest distance, and those all lie at the edges. */
const REACH = 0.5;

export function variogramOf(
  residuals: readonly number[],
  distance: Distance,
  kernel: Kernel,
  { range: reach, variance, nugget }: Fit,
): Variogram {
  const pairs = residuals.flatMap((value, i) =>
    range(i).map((j) => [distance(i, j), (value - residuals[j]) ** 2 / 2]),
  );
  const cutoff = REACH * pairs.reduce((most, [length]) => Math.max(most, length), 0);
  const bins = range(BINS).map(() => ({ distance: 0, semivariance: 0, pairs: 0 }));
  for (const [length, half] of pairs) {
    const bin = bins[Math.floor((BINS * length) / cutoff)];
    if (!bin) continue;
    bin.pairs++;
    bin.distance += (length - bin.distance) / bin.pairs;
    bin.semivariance += (half - bin.semivariance) / bin.pairs;
  }
  const fitted = range(CURVE_POINTS + 1).map((i) => {
    const length = (cutoff * i) / CURVE_POINTS;
    return {
      distance: length,
      semivariance: nugget + variance * (1 - KERNELS[kernel].correlation(length / reach)),
    };
  });
  return { sample: bins.filter((bin) => bin.pairs > 0), fitted };
}
