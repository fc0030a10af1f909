import type { Explanation, SiteReport } from '@entropick/core';
import * as Plot from '@observablehq/plot';
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-110m.json' with { type: 'json' };

export const COLORS: Record<SiteReport['role'], string> = {
  chosen: '#c2410c',
  included: '#6b21a8',
  target: '#047857',
  excluded: '#cbd5e1',
  other: '#64748b',
};
const MOST_LABELS = 60;
/** Natural Earth's coarse outlines mislead on a map that spans fewer degrees than this. */
const LEAST_SPAN_FOR_LAND = 8;

const span = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));

type Placed = SiteReport & { x: number; y: number };
const SIDES = [
  [0, -13],
  [0, 14],
  [1, 0],
  [-1, 0],
  [1, -13],
  [1, 14],
  [-1, -13],
  [-1, 14],
];

/** Each name goes on the first side of its dot that is free. `pixels` need only be roughly right. */
function labels(marked: readonly Placed[], pixels: (site: Placed) => [number, number]): Plot.Markish[] {
  const taken = marked.map((site) => [...pixels(site), 6]);
  return marked.map((site) => {
    const [left, top] = pixels(site);
    const half = 3.6 * site.name.length;
    const boxes = SIDES.map(([across, down]) => [left + across * (half + 9), top + down, half]);
    const free =
      boxes.find(([x, y]) =>
        taken.every(([u, v, reach]) => Math.abs(x - u) > half + reach || Math.abs(y - v) > 11),
      ) ?? boxes[0];
    taken.push(free);
    return Plot.text([site], {
      x: 'x',
      y: 'y',
      text: 'name',
      dx: free[0] - left,
      dy: free[1] - top,
      fill: '#1e293b',
      stroke: 'white',
      fontWeight: 600,
    });
  });
}

export function siteMap(document: Document, { sites, geographic }: Explanation): Element | undefined {
  const placed = sites.filter((site): site is Placed => site.x !== undefined);
  if (placed.length === 0) return undefined;
  const [marked, plain] = [true, false].map((wanted) =>
    placed.filter(({ role }) => (role !== 'other' && role !== 'excluded') === wanted),
  );
  const at = {
    x: 'x',
    y: 'y',
    fill: (site: SiteReport) => COLORS[site.role],
    title: (site: SiteReport) => `${site.name}: ${site.role}`,
  };
  const dots = [
    Plot.dot(plain, { ...at, r: placed.length > 500 ? 1.5 : 3 }),
    Plot.dot(marked, {
      ...at,
      r: 6,
      stroke: 'white',
      symbol: (site: SiteReport) =>
        site.role === 'target' ? 'triangle' : site.role === 'included' ? 'square' : 'circle',
    }),
  ];
  const squeeze = geographic
    ? Math.cos((placed.reduce((sum, { y }) => sum + y, 0) / placed.length / 180) * Math.PI)
    : 1;
  const [wide, tall] = [span(placed.map(({ x }) => x)) * squeeze || 1, span(placed.map(({ y }) => y)) || 1];
  const height = Math.round(Math.min(620, Math.max(260, (660 * tall) / wide + 60)));
  // Both axes get one scale, with the sites in the middle.
  const [innerWidth, innerHeight] = [720 - 80, height - 60];
  const perUnit = Math.min((innerWidth - 50) / wide, (innerHeight - 50) / tall);
  const names = labels(marked.length <= MOST_LABELS ? marked : [], ({ x, y }) => [
    x * squeeze * perUnit,
    -y * perUnit,
  ]);
  const marks = [...dots, ...names];
  const common = {
    document,
    width: 720,
    height,
    ariaLabel: 'Map of the chosen and other sites',
    color: { type: 'identity' },
    symbol: { type: 'identity' },
  } as const;
  if (geographic && Math.max(wide, tall) >= LEAST_SPAN_FOR_LAND) {
    const topology = world as unknown as Parameters<typeof feature>[0];
    const land = Plot.geo(feature(topology, topology.objects.countries), { fill: '#f1f5f9', stroke: '#cbd5e1' });
    const domain = { type: 'MultiPoint', coordinates: placed.map(({ x, y }) => [x, y]) } as const;
    const type = placed.some(({ y }) => Math.abs(y) > 75) ? 'equirectangular' : 'mercator';
    return Plot.plot({
      ...common,
      projection: { type, domain, inset: 30 },
      marks: [land, Plot.frame({ stroke: '#cbd5e1' }), ...marks],
    });
  }
  return Plot.plot({
    ...common,
    marginLeft: 60,
    marginRight: 20,
    marginTop: 25,
    marginBottom: 35,
    grid: true,
    x: { label: geographic ? 'longitude' : 'x', inset: (innerWidth - perUnit * wide) / 2, ticks: 6 },
    y: { label: geographic ? 'latitude' : 'y', inset: (innerHeight - perUnit * tall) / 2, ticks: 6 },
    marks,
  });
}
