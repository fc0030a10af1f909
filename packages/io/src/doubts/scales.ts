import { brief, listed, range } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { proposeNames, shellWord } from '../source/read-options.js';
import { conversion, isSameUnit } from '../table/conversion.js';
import { quoted } from '../table/numbers.js';
import { countSpellings } from '../table/spelling.js';
import { median, variances } from '../table/statistic.js';
import { type Check, namesOf, sampleOf, withoutGaps } from './evidence.js';

/** A few are on another scale where a gap of this ratio, and of the square of the ratio among the rest, parts them from the rest. */
const LEAST_RATIO = 8;
const REST = { count: 3, share: 0.65 };

/** The positions of the few sizes that stand far above the rest, and by what ratio they do. */
function farAbove(sizes: readonly number[]): { positions: number[]; ratio: number } {
  const sorted = Float64Array.from(sizes.filter((size) => size > 0 && size < Infinity)).sort();
  const least = Math.max(REST.count, REST.share * sorted.length);
  // The rest is judged without its lowest quarter, which may be on a third scale.
  const first = sorted.findIndex(
    (size, k) => k >= least && size / sorted[k - 1] >= Math.max(LEAST_RATIO, (sorted[k - 1] / sorted[k >> 2]) ** 2),
  );
  return {
    positions: range(sizes.length).filter((j) => sizes[j] >= sorted[first] && sizes[j] < Infinity),
    ratio: Number((sorted[first] / sorted[first >> 1]).toPrecision(2)),
  };
}

const TO_STANDARDIZE = say`To give all the same weight, add ${propose('standardize', 'true', '')}.`;

export const sitesOnOtherScale: Check = ({ sites, isScaleFree }) => {
  if (!sites || isScaleFree) return [];
  const cure = sites[0].rows > 0 ? TO_STANDARDIZE : undefined;
  return (['more', 'less'] as const).map((way) => {
    const { positions, ratio } = farAbove(
      sites.map(({ deviation }) => (way === 'more' ? deviation : 1 / deviation)),
    );
    return {
      names: positions.map((j) => sites[j].name),
      cause: (are) =>
        `${are} on another scale than the rest, varying some ${ratio} times ${way}, as in another unit`,
      cure,
    };
  });
};

export const featuresOnOtherScale: Check = ({ features, isScaleFree }) => {
  if (!features || isScaleFree) return [];
  const { positions, ratio } = farAbove(
    features.map((feature) => Math.sqrt(variances(withoutGaps(sampleOf(feature)))[0])),
  );
  return [
    {
      names: positions.map((j) => features[j].name),
      cause: (are) =>
        `${are} on another scale than the rest, varying some ${ratio} times more, which may decide the answer`,
      cure: TO_STANDARDIZE,
    },
  ];
};

/** Units that measure different things are ordinary, unless a few stand out from one that most sites have. */
export const sitesInOtherUnit: Check = ({ sites = [], isScaleFree, areLogarithms }) => {
  const stated = sites.filter(({ unit }) => unit !== undefined);
  if (stated.length < 2 || isScaleFree || areLogarithms) return [];
  const counts = countSpellings(stated.map(({ unit }) => unit!));
  const [usual] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  const others = [...counts.keys()].filter((unit) => !isSameUnit(unit, usual));
  const fewDiffer = 4 * others.reduce((sum, unit) => sum + counts.get(unit)!, 0) <= stated.length;
  return others
    .filter((unit) => fewDiffer || conversion(unit, usual))
    .map((unit) => ({
      names: namesOf(stated.filter((site) => site.unit === unit)),
      cause: (are) => `${are} in ${quoted(unit)}, and others are in ${quoted(usual)}`,
      cure: conversion(unit, usual)
        ? say`To convert, add ${propose('unit', usual, shellWord(usual))}.`
        : TO_STANDARDIZE,
    }));
};

/** Half of a limit is a fair guess only where the limit is low among the readings, and alike at all sites. */
export const highLimits: Check = ({ sites = [], areLogarithms }) => {
  const censored = sites.filter(({ nonDetect }) => nonDetect);
  if (censored.length === 0) return [];
  const level = median(sites.map((site) => median(withoutGaps(sampleOf(site)))));
  const typical = areLogarithms ? Math.exp(level) : level;
  const lowest = censored.reduce((least, { nonDetect }) => Math.min(least, nonDetect!.limit), Infinity);
  const high = censored.filter(
    ({ nonDetect }) =>
      nonDetect!.limit > 4 * typical || (nonDetect!.limit > typical && nonDetect!.limit >= 3 * lowest),
  );
  const cells = [...new Set(high.map(({ nonDetect }) => nonDetect!.cell))];
  return [
    {
      names: namesOf(high),
      cause: (are) =>
        `${are} read with a high detection limit. The non-detect ${listed(cells.map(quoted), 3)} counts as half of it, where a usual reading is ${brief(typical)}`,
      cure: say`To count it as a gap, add ${proposeNames('na', cells)}.`,
    },
  ];
};
