import { type Dense, sharedDense } from '@entropick/core';

export interface Coordinates {
  /** Longitude and latitude, not a plane. */
  readonly geographic: boolean;
  readonly points: (number[] | undefined)[];
}

export type Kernel = 'exponential' | 'gaussian' | 'matern32' | 'matern52';

const EARTH_RADIUS_KM = 6371;
const [ROOT_3, ROOT_5] = [Math.sqrt(3), Math.sqrt(5)];

const CORRELATIONS: Record<Kernel, (h: number) => number> = {
  exponential: (h) => Math.exp(-h),
  gaussian: (h) => Math.exp((-h * h) / 2),
  matern32: (h) => (1 + ROOT_3 * h) * Math.exp(-ROOT_3 * h),
  matern52: (h) => (1 + ROOT_5 * h + (5 * h * h) / 3) * Math.exp(-ROOT_5 * h),
};

/** Chords, unlike arcs, keep every kernel positive semidefinite on the sphere. */
function inSpace([longitude, latitude]: readonly number[]): number[] {
  const [east, north] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)].map(
    (part) => part * EARTH_RADIUS_KM,
  );
}

export function kernelCovariance(
  { geographic, points }: Coordinates,
  kernel: Kernel,
  range: number,
  variance = 1,
  nugget = 0,
): Dense {
  const places = points.map((point) => (geographic ? inSpace(point!) : [...point!, 0, 0]));
  const n = places.length;
  const covariance = sharedDense(n, n);
  const correlation = CORRELATIONS[kernel];
  places.forEach(([x, y, z], i) => {
    for (let j = 0; j < i; j++) {
      const distance = Math.sqrt((x - places[j][0]) ** 2 + (y - places[j][1]) ** 2 + (z - places[j][2]) ** 2);
      // Far below rounding, and subnormal numbers would slow every later product.
      const value = correlation(Math.min(1e3, distance / range));
      covariance.values[i * n + j] = covariance.values[j * n + i] = value < 1e-30 ? 0 : variance * value;
    }
    covariance.values[i * (n + 1)] = variance + nugget;
  });
  return covariance;
}
