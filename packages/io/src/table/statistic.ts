import { wordsOf } from './headings.js';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

/** Over n − 1, and over n. */
export function variances(values: readonly number[]): number[] {
  const centre = mean(values);
  const squares = sum(values.map((value) => (value - centre) ** 2));
  return [squares / (values.length - 1), squares / values.length];
}

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export type Statistic =
  'sum' | 'mean' | 'deviation' | 'variance' | 'median' | 'minimum' | 'maximum' | 'count' | 'other';

/** Each with the words that name it, and the values that it may have. */
const STATISTICS: Record<Statistic, [string, (values: readonly number[]) => number[]]> = {
  sum: ['totals?|subtotals?|sum|summe|gesamt|somme|suma|totale|totaal', (values) => [sum(values)]],
  mean: ['means?|averages?|avg|mittel(wert)?|durchschnitt|moyenne|promedio|media', (values) => [mean(values)]],
  deviation: [
    'sd|std|st ?dev|std dev(iation)?|standard deviation|stabw',
    (values) => variances(values).map(Math.sqrt),
  ],
  variance: ['variance', variances],
  median: ['median', (values) => [median(values)]],
  minimum: ['min|minimum', (values) => [values.reduce((a, b) => Math.min(a, b))]],
  maximum: ['max|maximum', (values) => [values.reduce((a, b) => Math.max(a, b))]],
  count: ['count|anzahl', (values) => [values.length]],
  /** Words that are as often a name. */
  other: [
    'n|all|overall|var|se|sem|cv|range|mode|q[13]|iqr|\\d\\d%',
    (values) => [sum(values), mean(values), values.length],
  ],
};

const NAMED = Object.entries(STATISTICS).map(([key, [words]]): [Statistic, RegExp, RegExp] => [
  key as Statistic,
  new RegExp(`^(grand |row |column |overall )?(${words})$`),
  new RegExp(`(^| )(${key === 'other' ? 'all' : words})( |$)`),
]);

/** The statistic that a label is. With `within`, one that it only mentions, as "Annual mean" does. */
export function statisticNamed(label: string, within = false): Statistic | undefined {
  const words = label.length > 40 ? '' : wordsOf(label);
  return (NAMED.find(([, exact]) => exact.test(words)) ??
    (within ? NAMED.find(([, , part]) => part.test(words)) : undefined))?.[0];
}

/** How far a printed statistic of `count` printed numbers may be from the one computed here. */
export function printingError(printed: number, count: number, statistic: Statistic): number {
  const [mantissa, exponent] = Math.abs(printed).toExponential().split('e');
  const lastDigit = Math.min(1, 10 ** (Number(exponent) - Math.max(0, mantissa.length - 2)));
  return lastDigit * (statistic === 'sum' ? 0.5 + 0.6 * Math.sqrt(count) : 0.75) + 1e-9 * Math.abs(printed);
}

export function isStatisticOf(printed: number, values: readonly number[], statistic: Statistic): boolean {
  const error = printingError(printed, values.length, statistic);
  return values.length > 0 && STATISTICS[statistic][1](values).some((value) => Math.abs(value - printed) <= error);
}
