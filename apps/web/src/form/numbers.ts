/**
 * A number as people type it: 40,000, 40 000, €1,234.50, 1.234,5 or 0,5. Undefined for any other text.
 * One comma before three digits groups thousands, and one point is always a decimal mark.
 */
export function typedNumber(text: string): number | undefined {
  const bare = text.replace(/^\p{Sc}|\p{Sc}$/u, '').trim();
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(bare)) return Number(bare);
  const grouped = /^([1-9]\d{0,2}([,.'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(bare);
  if (grouped) return Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`);
  return /^-?\d+,\d+$/.test(bare) ? Number(bare.replace(',', '.')) : undefined;
}
