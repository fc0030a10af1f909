// A boundary as a source: its cells are the sites.
import { brief, InputError, range } from '@entropick/core';
import { mention, say, SOME_PLANE } from '@entropick/core/internal';
import { type Feature, isInDegrees } from '../../formats/geojson.js';
import { partsOf, type Polygon } from '../../formats/polygons.js';
import type { Reader, Source } from '../../source/reader.js';
import { KM_PER_DEGREE } from '../../statistics/kernels.js';
import { isNameHeading } from '../../table/headings.js';
import type { DataOptions, Examined } from '../dataset.js';
import { axisNamed } from '../sites/axes.js';
import { readPlaces } from '../sites/places.js';
import { areaOf, cellsIn, extentOf } from './cells.js';

const USUAL_CELLS = 1000;
/** A sliver may cross many rows and hold no cell. */
const MOST_ROWS = 100_000;

function polygonsOf(geometry: Feature['geometry'], place: string): Polygon[] {
  if (!geometry) return [];
  const { type, coordinates, geometries } = geometry;
  if (Array.isArray(geometries)) return geometries.flatMap((part) => polygonsOf(part, place));
  const parts = partsOf(type, coordinates);
  if (parts) return parts;
  const cure = /Point/.test(String(type))
    ? say`Give points to ${mention('sites')}.`
    : 'Save the boundary as a polygon.';
  throw new InputError(
    say`${place}: expected a Polygon or a MultiPolygon, with numbers for its corners. ${cure}`,
    'region',
    'no-coordinates',
  );
}

/** A polygon's own attributes pass to its cells, for a trend or a constraint. One that could name or place them is renamed. */
const inherited = (properties: object | undefined): object =>
  Object.fromEntries(
    Object.entries(properties ?? {}).map(([key, value]) => [
      isNameHeading(key) || axisNamed(key) ? `region_${key}` : key,
      value,
    ]),
  );

export async function readRegion(reader: Reader, source: Source, options: DataOptions): Promise<Examined> {
  const { name, collection } = await reader.features(source, 'region', options);
  const parts = (collection?.features ?? []).flatMap((feature, i) =>
    polygonsOf(feature?.geometry, `${name}, feature ${i + 1}`).map((polygon) => ({
      polygon,
      properties: inherited(feature?.properties),
    })),
  );
  const polygons = parts.map(({ polygon }) => polygon);
  const area = polygons.reduce((sum, polygon) => sum + areaOf(polygon), 0);
  if (!(area > 0))
    throw new InputError(
      `${name}: it holds no area. Give polygons, as GeoJSON or a shapefile.`,
      'region',
      'no-coordinates',
    );
  const rings = polygons.flat();
  const [[west], [south, north]] = [extentOf(rings, 0), extentOf(rings, 1)];
  const geographic = isInDegrees(collection!.crs, rings.flat(), name);
  if (geographic && Math.max(north, -south) > 90)
    throw new InputError(
      `${name}: it names no system of coordinates, so they are degrees, yet a latitude is beyond 90. Save it with its system.`,
      'region',
      'no-coordinates',
    );
  const lengths = geographic
    ? [KM_PER_DEGREE * Math.cos(((south + north) * Math.PI) / 360), KM_PER_DEGREE]
    : [1, 1];
  const usual = Number(Math.sqrt((area * lengths[0] * lengths[1]) / USUAL_CELLS).toPrecision(2));
  const { spacing = usual } = options;
  const cell: [number, number] = [spacing / lengths[0], spacing / lengths[1]];
  const unit = geographic ? ' km' : '';
  const { order } = reader.limits;
  const tooFine = polygons.some(
    (polygon) => extentOf(polygon, 1).reduce((low, high) => high - low) > MOST_ROWS * cell[1],
  );
  const cells = tooFine ? undefined : cellsIn(polygons, { origin: [west, south], cell }, order);
  if (!cells || cells.length === 0 || cells.length > order)
    throw new InputError(
      say`${name}: a ${mention('spacing')} of ${spacing}${unit} gives ${cells?.length === 0 ? 'no cell inside it' : `more than the limit of ${order.toLocaleString('en')} cells`}. ${usual}${unit} gives about ${USUAL_CELLS.toLocaleString('en')}.`,
      'spacing',
      cells?.length === 0 ? undefined : 'past-limit',
    );
  reader.note(
    'region',
    `${name}: ${cells.length} cells of side ${brief(spacing)}${unit} lie inside${geographic ? ', with its coordinates taken as degrees' : ''}.`,
    'spacing',
  );
  const features = cells.map(({ column, row, polygon }, j) => ({
    geometry: { type: 'Point', coordinates: [west + (column + 0.5) * cell[0], south + (row + 0.5) * cell[1]] },
    properties: { name: j + 1, ...parts[polygon].properties },
  }));
  const crs = collection!.crs ?? (geographic ? undefined : SOME_PLANE);
  const places = await readPlaces(
    reader,
    { name, text: JSON.stringify({ features, crs }) },
    { ...options, sheet: undefined },
  );
  const domain = range(places.inputRows!.length);
  reader.access.record?.({ domain: domain.length });
  return {
    ...places,
    evidence: undefined,
    domain,
    region: { rings: rings.map((ring) => ring.map(([x, y]) => [x, y])), cell },
  };
}
