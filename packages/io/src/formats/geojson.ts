import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Geometry } from '../table/grid.js';
import { centroidOf, partsOf } from './polygons.js';
import { type Crs, unitOfSystem } from './reference-system.js';

export interface Feature {
  id?: unknown;
  geometry?: { type?: unknown; coordinates?: unknown; geometries?: unknown } | null;
  properties?: object;
}

export interface FeatureCollection {
  features: readonly (Feature | null)[];
  crs?: Crs;
  /** Its holes are told by the way that they run, as in a shapefile. */
  isWound?: boolean;
}

const isArea = (feature: Feature | null): boolean => /Polygon$/.test(String(feature?.geometry?.type));

/** A polygon stands at its centre. Undefined for a feature without a place. */
function pointOf(feature: Feature | null, place: string, isWound?: boolean): unknown[] | undefined {
  const { type, coordinates } = feature?.geometry ?? { type: 'Point', coordinates: [] };
  const parts = partsOf(type, coordinates);
  if (parts) return centroidOf(parts, isWound);
  if (Array.isArray(coordinates)) {
    const point =
      type === 'Point' ? coordinates : type === 'MultiPoint' && coordinates.length <= 1 && (coordinates[0] ?? []);
    if (Array.isArray(point)) return point.length > 0 ? point : undefined;
  }
  throw new InputError(
    `${place}: expected one point, or a polygon. Export each site's centroid.`,
    undefined,
    'no-coordinates',
  );
}

/** A file that names no system is in degrees, if its numbers allow that. */
export function isInDegrees(
  crs: Crs | undefined,
  points: readonly (readonly unknown[] | undefined)[],
  name: string,
): boolean {
  const unit = unitOfSystem(crs);
  if (unit === 'grads')
    throw new InputError(`${name}: its coordinates are in grads. Save it in WGS 84.`, undefined, 'no-coordinates');
  return (
    unit !== 'length' &&
    !points.some((point) => point && Math.max(Math.abs(Number(point[0])), Math.abs(Number(point[1]))) > 360)
  );
}

/** A row for each feature, and the columns that hold its point. */
export function featureRows(
  { features, crs, isWound }: FeatureCollection,
  name: string,
): { rows: object[]; geometry: Geometry } {
  if (features.length === 1 && isArea(features[0]))
    throw new InputError(
      say`${name}: it holds one area, and no sites. Give a boundary to ${mention('region')}.`,
      'region',
      'no-coordinates',
    );
  const points = features.map((feature, i) => pointOf(feature, `${name}, feature ${i + 1}`, isWound));
  const axes = isInDegrees(crs, points, name) ? ['longitude', 'latitude'] : ['x', 'y'];
  const rows = features.map((feature, i) => ({
    ...(feature?.id === undefined ? {} : { id: feature.id }),
    ...feature?.properties,
    [axes[0]]: points[i]?.[0],
    [axes[1]]: points[i]?.[1],
  }));
  return { rows, geometry: { axes, crs: unitOfSystem(crs) && crs, areAreas: features.some(isArea) } };
}
