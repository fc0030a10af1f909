import type { SiteReport } from '@entropick/core';
import type { Candidates } from '../form/forcing.js';

/** In pixels: a finger covers far more than a dot. */
const REACH = 22;

/** Calls back with the site nearest to a click on a map inside `root`. Targets and sites in place cannot be changed. */
export function onSiteClick(
  root: HTMLElement,
  { sites, existing }: Candidates,
  act: (site: SiteReport) => void,
): void {
  for (const map of root.querySelectorAll<SVGElement>('svg:has([data-site])')) {
    map.classList.add('clickable');
    map.onclick = ({ clientX, clientY }) => {
      let [nearest, least]: [string | null, number] = [null, REACH];
      for (const mark of map.querySelectorAll('[data-site]')) {
        const { left, top, width, height } = mark.getBoundingClientRect();
        const distance = Math.hypot(left + width / 2 - clientX, top + height / 2 - clientY);
        if (distance < least) [nearest, least] = [mark.getAttribute('data-site'), distance];
      }
      const site = sites.find(({ name }) => name === nearest);
      if (site && site.role !== 'target' && !existing.includes(site.name)) act(site);
    };
  }
}
