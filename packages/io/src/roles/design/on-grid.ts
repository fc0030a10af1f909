// A model on runs of a grid that are not among the listed candidates.
import type { FactorGrid, Run } from './factor-grid.js';
import type { Factor } from './factors.js';
import type { Covariates } from './model.js';
import type { Model } from './read-model.js';

/** A column of the model, on any run of the grid. */
export interface GridColumn {
  /** The factors that it depends on. */
  readonly reads: readonly number[];
  value(run: Readonly<Run>): number;
}

export interface GridDesign {
  readonly grid: FactorGrid;
  /** The candidates are only some of the grid's runs. */
  readonly isSample: boolean;
  /** Undefined where the model's form depends on the whole list. `levels` are each factor's that some run has. */
  model(): { columns: GridColumn[]; levels: number[][] } | undefined;
}

/** The model's columns read a spare row, into which each run is copied from candidates with the same levels. */
export function onAnyRun(
  { settings, columnsOn }: Model,
  runs: readonly Run[],
  factors: readonly Factor[],
): ReturnType<GridDesign['model']> {
  const spare = settings.rows.length;
  const examples = factors.map((_, f) => new Map(runs.map((run, row) => [run[f], row])));
  const [numbers, levels]: [Float64Array[], string[][]] = [[], []];
  const extended: Covariates = {
    table: settings.table,
    rows: { length: spare + 1 },
    isText: (f) => settings.isText(f),
    numbers: (f) => (numbers[f] ??= Float64Array.from([...settings.numbers(f), settings.numbers(f)[0]])),
    levels: (f) => (levels[f] ??= [...settings.levels(f), settings.levels(f)[0]]),
  };
  const columns = columnsOn(extended);
  if (columns.some(({ isFitted }) => isFitted)) return undefined;
  for (const { value } of columns) value(0);
  const at = (run: Readonly<Run>, reads: readonly number[]): number => {
    for (const f of reads) {
      const row = examples[f].get(run[f])!;
      if (numbers[f]) numbers[f][spare] = numbers[f][row];
      if (levels[f]) levels[f][spare] = levels[f][row];
    }
    return spare;
  };
  return {
    columns: columns.map(({ reads, value }) => ({ reads, value: (run) => value(at(run, reads)) })),
    levels: examples.map((own) => [...own.keys()].sort((a, b) => a - b)),
  };
}
