import { type Dense, type Fit, sharedDense } from '@entropick/core';

export interface Coordinates {
  /** Longitude and latitude, not a plane. */
  readonly geographic: boolean;
  readonly points: (number[] | undefined)[];
  /** The `crs` member of the GeoJSON file that they came from. */
  readonly crs?: object;
}

export type Kernel = 'exponential' | 'gaussian' | 'matern32' | 'matern52' | 'spherical';

const EARTH_RADIUS_KM = 6371;
const [ROOT_3, ROOT_5] = [Math.sqrt(3), Math.sqrt(5)];

/** `h` is the distance over the range. The title says how values vary over space. */
export const KERNELS: Record<Kernel, { title: string; correlation(h: number): number }> = {
  exponential: { title: 'roughly (exponential)', correlation: (h) => Math.exp(-h) },
  gaussian: { title: 'very smoothly (Gaussian)', correlation: (h) => Math.exp((-h * h) / 2) },
  matern32: { title: 'fairly smoothly (Matérn 3/2)', correlation: (h) => (1 + ROOT_3 * h) * Math.exp(-ROOT_3 * h) },
  matern52: {
    title: 'smoothly (Matérn 5/2)',
    correlation: (h) => (1 + ROOT_5 * h + (5 * h * h) / 3) * Math.exp(-ROOT_5 * h),
  },
  spherical: {
    title: 'roughly, and not beyond the range (spherical)',
    correlation: (h) => (h < 1 ? 1 - h * (1.5 - 0.5 * h * h) : 0),
  },
};

/** Chords, unlike arcs, keep every kernel positive semidefinite on the sphere. */
function inSpace([longitude, latitude]: readonly number[]): number[] {
  const [east, north] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)].map(
    (part) => part * EARTH_RADIUS_KM,
  );
}

export const KM_PER_DEGREE: number = (EARTH_RADIUS_KM * Math.PI) / 180;

/** The points on a plane. Longitude and latitude become km east and north, which suits a small part of the globe. */
export function onPlane({ geographic, points }: Coordinates): number[][] {
  const placed = points.filter((point) => point !== undefined);
  if (!geographic) return points.map((point) => point ?? [NaN, NaN]);
  const latitude = placed.reduce((sum, point) => sum + point[1], 0) / placed.length;
  const eastOf = (longitude: number): number => ((((longitude - placed[0][0]) % 360) + 540) % 360) - 180;
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  return points.map((point) =>
    point ? [KM_PER_DEGREE * squeeze * eastOf(point[0]), KM_PER_DEGREE * point[1]] : [NaN, NaN],
  );
}

/** Lengths across the axis, which points `angle` degrees clockwise from north, count 1/`ratio` times. */
export function stretchedDistance(coordinates: Coordinates, angle: number, ratio: number): Distance {
  const [sine, cosine] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const plane = onPlane(coordinates);
  const [[east, north]] = plane;
  const points = plane.map(([x, y, ...depth]) => [
    (x - east) * sine + (y - north) * cosine,
    ((x - east) * cosine - (y - north) * sine) / ratio,
    ...depth,
  ]);
  return distanceIn({ geographic: false, points });
}

export type Distance = (first: number, second: number) => number;

/** NaN for a site without coordinates. */
export function distanceIn({ geographic, points }: Coordinates): Distance {
  const places = Float64Array.from(
    points.flatMap((point) =>
      !point ? [NaN, NaN, NaN] : geographic ? inSpace(point) : [...point, 0, 0].slice(0, 3),
    ),
  );
  return (i, j) =>
    Math.sqrt(
      (places[3 * i] - places[3 * j]) ** 2 +
        (places[3 * i + 1] - places[3 * j + 1]) ** 2 +
        (places[3 * i + 2] - places[3 * j + 2]) ** 2,
    );
}

export function kernelCovariance(
  n: number,
  distance: Distance,
  kernel: Kernel,
  { range, variance, nugget }: Fit,
): Dense {
  const covariance = sharedDense(n, n);
  const { correlation } = KERNELS[kernel];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      // Far below rounding, and subnormal numbers would slow every later product.
      const value = correlation(Math.min(1e3, distance(i, j) / range));
      covariance.values[i * n + j] = covariance.values[j * n + i] = value < 1e-30 ? 0 : variance * value;
    }
    covariance.values[i * (n + 1)] = variance + nugget;
  }
  return covariance;
}
