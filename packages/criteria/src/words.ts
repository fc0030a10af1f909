// Words that several criteria share.
import { brief, decimal, type Details, type Fact, percent, type Words } from '@entropick/core';

/** A fact, unless its value is missing. */
export function fact(label: string, value: unknown, text: (value: number) => string): Fact[] {
  return typeof value === 'number' ? [[label, text(value)]] : [];
}

export const nats = (value: number): string => `${decimal(value, 4)} nats`;
export const information = ({ informationNats }: Details): Fact[] => fact('Information', informationNats, nats);

/** The share by which each of `count` factors is larger, where the logarithm of their product is larger by `gain`. */
export const largerEach = (gain: number, count: number): string => percent(Math.expm1(gain / count));

export function largerDeterminant(gain: number): string | undefined {
  const factor = gain < 0.6 ? `${percent(Math.expm1(gain))} larger` : `${brief(Math.exp(gain))} times as large`;
  return gain < 20 ? `a determinant ${factor}` : undefined;
}

/** For a score that is −ln of a mean variance. */
export function meanVarianceWords(of: string, where: string): Words {
  const lower = (difference: number): string => percent(-Math.expm1(-difference));
  // What is ruled out must not be rounded down.
  const atMost = (difference: number): string => {
    const share = -Math.expm1(-difference);
    const unit = 10 ** (Math.floor(Math.log10(share)) - 1);
    return percent(Math.ceil(share / unit) * unit || 0);
  };
  return {
    facts: ({ meanVariance }) =>
      fact('Mean variance', meanVariance, (value) => `${Number(value.toPrecision(6))}, ${of}`),
    gain: (difference) => `a mean variance ${lower(difference)} lower`,
    benefit: (difference) => `${lower(difference)} less variance ${where}`,
    gap: (difference) => `no choice has a mean variance more than ${atMost(difference)} lower`,
  };
}
