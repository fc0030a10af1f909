/** A point is inside where it has an odd number of the rings around it, so holes need no marking. */
export type Polygon = readonly (readonly (readonly number[])[])[];

const isPoint = (point: unknown): boolean =>
  Array.isArray(point) && Number.isFinite(point[0]) && Number.isFinite(point[1]);
const isPolygon = (rings: unknown): rings is Polygon =>
  Array.isArray(rings) && rings.every((ring) => Array.isArray(ring) && ring.every(isPoint));

/** The parts of a Polygon or a MultiPolygon. Undefined for any other geometry. */
export function partsOf(type: unknown, coordinates: unknown): Polygon[] | undefined {
  const parts = type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' && coordinates;
  return Array.isArray(parts) && parts.every(isPolygon)
    ? parts.filter((rings) => rings.some(({ length }) => length > 2))
    : undefined;
}

/**
 * The centre of the area, by the shoelace formula. In GeoJSON, each ring after a part's first is a hole. In a shapefile,
 * which is `wound`, a hole runs the other way round. Undefined where there is no area.
 */
export function centroidOf(parts: readonly Polygon[], wound = false): number[] | undefined {
  const [x0, y0] = parts[0]?.[0][0] ?? [];
  const rings = parts.flatMap((part) => part.map((ring, place) => ({ ring, isHole: place > 0 })));
  const isAcrossDateLine =
    [1, -1].every((side) => rings.some(({ ring }) => ring.some(([x]) => Math.abs(side * x - 175) <= 5))) &&
    rings.every(({ ring }) => ring.every(([x, y]) => Math.abs(x) >= 20 && Math.abs(x) <= 180 && Math.abs(y) <= 90));
  const offset = (x: number): number => (isAcrossDateLine && x * x0 < 0 ? x + 360 * Math.sign(x0) : x) - x0;
  let [area, east, north] = [0, 0, 0];
  for (const { ring, isHole } of rings) {
    let [own, ownEast, ownNorth] = [0, 0, 0];
    ring.forEach((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const [ax, ay, bx, by] = [offset(from[0]), from[1] - y0, offset(to[0]), to[1] - y0];
      const cross = ax * by - bx * ay;
      own += cross;
      ownEast += (ax + bx) * cross;
      ownNorth += (ay + by) * cross;
    });
    const sign = wound ? 1 : Math.sign(own) * (isHole ? -1 : 1);
    [area, east, north] = [area + sign * own, east + sign * ownEast, north + sign * ownNorth];
  }
  // Rounding far below any survey's precision keeps the centre of a cell the short decimal that it is.
  return area === 0
    ? undefined
    : [x0 + east / (3 * area), y0 + north / (3 * area)].map((value) => Number(value.toPrecision(13)));
}
