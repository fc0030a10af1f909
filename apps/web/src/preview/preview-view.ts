import { listed, type Remark, type SiteReport } from '@entropick/core';
import { siteMap } from '@entropick/report/figures';
import type { Preview } from 'entropick/host';
import { element } from '../dom.js';
import { onSiteClick } from '../map-clicks.js';
import { shapeTable } from './shape-table.js';

export function summaryOf({ candidates, names, terms, existing }: Preview): string {
  const count = candidates - existing.length;
  const inPlace = existing.length > 0 ? ` There are also ${existing.length} in place.` : '';
  if (terms)
    return `Read ${count} possible runs.${inPlace} The model has ${terms.length} terms: ${listed(terms, 10)}.`;
  return `Read ${count} candidates: ${names.slice(0, Math.min(4, count)).join(', ')}${count > 4 ? ` and ${count - 4} more` : ''}.${inPlace}`;
}

/** Each table as it was read, the remarks that have no field, and a map. */
export function previewView(
  { shapes, places, existing }: Preview,
  remarks: readonly Remark[],
  reword: (remark: Remark) => (Node | string)[],
  onPick: (site: SiteReport) => void,
): HTMLElement {
  const [main, ...others] = shapes;
  // The tables say which lines were skipped.
  const notes = remarks
    .filter(({ code, option }) => code !== 'skipped-rows' || option)
    .map((remark) =>
      element('li', { className: remark.severity === 'warning' ? 'warning' : '' }, ...reword(remark)),
    );
  const map = places && siteMap(document, places, existing);
  const view = element(
    'div',
    {},
    ...(main ? shapeTable(main) : []),
    ...others.map((shape) =>
      element(
        'details',
        {},
        element('summary', {}, `${shape.name}: ${shape.rows} rows, read as ${shape.role}`),
        ...shapeTable(shape),
      ),
    ),
    ...(notes.length > 0 ? [element('ul', { className: 'notes' }, ...notes)] : []),
  );
  if (!map) return view;
  const caption = element(
    'figcaption',
    {},
    'Click a site to force it in, again to force it out, and once more to free it.',
  );
  view.append(element('figure', {}, ...map.filter((part) => part !== undefined), caption));
  onSiteClick(view, places.sites, existing, onPick);
  return view;
}
