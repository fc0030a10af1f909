import type { Constraint } from '@entropick/core';
import { tableWith } from './attributes.js';
import { readConstraints } from './constraint-file.js';
import { type CostTable, readCosts } from './costs.js';
import type { Dataset } from './dataset.js';
import { layoutOf, type ReadOptions, sideOptions } from '../source/read-options.js';
import type { Reader, Source } from '../source/reader.js';

export interface ConditionOptions extends ReadOptions {
  readonly constraints?: Source;
  readonly constraint?: string | readonly string[];
  readonly costs?: Source;
}

export interface SideConditions {
  readonly constraints: Constraint[];
  readonly costs?: CostTable;
}

export async function readSideConditions(
  reader: Reader,
  dataset: Dataset,
  options: ConditionOptions,
  excluded: ReadonlySet<number>,
): Promise<SideConditions> {
  const { names, existing } = dataset;
  const { constraints: file, costs: prices } = options;
  const side = sideOptions(options);
  const constraints =
    file === undefined
      ? []
      : await reader.about('constraints', file, () => readConstraints(reader, file, names, side));
  for (const text of [options.constraint ?? []].flat()) {
    const { readExpression } = await import('../language/expression.js');
    constraints.push(
      ...readExpression(text, {
        names,
        tableWith: (headings) => tableWith(dataset, headings),
        excluded,
        existing,
        reader,
        isKept: layoutOf(side).isKept,
      }),
    );
  }
  const costs =
    prices === undefined
      ? undefined
      : await reader.about('costs', prices, () => readCosts(reader, prices, names, excluded, side));
  return { constraints, costs };
}
