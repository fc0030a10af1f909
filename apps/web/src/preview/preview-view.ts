import { listed, type Remark, type SiteReport } from '@entropick/core';
import { siteMap } from '@entropick/report/figures';
import type { Preview } from 'entropick/host';
import { element } from '../dom.js';
import { onSiteClick } from '../map-clicks.js';
import { shapeTable } from './shape-table.js';

export function summaryOf({ candidates, names, terms }: Preview): string {
  if (terms) return `Read ${candidates} possible runs. The model has ${terms.length} terms: ${listed(terms, 10)}.`;
  return `Read ${candidates} candidates: ${names.slice(0, 4).join(', ')}${candidates > 4 ? ` and ${candidates - 4} more` : ''}.`;
}

/** Each table as it was read, the remarks that have no field, and a map. */
export function previewView(
  { shapes, places, existing }: Preview,
  remarks: readonly Remark[],
  reword: (text: string) => (Node | string)[],
  onPick: (site: SiteReport) => void,
): HTMLElement {
  const [main, ...others] = shapes;
  // The tables say which lines were skipped.
  const notes = remarks
    .filter(({ code, option }) => code !== 'skipped-rows' || option)
    .map(({ text }) => element('li', { className: text.startsWith('Warning:') ? 'warning' : '' }, ...reword(text)));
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
