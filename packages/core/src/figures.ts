// How figures are written, by the report and by a criterion's words alike.
import type { Details } from './result.js';

export function decimal(value: number | null | undefined, places = 6): string {
  return value === null || value === undefined ? '–' : value.toFixed(places).replace(/^-(?=[0.]*$)/, '');
}

export const brief = (value: number): string => String(Number(value.toPrecision(3)));
export const percent = (share: number): string => `${brief(100 * share)}%`;

/** For an optimal result: "proven", or how far. */
export function proofExtent({ details: { decimals } }: { readonly details: Details }): string {
  if (decimals === undefined) return 'proven';
  return decimals > 0 ? `proven to ${decimals} decimal${decimals > 1 ? 's' : ''}` : 'not sure to any decimal';
}
