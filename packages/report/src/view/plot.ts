import * as Plot from '@observablehq/plot';

export const COLORS = {
  chosen: '#c2410c',
  included: '#6b21a8',
  target: '#047857',
  other: '#64748b',
  bound: '#1d4ed8',
} as const;

/** One picture to a screen reader. Plot labels its inner groups too, which ARIA forbids. */
export function picture(options: Plot.PlotOptions & { ariaLabel: string }): Element {
  const svg = Plot.plot(options);
  svg.setAttribute('font-size', '11');
  svg.setAttribute('role', 'img');
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  return svg;
}
