// Words that several criteria share.
import { brief, decimal, type Details, type Fact, percent } from '@entropick/core';

/** A fact, unless its value is missing. */
export function fact(label: string, value: unknown, text: (value: number) => string): Fact[] {
  return typeof value === 'number' ? [[label, text(value)]] : [];
}

export const nats = (value: number): string => `${decimal(value, 4)} nats`;
export const information = ({ informationNats }: Details): Fact[] => fact('Information', informationNats, nats);

export function largerDeterminant(gain: number): string | undefined {
  const factor = gain < 0.6 ? `${percent(Math.expm1(gain))} larger` : `${brief(Math.exp(gain))} times as large`;
  return gain < 20 ? `a determinant ${factor}` : undefined;
}
