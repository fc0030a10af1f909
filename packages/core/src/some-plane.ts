/** GeoJSON without a `crs` is in degrees, so planar coordinates of no known system must say that they are not. */
export const SOME_PLANE = { type: 'name', properties: { name: 'LOCAL_CS["Unknown plane"]' } } as const;
