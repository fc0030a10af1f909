import { type Explanation, listed, percent, type Region, type SiteReport } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-110m.json' with { type: 'json' };
import { Builder, type Child } from './builder.js';
import { type Kind, KINDS, legend, type Shading, shadingOf } from './map-keys.js';
import { labels } from './map-labels.js';
import { picture } from './plot.js';

/** A label for so many square pixels of map, at most. */
const LABEL_AREA = 3000;
/** Natural Earth's coarse outlines mislead on a map that spans fewer degrees than this. */
const LEAST_SPAN_FOR_LAND = 8;
const INSET = 22;

type Placed = SiteReport & { x: number; y: number; kind: Kind };

function extent(values: readonly number[]): { middle: number; span: number } {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return { middle: (least + most) / 2, span: most - least };
}

const isShaded = ({ kind, unexplained }: Placed): boolean =>
  unexplained !== undefined && (kind === 'other' || kind === 'target');

/** Each mark carries its site's name as `data-site`, for a page to act on. */
function marking(sites: readonly Placed[], shading: Shading | undefined): Plot.MarkOptions {
  return {
    sort: null,
    fill: (site: Placed) => (isShaded(site) ? shading!.colorOf(site.unexplained!) : KINDS[site.kind].color),
    title: (site: Placed) =>
      `${site.name}: ${KINDS[site.kind].word}${isShaded(site) ? `, ${percent(site.unexplained!)} of its variance left` : ''}`,
    render(index, ...rest) {
      const [scales, values, dimensions, context, next] = rest;
      const group = next!(index, scales, values, dimensions, context)!;
      [...group.children].forEach((mark, k) => mark.setAttribute('data-site', sites[index[k]].name));
      return group;
    },
  };
}

const dots = (sites: readonly Placed[], shading: Shading | undefined, look: Plot.DotOptions): Plot.Markish =>
  Plot.dot(sites, {
    x: 'x',
    y: 'y',
    symbol: ({ kind }: Placed) => KINDS[kind].symbol,
    ...marking(sites, shading),
    ...look,
  });

/** A region's cells as a surface, under its boundary. */
function surface(
  { rings, cell: [width, height] }: Region,
  cells: readonly Placed[],
  shading: Shading | undefined,
): Plot.Markish[] {
  // On a globe, a ring encloses what lies to its right.
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ];
  const geometry = ({ x, y }: Placed): object => ({
    type: 'Polygon',
    coordinates: [corners.map(([across, up]) => [x + (across * width) / 2, y + (up * height) / 2])],
  });
  const look = marking(cells, shading);
  const outlines = rings.map((ring) => [...ring, ring[0]]);
  return [
    Plot.geo(cells, { geometry, ...look, stroke: shading ? look.fill : 'white', strokeWidth: 0.5 }),
    Plot.geo(
      { type: 'MultiLineString', coordinates: outlines },
      { stroke: '#1e293b', strokeWidth: 1.2, pointerEvents: 'none' },
    ),
  ];
}

