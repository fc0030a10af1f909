import { type BoundRequest, type NodeRow, range } from '@entropick/core';
import type { Matrix } from '@entropick/linalg';

/**
 * The positions of the first `order` candidates, with those of one variable together: a site that is listed twice,
 * without noise, would make the covariance singular. Nothing short of equal entries counts.
 */
export function distinctSites(order: number, covariance: Matrix, cross: () => Matrix): number[][] {
  const sites: number[][] = [];
  const placed = new Uint8Array(order);
  let onTargets: Matrix | undefined;
  const same = (i: number, j: number): boolean =>
    covariance.get(i, i) === covariance.get(j, j) &&
    range(order).every((k) => k === i || k === j || covariance.get(i, k) === covariance.get(j, k)) &&
    range((onTargets ??= cross()).rows).every((t) => onTargets!.get(t, i) === onTargets!.get(t, j));
  for (let i = 0; i < order; i++) {
    if (placed[i]) continue;
    const row = covariance.row(i);
    const site = [i];
    // The node's covariance is rounded down on its diagonal, so a twin's entry is no less than the variance.
    for (let j = i + 1; j < order; j++) if (row[j] >= row[i] && row[i] > 0 && same(i, j)) site.push(j);
    for (const j of site) placed[j] = 1;
    sites.push(site);
  }
  return sites;
}

/** What a node chooses among: its free candidates, or their groups. Each is a unit. The matrices have a row for each site. */
export class Units {
  /** By position in `free`. */
  private readonly unitOf: Int32Array;
  /** By site: the unit of each of its candidates. */
  readonly at: readonly (readonly number[])[];
  readonly length: number;
  /** How many units to choose, and how many candidates each has. */
  readonly count: number;
  readonly width: number;
  readonly rows: readonly NodeRow[];

  constructor(
    { node, rows, groups }: BoundRequest,
    readonly sites: readonly (readonly number[])[],
  ) {
    this.unitOf = Int32Array.from(range(node.free.length));
    groups?.members.forEach((members, unit) => members.forEach((j) => (this.unitOf[j] = unit)));
    this.at = sites.map((site) => site.map((j) => this.unitOf[j]));
    this.length = groups?.members.length ?? node.free.length;
    this.width = node.free.length / this.length;
    this.count = node.count / this.width;
    this.rows = groups?.rows ?? rows;
  }

  /**
   * By unit: the sum over its candidates of their sites' values. A candidate without a site counts as `idle`, and one
   * that shares its site as at least that, since it is idle beside its twin.
   */
  fromSites(values: ArrayLike<number>, idle: number): Float64Array {
    const sums = new Float64Array(this.length).fill(idle * this.width);
    this.at.forEach((units, site) => {
      const above = units.length > 1 ? Math.max(0, values[site] - idle) : values[site] - idle;
      for (const unit of units) sums[unit] += above;
    });
    return sums;
  }

  /** By site: how far the fractional choice takes it. */
  toSites(x: Float64Array): Float64Array {
    return Float64Array.from(this.at, (units) =>
      Math.min(
        1,
        units.reduce((sum, unit) => sum + x[unit], 0),
      ),
    );
  }

  /** By unit: the mean of its candidates' values. */
  fromCandidates(values: ArrayLike<number>): Float64Array {
    const means = new Float64Array(this.length);
    this.unitOf.forEach((unit, j) => (means[unit] += values[j] / this.width));
    return means;
  }

  /** By candidate: its unit's value. */
  toCandidates(values: ArrayLike<number>): Float64Array {
    return Float64Array.from(this.unitOf, (unit) => values[unit]);
  }
}
