// A site that the others add up to, such as a regional mean or a total.
import { range } from '@entropick/core';
import { conditionOn, invert, type Matrix, withWorkspace, Workspace } from '@entropick/linalg';
import { someRows } from '../roles/design/model.js';
import { dot } from '../statistics/basis.js';
import { median } from '../table/statistic.js';
import { type Check, correlation, namesOf, type Site, withoutGaps } from './evidence.js';

/** A combination has at most this share of its variance to itself, and so many times less than any real site. */
const OWN = { share: 0.01, times: 25, ofACopy: 1e-4 };
/** A regression needs so many more times than sites. Past so many sites it would delay the answer. */
const REGRESSION = { spareRows: 8, mostSites: 500, mostFound: 20 };
/** Keeps an exact combination invertible. */
const RIDGE = 1e-9;

/** How far the weights of a mean may add up from 1, and each weight of a total lie from 0 or 1. */
const WEIGHTS = { sum: 0.02, each: 0.1, negative: 0.1 };

type Correlation = (first: number, second: number) => number;

/** The inverse of these sites' correlations. Undefined where rounding leaves none. */
function precisionOf(
  workspace: Workspace,
  sites: readonly number[],
  correlationOf: Correlation,
): Matrix | undefined {
  const n = sites.length;
  const values = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) values[i * n + j] = i === j ? 1 + RIDGE : correlationOf(sites[i], sites[j]);
  const precision = workspace.matrix().load(values, n, n);
  return invert(precision, precision) > -Infinity ? precision : undefined;
}

/**
 * A site's own share of its variance is 1/Pⱼⱼ, for the inverse P of the correlations. Sites are taken out in the order
 * of that share. In a smooth field it grows steadily; once the last combination is out, it leaps.
 * Of all the sites in one dependency, a sum or a mean with positive weights has the least share.
 */
function dependent(precision: Matrix): number[] {
  const n = precision.rows;
  const taken: number[] = [];
  let [found, previous] = [0, Infinity];
  while (taken.length <= Math.min(REGRESSION.mostFound, n / 3)) {
    const diagonal = range(n).map((j) => precision.get(j, j));
    const site = diagonal.indexOf(Math.max(...diagonal));
    const share = 1 / diagonal[site];
    if (share >= Math.max(OWN.times * previous, OWN.ofACopy)) found = taken.length;
    if (!(share < OWN.share)) break;
    taken.push(site);
    previous = share;
    // In the inverse, this takes the site out.
    conditionOn(precision, site);
  }
  return taken.slice(0, found);
}

/** Sites that follow a few common causes also predict each other well, but with other weights. So does a twin instrument, with one. */
function isMeanOrTotal(weights: readonly number[]): boolean {
  const [positive, negative] = [1, -1].map((sign) =>
    weights.reduce((sum, weight) => sum + Math.max(0, sign * weight), 0),
  );
  const isMean =
    Math.abs(positive - negative - 1) < WEIGHTS.sum && negative < WEIGHTS.negative && Math.max(...weights) < 0.9;
  return (
    isMean ||
    (positive > 1.5 && weights.every((weight) => Math.min(Math.abs(weight), Math.abs(weight - 1)) < WEIGHTS.each))
  );
}

function byRegression(sites: readonly Site[], covariance: Correlation): Site[] {
  const roots = sites.map((_, j) => Math.sqrt(covariance(j, j)));
  const varying = range(sites.length).filter((j) => roots[j] > 0);
  const correlationOf: Correlation = (i, j) => covariance(i, j) / (roots[i] * roots[j]);
  return withWorkspace((workspace) => {
    const ofAll = varying.length > 2 && precisionOf(workspace, varying, correlationOf);
    const suspects = ofAll ? dependent(ofAll).map((k) => varying[k]) : [];
    const rest = varying.filter((j) => !suspects.includes(j));
    const ofRest = suspects.length > 0 && precisionOf(workspace, rest, correlationOf);
    if (!ofRest) return [];
    const isCombination = (suspect: number): boolean => {
      const links = rest.map((j) => correlationOf(suspect, j));
      const slopes = rest.map((_, k) => dot([...ofRest.row(k)], links));
      const weights = slopes.map((slope, k) => (slope * sites[suspect].deviation) / sites[rest[k]].deviation);
      return 1 - dot(slopes, links) < OWN.ofACopy || isMeanOrTotal(weights);
    };
    return suspects.filter(isCombination).map((j) => sites[j]);
  });
}

/** Among so many sites, a mean follows the plain mean of the rest most closely, and so many times more than a usual site does. */
const AT_AN_END = { sites: 8, times: 6, share: 0.02 };

/**
 * A regression fails with few times, and among regions that are all nearly alike. A mean or a total of all the others
 * can still be told where it stands first or last.
 */
function byTotal(sites: readonly Site[]): Site[] {
  const rows = someRows(sites[0].rows, 200);
  const totals = rows.map((row) => sites.reduce((sum, { at }) => sum + (at(row) || 0), 0));
  const ownShare = ({ at }: Site): number => {
    const own = rows.map(at);
    return (
      1 -
      correlation(
        own,
        totals.map((total, k) => total - own[k]),
      ) **
        2
    );
  };
  const areMany = sites.length >= AT_AN_END.sites && rows.length >= 3 * REGRESSION.spareRows;
  return [sites[0], sites.at(-1)!].filter((site) => {
    const share = ownShare(site) + RIDGE;
    if (!(share < AT_AN_END.share)) return false;
    const others = withoutGaps(
      someRows(sites.length, 500).flatMap((j) => (sites[j] === site ? [] : ownShare(sites[j]))),
    );
    const least = Math.min(...others);
    return least > OWN.times * share || (areMany && least > share && median(others) > AT_AN_END.times * share);
  });
}

export const combinations: Check = ({ sites = [], covariance }) => {
  if (sites.length < 3) return [];
  const { rows } = sites[0];
  const canRegress =
    covariance &&
    sites.length <= REGRESSION.mostSites &&
    (rows === 0 || rows >= sites.length + REGRESSION.spareRows);
  const regressed = canRegress ? byRegression(sites, covariance) : [];
  const found = regressed.length === 0 && rows >= REGRESSION.spareRows ? byTotal(sites) : regressed;
  return [
    {
      names: namesOf(found),
      cause: (are) => `${are} almost exactly a combination of the others, as a mean, a total or a copy is`,
      suitsTargets: true,
    },
  ];
};
