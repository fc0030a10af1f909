import { listed, type SiteReport } from '@entropick/core';
import { siteMap } from '@entropick/report/figures';
import type { Preview as Reading } from 'entropick/host';
import type { JSX } from 'preact';
import type { Forcing } from '../form/forcing.js';
import { force } from '../state/drafting.js';
import type { Page } from '../state/page.js';
import { Built } from './dom.js';
import { onSiteClick } from './map-clicks.js';
import { type Message, reword } from './messages.js';
import { ShapeTable } from './shape-table.js';

const NEXT: Partial<Record<SiteReport['role'], Forcing>> = { included: 'out', excluded: 'free' };

function summaryOf({ candidates, names, terms, existing }: Reading): string {
  const count = candidates - existing.length;
  const inPlace = existing.length > 0 ? ` There are also ${existing.length} in place.` : '';
  if (terms)
    return `Read ${count} possible runs.${inPlace} The model has ${terms.length} terms: ${listed(terms, 10)}.`;
  return `Read ${count} candidates: ${names.slice(0, Math.min(4, count)).join(', ')}${count > 4 ? ` and ${count - 4} more` : ''}.${inPlace}`;
}

function mapOf(page: Page, { places, existing }: Reading): Node[] {
  const map = places && siteMap(document, places, existing);
  if (!map) return [];
  const [figure, caption] = [document.createElement('figure'), document.createElement('figcaption')];
  caption.append('Click a site to force it in, again to force it out, and once more to free it.');
  figure.append(...map.filter((part) => part !== undefined), caption);
  const candidates = { sites: places.sites, existing };
  onSiteClick(figure, candidates, ({ name, role }) => force(page, name, NEXT[role] ?? 'in', candidates));
  return [figure];
}

/** Each table as it was read, the remarks that have no field, and a map. */
export function Preview({ page, notes }: { page: Page; notes: readonly Message[] }): JSX.Element {
  const { reading, isReading } = page.state;
  const preview = reading?.preview;
  const [main, ...others] = preview?.shapes ?? [];
  return (
    <>
      <p id="summary" role="status">
        {isReading ? 'Reading…' : preview && !reading.error && summaryOf(preview)}
      </p>
      <div id="preview">
        {main && <ShapeTable shape={main} />}
        {others.map((shape) => (
          <details>
            <summary>
              {shape.name}: {shape.rows} rows, read as {shape.role}
            </summary>
            <ShapeTable shape={shape} />
          </details>
        ))}
        {notes.length > 0 && (
          <ul class="notes">
            {notes.map(({ kind, text, about }) => (
              <li class={kind}>{reword(page, text, about)}</li>
            ))}
          </ul>
        )}
        {preview && <Built make={() => mapOf(page, preview)} from={[preview]} />}
      </div>
    </>
  );
}