/** Both axes get one scale, with the sites in the middle. */
function draw(
  document: Document,
  placed: readonly Placed[],
  { geographic, region }: Pick<Explanation, 'geographic' | 'region'>,
  shading: Shading | undefined,
  width: number,
): Element {
  const shown = [...placed.map(({ x, y }) => [x, y]), ...(region?.rings.flat() ?? [])];
  const [xs, ys] = [extent(shown.map(([x]) => x)), extent(shown.map(([, y]) => y))];
  const cosine = geographic ? Math.cos((ys.middle / 180) * Math.PI) : 1;
  const onLand = geographic && Math.max(xs.span * cosine, ys.span) >= LEAST_SPAN_FOR_LAND;
  const mercator = onLand && placed.every(({ y }) => Math.abs(y) <= 75);
  const squeeze = onLand ? 1 : cosine;
  const up = (y: number): number => (mercator ? (180 / Math.PI) * Math.asinh(Math.tan((y / 180) * Math.PI)) : y);
  const ups = extent(shown.map(([, y]) => up(y)));
  const least = Math.max(xs.span * squeeze, ups.span) / 1000 || 1;
  const [wide, tall] = [Math.max(least, xs.span * squeeze), Math.max(least, ups.span)];
  const margin = onLand ? { left: 0, top: 0, bottom: 0 } : { left: 54, top: 22, bottom: 36 };
  const innerWidth = width - margin.left - (onLand ? 0 : 8);
  const innerHeight = Math.round(
    Math.min(540, 1.4 * width, Math.max(200, ((innerWidth - 2 * INSET) * tall) / wide + 2 * INSET)),
  );
  const perUnit = Math.min((innerWidth - 2 * INSET) / wide, (innerHeight - 2 * INSET) / tall);
  const area = innerWidth * innerHeight;
  const radius = Math.max(1.5, Math.min(5.5, 0.16 * Math.sqrt(area / placed.length)));
  const of = (...kinds: Kind[]): Placed[] => placed.filter(({ kind }) => kinds.includes(kind));
  const [picked, targets] = [of('chosen', 'included', 'existing'), of('target')];
  const named = [[...picked, ...targets], picked, of('chosen', 'included'), []].find(
    ({ length }) => length * LABEL_AREA <= area,
  )!;
  const pixels = ({ x, y }: Placed): [number, number] => [
    margin.left + innerWidth / 2 + (x - xs.middle) * squeeze * perUnit,
    (ups.middle - up(y)) * perUnit,
  ];
  const marks = [
    region
      ? surface(region, of('other'), shading)
      : dots(of('other'), shading, { r: radius, stroke: '#475569', strokeWidth: radius > 2 ? 0.6 : 0.2 }),
    dots(of('excluded'), shading, { r: Math.max(4, radius), stroke: KINDS.excluded.color, strokeWidth: 2 }),
    dots(targets, shading, { r: Math.max(3, radius + 1), stroke: KINDS.target.color, strokeWidth: 1.5 }),
    dots(picked, shading, { r: Math.max(5.5, radius + 3), stroke: 'white', strokeWidth: 1.5 }),
    ...labels(named, of('other', 'excluded'), pixels, width),
  ];
  const common = {
    document,
    width,
    height: innerHeight + margin.top + margin.bottom,
    ariaLabel: `Map of ${placed.length} sites`,
    color: { type: 'identity' },
    symbol: { type: 'identity' },
  } as const;
  if (onLand) {
    const topology = world as unknown as Parameters<typeof feature>[0];
    const land = Plot.geo(feature(topology, topology.objects.countries), { fill: '#f1f5f9', stroke: '#cbd5e1' });
    const domain = { type: 'MultiPoint', coordinates: shown } as const;
    const projection = { type: mercator ? 'mercator' : 'equirectangular', domain, inset: INSET } as const;
    return picture({ ...common, projection, marks: [land, Plot.frame({ stroke: '#cbd5e1' }), ...marks] });
  }
  const around = (middle: number, reach: number): number[] => [
    middle - reach / perUnit / 2,
    middle + reach / perUnit / 2,
  ];
  return picture({
    ...common,
    marginLeft: margin.left,
    marginRight: 8,
    marginTop: margin.top,
    marginBottom: margin.bottom,
    grid: true,
    x: {
      label: geographic ? 'longitude' : 'x',
      domain: around(xs.middle, innerWidth / squeeze),
      tickSpacing: 100,
      tickFormat: String,
    },
    y: {
      label: geographic ? 'latitude' : 'y',
      domain: around(ys.middle, innerHeight),
      tickSpacing: 80,
      tickFormat: String,
    },
    marks,
  });
}

/** Names what the map cannot show, so that no chosen site is overlooked. */
function unplaced(build: Builder, sites: readonly SiteReport[]): Child[] {
  const missing = sites.filter(({ x }) => x === undefined);
  const picked = missing.filter(({ role }) => role === 'chosen' || role === 'included');
  const others = missing.filter((site) => !picked.includes(site)).map(({ name }) => name);
  const chosen = picked.map(({ name }) => name).join(', ');
  return [
    picked.length > 0
      ? build.make('p.warning', `Chosen, but not on the map for lack of coordinates: ${chosen}.`)
      : undefined,
    others.length > 0
      ? build.make('p.aside', `Not on the map for lack of coordinates: ${listed(others)}.`)
      : undefined,
  ];
}

/** A map and its legend, or nothing where no site has coordinates. `existing` names those that were in place. */
export function siteMap(
  document: Document,
  { sites, ...ground }: Pick<Explanation, 'sites' | 'geographic' | 'region'>,
  existing: readonly string[] = [],
): Child[] | undefined {
  const inPlace = new Set(existing);
  const placed = sites.flatMap((site) =>
    site.x === undefined ? [] : ({ ...site, kind: inPlace.has(site.name) ? 'existing' : site.role } as Placed),
  );
  if (placed.length === 0) return undefined;
  const build = new Builder(document);
  const shading = shadingOf(placed.filter(isShaded).map(({ unexplained }) => unexplained!));
  return [
    ...build.atBothWidths((width) => draw(document, placed, ground, shading, width)),
    ...legend(build, new Set(placed.map(({ kind }) => kind)), shading),
    ...unplaced(build, sites),
  ];
}
