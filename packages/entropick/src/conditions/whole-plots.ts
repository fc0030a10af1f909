// Hard-to-change factors. Each block gets a variable for each of their settings, and takes only runs of the one that it holds.
import { type Constraint, InputError, listed, range, suggestion } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import type { NameList } from '@entropick/io';
import { findColumn, splitList } from '@entropick/io/internal';
import { counting, type Model, type Picked } from '../problem/model.js';
import { blockSizesOf, type Setting } from './condition.js';

/** A block at one setting of the hard factors. */
export interface Plot {
  readonly block: number;
  readonly variable: number;
  readonly runs: readonly number[];
}

export interface HardFactors {
  readonly columns: readonly number[];
  /** By candidate: its setting of them, as a number. */
  readonly levelOf: readonly number[];
  apply(model: Model): { model: Model; plots: Plot[] };
  check(picks: readonly Picked[]): Text[];
}

/** Each has a constraint, and a node's bound takes time in their square. */
const MOST_PLOTS = 20_000;

export function columnsNamed(list: NameList, known: readonly string[]): number[] {
  const names = splitList(list);
  const unknown = names.length === 0 ? '' : names.find((name) => findColumn(known, name) < 0);
  if (unknown !== undefined)
    throw new InputError(
      say`${mention('hardToChange')}: there is no factor "${unknown}".${suggestion(unknown, known) || ` The factors: ${listed(known)}.`}`,
      'hardToChange',
      'unknown-name',
    );
  return [...new Set(names.map((name) => findColumn(known, name)))];
}

/** A term that the hard factors alone decide is estimated from the whole plots, one value from each. */
function checkPlotCount(levelOf: readonly number[], setting: Setting): void {
  const { design, existing = [] } = setting.dataset;
  const { columns, values } = design!.matrix;
  const firsts = new Map(levelOf.map((level, j) => [level, j]));
  const decided = design!.terms.filter((_, term) =>
    levelOf.every((level, j) => values[j * columns + term] === values[firsts.get(level)! * columns + term]),
  );
  const count = blockSizesOf(setting)!.length + new Set(existing.map((j) => levelOf[j])).size;
  if (decided.length > count && !design!.prior)
    throw new InputError(
      say`The hard-to-change factors decide ${decided.length} terms (${listed(decided)}), so the design needs at least ${decided.length} whole plots. Give more ${mention('blocks')}, or a smaller ${mention('model')}.`,
      'blocks',
    );
}

/** A setting with too few runs to fill a block gets no plot there. */
function plotsOf(
  { items, exclude, copies }: Model,
  sizes: readonly number[],
  levelOf: readonly number[],
): { plots: Plot[]; unusable: number[] } {
  const barred = new Set(exclude);
  const byBlock = sizes.map(() => new Map<number, number[]>());
  items.forEach(({ candidate, block }, item) => {
    const own = barred.has(item) ? undefined : byBlock[block!];
    (own?.get(levelOf[candidate]) ?? own?.set(levelOf[candidate], []).get(levelOf[candidate]))?.push(item);
  });
  const all = byBlock.flatMap((own, block) => Array.from(own.values(), (runs) => ({ block, runs })));
  const fills = ({ block, runs }: Omit<Plot, 'variable'>): boolean => runs.length >= sizes[block];
  const plots = all.filter(fills).map((plot, i) => ({ ...plot, variable: items.length + i * copies }));
  const empty = range(sizes.length).find((block) => !plots.some((plot) => plot.block === block));
  if (empty !== undefined)
    throw new InputError(
      say`Block ${empty + 1} needs ${sizes[empty]} runs at one setting of the hard-to-change factors, and no setting has that many. Allow ${mention('replicates')}, or use smaller ${mention('blocks')}.`,
      'replicates',
    );
  if (plots.length > MOST_PLOTS)
    throw new InputError(
      say`${mention('hardToChange')}: ${plots.length} pairs of a block and a setting are past the limit of ${MOST_PLOTS}. Use fewer levels.`,
      'hardToChange',
      'past-limit',
    );
  return { plots, unusable: all.filter((plot) => !fills(plot)).flatMap(({ runs }) => runs) };
}

function inPlots(
  model: Model,
  sizes: readonly number[],
  levelOf: readonly number[],
): { model: Model; plots: Plot[] } {
  const { plots, unusable } = plotsOf(model, sizes, levelOf);
  const blocks = sizes.map((size, block) => ({ size, settings: plots.filter((plot) => plot.block === block) }));
  const name = 'one level of the hard-to-change factors in each block';
  const links = plots.map(({ block, variable, runs }): Constraint => ({
    name,
    indices: [...runs, variable],
    values: [...runs.map(() => 1), -sizes[block]],
    sense: '<=',
    rhs: 0,
  }));
  const choices = blocks.map(({ settings }) =>
    counting(
      name,
      settings.map(({ variable }) => variable),
      '=',
      1,
    ),
  );
  const plotOf = new Map(plots.flatMap(({ variable, runs }) => runs.map((run) => [run, variable])));
  const wholePlots = {
    blocks,
    count: plots.length * model.copies,
    size: sizes.length,
    exclude: plots.flatMap(({ variable }) => range(model.copies - 1).map((copy) => variable + 1 + copy)),
    chosenWith: (subset: readonly number[]) => [...new Set(subset.flatMap((run) => plotOf.get(run) ?? []))],
  };
  const constraints = [...model.constraints, ...choices, ...links];
  return { model: { ...model, exclude: [...model.exclude, ...unusable], constraints, wholePlots }, plots };
}

export function readHardFactors(list: NameList, setting: Setting): HardFactors {
  const { design, names } = setting.dataset;
  const sizes = blockSizesOf(setting)!;
  const columns = columnsNamed(list, design!.columns);
  const levels = new Map<string, number>();
  const levelOf = names.list.map((_, j) => {
    const key = columns.map((column) => design!.level(j, column)).join('\0');
    return levels.get(key) ?? levels.set(key, levels.size).size - 1;
  });
  checkPlotCount(levelOf, setting);
  return {
    columns,
    levelOf,
    apply: (model) => inPlots(model, sizes, levelOf),
    check: (picks) =>
      range(sizes.length)
        .filter(
          (b) =>
            new Set(picks.filter(({ block }) => block === b).map(({ candidate }) => levelOf[candidate])).size > 1,
        )
        .map(
          (b) => `block ${b + 1} holds more than one level of ${listed(columns.map((j) => design!.columns[j]))}`,
        ),
  };
}
