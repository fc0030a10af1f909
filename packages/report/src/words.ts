import {
  brief,
  decimal,
  type Details,
  listed,
  percent,
  proofExtent,
  type Result,
  type Status,
} from '@entropick/core';
import { storedWording } from './stored-wording.js';

export { brief, decimal, proofExtent };

const STOPS: Partial<Record<Status, string>> = {
  'time-limit': 'The time limit came first',
  'node-limit': 'The node limit came first',
  interrupted: 'The search was stopped',
  'gap-limit': 'The search ended within the allowed gap',
};

/** Groups thousands without Intl, which takes milliseconds to load. */
export function count(value: number): string {
  if (value >= 1e15) return value.toPrecision(3);
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A run's name, with its settings where the result has them. */
export const withSettings = (name: string, { settings = {} }: Details): string =>
  Object.hasOwn(settings, name) ? `${name} (${settings[name]})` : name;

export const nounOf = ({ noun = 'site' }: Details): string => noun;

export const amount = (value: number): string => String(Number(value.toPrecision(10)));

/** Whether the result is optimal to the six decimals that the word claims. */
export function plainlyProven({ status, details }: Result): boolean {
  return status === 'optimal' && details.decimals === undefined;
}

/** For each of the selected, whether it was in place already. A replicated run may be both. */
export function inPlace(selected: readonly string[], { included = [] }: Details): boolean[] {
  const left = [...included];
  return selected.map((name) => left.includes(name) && left.splice(left.indexOf(name), 1).length > 0);
}

export function headline({ status, selected, details, statistics }: Result): string {
  if (!selected)
    return status === 'infeasible' ? 'No subset meets the requirements' : 'No subset was found in time';
  const held = details.included?.length ?? 0;
  const groups = details.groups
    ? `, in ${details.groups.length} group${details.groups.length === 1 ? '' : 's'} in all`
    : '';
  const things =
    (details.runs
      ? `${selected.length - held} runs${held > 0 ? '' : ` from ${count(statistics.candidates)} candidates`}`
      : `${selected.length - held} of ${count(statistics.candidates - held)} ${nounOf(details)}s`) +
    (held > 0 ? `, to add to the ${held} in place` : '') +
    (held > 0 ? groups : groups.replace(' in all', ''));
  return status === 'optimal' && details.decimals !== 0 ? `The best ${things}` : `The best found: ${things}`;
}

/** What follows a statement of certainty where chosen candidates are in doubt. */
export function reservation(results: readonly Result[]): string {
  const doubted = [...new Set(results.flatMap(({ details }) => details.doubted ?? []))].map((name) => `"${name}"`);
  if (doubted.length === 0) return '';
  return ` But the choice holds ${listed(doubted, 4)}, whose data look wrong: see the warning first.`;
}

/** Whether the answer needs no word of caution. */
export const isAssured = (result: Result): boolean => plainlyProven(result) && !result.details.doubted;

/** How sure the answer is, in plain words. */
export const certainty = (result: Result): string => stateOfProof(result) + reservation([result]);

function stateOfProof(result: Result): string {
  const { status, selected, gap, bound } = result;
  if (status === 'infeasible')
    return result.details.decimals === undefined
      ? 'This is proven: every subset has been ruled out.'
      : 'The search is complete, but rounding may hide a subset.';
  if (plainlyProven(result))
    return `Proven best${result.details.guesses ? ' for these guesses' : ''}: no other choice scores higher.`;
  if (status === 'optimal')
    return `The search is complete, but rounding blurs the scores: this choice is ${proofExtent(result)}.`;
  if (!selected) return `${STOPS[status]}.${bound === null ? '' : ` No subset scores above ${decimal(bound)}.`}`;
  if (gap === null) return `Not proven. ${STOPS[status]}, before any bound was known.`;
  if (result.wording?.gap) return `Not proven. ${STOPS[status]}: ${result.wording.gap}.`;
  return `Not proven. ${STOPS[status]}: the best possible score is at most ${brief(gap)} higher (${decimal(bound)}).`;
}

function greedyGain({ objective, details: { greedy } }: Result, meaning?: string): string | undefined {
  if (objective === null || greedy === undefined) return undefined;
  const gain = objective - greedy;
  if (gain < 1e-9) return 'none: the greedy choice scores the same';
  return meaning ? `${brief(gain)} (${meaning})` : brief(gain);
}

function stepsOf({ statistics }: Result): string {
  const steps = Object.values(statistics.plugins ?? {}).reduce((sum, plugin) => sum + (plugin.steps ?? 0), 0);
  return steps > 0 ? ` and ${count(steps)} step${steps === 1 ? '' : 's'}` : '';
}

function designFacts(details: Details): [string, string][] {
  const { dValue, aValue, iValue, codedEfficiency, aEfficiency, gEfficiency, leastPower, largestAlias, guesses } =
    details;
  const figure = (value?: number): number => Number(value?.toPrecision(5));
  const share = (value = NaN): string => `${(100 * value).toFixed(1)}%`;
  const guessed = Object.entries(guesses?.parameters ?? {}).map(([name, value]) => `${name} = ${value}`);
  const entries: [string, unknown, string][] = [
    ['Guesses', guesses, `${guessed.join(', ')} (${guesses?.family}). Other values may need another design`],
    [
      'D, A and I',
      dValue,
      `${figure(dValue)} (more is better), ${figure(aValue)} and ${figure(iValue)} (less is better)`,
    ],
    [
      'In coded units',
      codedEfficiency,
      `efficiencies of ${share(codedEfficiency)} (D), ${share(aEfficiency)} (A) and ${share(gEfficiency)} (G)`,
    ],
    [
      'Least power',
      leastPower,
      `${share(leastPower)}, to ${guesses ? 'tell a guess from zero' : 'find a coefficient of one standard deviation'} at the 5% level`,
    ],
    [
      'Largest alias',
      largestAlias || undefined,
      `${brief(largestAlias ?? 0)}: that much of a left-out interaction can pass for a main effect`,
    ],
  ];
  return entries.filter(([, value]) => value !== undefined).map(([label, , text]) => [label, text]);
}

/** How the choice does on measures that it may not have been chosen for. */
export function neighbouringFacts(details: Details): [string, string][] {
  const { unexplained, unexplainedAtRandom, varianceLeft, testLeft, testLeftAtRandom, crossValidatedLeft } =
    details;
  const typical = (share?: number): string =>
    share === undefined ? '' : `; a typical random choice leaves ${percent(share)}`;
  const fact = (label: string, share: number | undefined, rest: string): [string, string][] =>
    share === undefined ? [] : [[label, `${percent(share)} ${rest}`]];
  return [
    ...designFacts(details),
    ...fact('Unexplained', unexplained, `of the variance to predict${typical(unexplainedAtRandom)}`),
    ...fact(
      'Cross-validated',
      crossValidatedLeft,
      `of all the variance is left, where the covariance promises ${percent(varianceLeft ?? 0)}`,
    ),
    ...fact('Tested', testLeft, `of the withheld variance is left${typical(testLeftAtRandom)}`),
  ];
}

/** The figures that go with the answer, each with its label. */
export function facts(result: Result): [label: string, value: string][] {
  const { details, objective, criterion, nodes, seconds, statistics } = result;
  const { cost, budget } = details;
  const wording = result.wording ?? storedWording(result);
  const when = <T>(value: T | null | undefined, text: (value: T) => string): string | undefined =>
    value === undefined || value === null ? undefined : text(value);
  const threads = statistics.threads > 1 ? ` on ${statistics.threads} threads` : '';
  const entries: [string, string | undefined][] = [
    ['Score', when(objective, (value) => `${decimal(value)} (${criterion})`)],
    ...wording.facts,
    ...neighbouringFacts(details),
    ['Groups', details.groups?.join(', ')],
    ['Least distance', when(details.leastDistance, (value) => String(Number(value.toPrecision(5))))],
    ['Spent', when(cost, (value) => amount(value) + (when(budget, (most) => ` of ${amount(most)}`) ?? ''))],
    ['Gain over greedy', greedyGain(result, wording.gain)],
    [
      'Search',
      `${count(nodes)} node${nodes === 1 ? '' : 's'}${stepsOf(result)} in ${seconds.toFixed(2)} s${threads}`,
    ],
  ];
  return entries.filter((entry): entry is [string, string] => entry[1] !== undefined);
}
