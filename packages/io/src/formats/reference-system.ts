import { IN_DEGREES, IN_GRADS } from './epsg-codes.js';

/** The `crs` member of a GeoJSON file from before RFC 7946, which GIS programs still write. */
export interface Crs {
  readonly type?: unknown;
  readonly properties?: { readonly name?: unknown; readonly code?: unknown };
}

/** Esri's own systems of longitude and latitude. */
const ESRI_IN_DEGREES = '37001-37260 104000-104999';

const lists = (spans: string, code: number): boolean =>
  spans.split(/\s/).some((span) => {
    const [first, last = first] = span.split('-').map(Number);
    return first <= code && code <= last;
  });

/** The first code of a name such as EPSG:4326+5773, urn:ogc:def:crs:EPSG:6.6:4326 or …/def/crs/EPSG/0/4326. */
const CODE = /(?:^|EPSG|ESRI)(?:[:/][\d.]{0,9}(?=[:/]))?[:/\s]?(\d{4,6})(?!\d)/i;

/** The unit of a system's horizontal coordinates, where it names one. */
export function unitOfSystem(crs: Crs | undefined): 'degrees' | 'grads' | 'length' | undefined {
  const name = crs?.properties?.name ?? crs?.properties?.code;
  if (typeof name !== 'string' && typeof name !== 'number') return undefined;
  const text = String(name);
  // Well-known text. A projected system holds a geographic one, so it is looked for first.
  if (/\b(PROJCR?S|LOCAL_CS)\[/.test(text)) return 'length';
  if (/CRS:?(84|83|27)|^WGS ?84$|\bGEOGCR?S\[|\+proj=longlat|^Projection\s+GEOGRAPHIC/i.test(text))
    return 'degrees';
  const code = Number(CODE.exec(text)?.[1]);
  if (lists(IN_GRADS, code)) return 'grads';
  return lists(IN_DEGREES, code) || lists(ESRI_IN_DEGREES, code) ? 'degrees' : 'length';
}
