import { InputError, type Result, type SweepResult } from '@entropick/core';
import { mention, say, SOME_PLANE } from '@entropick/core/internal';
import Papa from 'papaparse';

/** What a spreadsheet would run as a formula. A lone sign is none, and nor is a signed number that comes as text. */
const FORMULA = /^(?![-+]$|[-+]?[\d.,]*\d\.?(e[-+]?\d+)? ?%?$)[=+\-@\t\r]/i;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers stay numbers. */
export function toCsv(columns: readonly string[], rows: readonly (readonly unknown[])[]): string {
  return `${Papa.unparse([columns, ...rows] as unknown[][], { escapeFormulae: FORMULA, newline: '\n' })}\n`;
}

/** A row per chosen site or run; under `best`, for each alternative. */
export function resultCsv({ selected, details, alternatives, explanation }: Result): string {
  const names = selected ?? [];
  const origin = details.existing ? ['existing'] : [];
  const originOf = (name: string): boolean[] => (details.existing ? [details.existing.includes(name)] : []);
  if (alternatives)
    return toCsv(
      ['rank', 'objective', 'name', ...(alternatives[0]?.blocks ? ['block'] : []), ...origin],
      alternatives.flatMap(({ selected: own, objective, blocks }, i) =>
        own.map((name, k) => [i + 1, objective, name, ...(blocks ? [blocks[k]] : []), ...originOf(name)]),
      ),
    );
  const { runs, locations } = details;
  if (runs)
    return toCsv(
      ['run', ...runs.columns, ...origin],
      runs.rows.map((row, i) => [names[i], ...row, ...originOf(names[i])]),
    );
  const sites = new Map(explanation?.sites.filter(({ x }) => x !== undefined).map((site) => [site.name, site]));
  const axes = sites.size === 0 ? [] : explanation!.geographic ? ['longitude', 'latitude'] : ['x', 'y'];
  const rows = names.map((name) => [
    name,
    ...(locations ? [locations.find(({ measurements }) => measurements.includes(name))!.name] : []),
    ...(axes.length > 0 ? [sites.get(name)?.x, sites.get(name)?.y] : []),
    ...originOf(name),
  ]);
  return toCsv(['name', ...(locations ? ['location'] : []), ...axes, ...origin], rows);
}

/** With `problem`, each row records it. */
export function sweepCsv({ sizes, results }: SweepResult, problem?: string): string {
  const record = typeof problem === 'string' ? [problem] : [];
  return toCsv(
    ['size', 'status', 'objective', 'bound', 'selected', ...record.map(() => 'problem')],
    results.map(({ status, objective, bound, selected }, i) => [
      sizes[i],
      status,
      objective,
      bound,
      selected?.join(', '),
      ...record,
    ]),
  );
}

/** Every site that has coordinates, with `selected` among its properties. */
export function resultGeoJson({ explanation, selected }: Result, problem?: string): string {
  const placed = explanation?.sites.filter(({ x }) => x !== undefined) ?? [];
  if (selected && placed.length === 0)
    throw new InputError(say`GeoJSON needs coordinates. Give them with ${mention('sites', 'FILE')}.`, 'output');
  const features = placed.map(({ name, role, x, y, unexplained }) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [x, y] },
    properties: { name, selected: role === 'chosen' || role === 'included', role, unexplained },
  }));
  const crs = explanation?.crs ?? (explanation?.geographic === false ? SOME_PLANE : undefined);
  return `${JSON.stringify({ type: 'FeatureCollection', crs, ...(typeof problem === 'string' && { problem }), features }, null, 1)}\n`;
}
