// Every answer that a drawn question allows, from the manual's words. A use is one unit in one block.
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The rows that are chosen together. Targets and rows in place stand alone. */
function unitsOf({ options, rows, inPlace, targets, exclude }) {
  const units = new Map();
  for (const row of new Set([...rows.keys(), ...inPlace])) {
    const key = options.group && !inPlace.includes(row) && !targets.includes(row) ? rows[row].team : row;
    units.set(key, [...(units.get(key) ?? []), row]);
  }
  return [...units.values()].filter((unit) => !unit.some((row) => exclude.includes(row) || targets.includes(row)));
}

function multisets(items, size, most) {
  if (size === 0) return [[]];
  if (items.length === 0) return [];
  const [first, ...rest] = items;
  return Array.from({ length: Math.min(size, most(first)) + 1 }, (_, times) =>
    multisets(rest, size - times, most).map((others) => [...Array(times).fill(first), ...others]),
  ).flat();
}

export const picksOf = (uses) => uses.flatMap(({ unit, block }) => unit.map((row) => ({ row, block })));
export const keyOf = (picks) =>
  picks
    .map(({ row, block }) => `${row}/${block}`)
    .sort()
    .join();

export class Answers {
  constructor(question) {
    this.question = question;
    const units = unitsOf(question);
    this.placed = units.filter(([row]) => question.inPlace.includes(row));
    this.offered = units.filter((unit) => !this.placed.includes(unit));
    this.included = this.offered.filter((unit) => unit.some((row) => question.include.includes(row)));
    this.fixed = [...this.placed, ...this.included];
  }

  /** How often a unit may be used: in each block, or in all with the runs that were made. */
  allowance(unit) {
    const { options, blocks, made } = this.question;
    const spent = !blocks && unit.some((row) => made.includes(row)) ? 1 : 0;
    return Math.max((options.replicates ?? 1) - spent, Number(this.included.includes(unit)));
  }

  isSpaced(uses) {
    const { options, distance } = this.question;
    const apart = (a, b) =>
      (this.fixed.includes(a) && this.fixed.includes(b)) ||
      a.every((i) => b.every((j) => distance(i, j) >= options.minDistance));
    return !options.minDistance || uses.every((a, i) => uses.slice(0, i).every((b) => apart(a.unit, b.unit)));
  }

  isAffordable(picks) {
    const { options, rows, tenths = Infinity, costs } = this.question;
    if (sum(picks.map(({ row }) => Math.round(10 * (rows[row]?.price ?? 0)))) > tenths) return false;
    if (!costs) return true;
    const paid = this.fixed.flat().map((row) => costs[row]);
    const bought = picks.map(({ row }) => costs[row]);
    const opened = new Map(bought.map((item) => [item.location, item.location_cost]));
    for (const { location } of paid) opened.delete(location);
    const spent =
      sum(bought.map(({ cost }) => cost)) - sum(paid.map(({ cost }) => cost)) + sum([...opened.values()]);
    return spent <= options.budget && opened.size <= (options.maxLocations ?? Infinity);
  }

  /** The feasible answers with this many uses in all, and with a finite score. The best is first. */
  ofSizes(sizes) {
    const { blocks, score } = this.question;
    const fill = (size, block) =>
      size < 0
        ? []
        : multisets(this.offered, size, (unit) => this.allowance(unit)).map((units) =>
            units.map((unit) => ({ unit, block })),
          );
    const layouts = blocks
      ? blocks.reduce(
          (firsts, size, block) => fill(size, block).flatMap((own) => firsts.map((first) => [...first, ...own])),
          [[]],
        )
      : sizes.flatMap((size) => fill(size - this.placed.length));
    return layouts
      .filter((uses) => this.included.every((unit) => uses.some((use) => use.unit === unit)))
      .map((uses) => [...uses, ...this.placed.map((unit) => ({ unit, block: blocks?.length }))])
      .filter((uses) => this.isSpaced(uses) && this.isAffordable(picksOf(uses)))
      .map((uses) => ({ uses, key: keyOf(picksOf(uses)), score: score(picksOf(uses)) }))
      .filter((answer) => answer.score > -Infinity)
      .sort((a, b) => b.score - a.score);
  }
}
