import {
  type Explanation,
  flagOf,
  type PluginOption,
  type Remark,
  type Result,
  type SweepResult,
} from '@entropick/core';
import { distinct, expectedBy } from '@entropick/core/internal';
import {
  annotatedCsv,
  decimal,
  detailTables,
  formatResult,
  formatTable,
  neighbouringFacts,
  printable,
  resultCsv,
  resultGeoJson,
  sweepCsv,
  sweepTable,
  type Table,
  toCsv,
} from '@entropick/report';
import type { PluginListing, PredictResult, ScoreResult } from 'entropick';
import type { Sheet } from '@entropick/report/figures';

/** A command's result in each form that it can take. */
export interface Presentation {
  readonly json: object;
  readonly remarks: readonly Remark[];
  readonly exitCode: number;
  readonly page: Result | SweepResult | Sheet;
  text(color: boolean): string;
  /** Given the command, each records it where it can. */
  csv(command?: string): string;
  geoJson?(command?: string): string;
  statistics?(): string;
  readonly runSheet?: Explanation['runSheet'];
}

const exitCodeOf = ({ selected, status }: Result): number => (selected ? 0 : status === 'infeasible' ? 3 : 4);

function statisticsTable({ statistics }: Result): string {
  const rows = Object.entries(statistics.plugins).map(([name, s]) => [
    name,
    s.calls,
    s.seconds.toFixed(3),
    s.prunes,
    s.fixings,
    s.improvements,
    s.declined,
    s.failures,
  ]);
  return formatTable({
    title: `Plugins (bounded by ${statistics.providers.join(', ')})`,
    columns: ['plugin', 'calls', 'seconds', 'prunes', 'fixings', 'improvements', 'declined', 'failures'],
    rows,
  });
}

export function fromSheet(json: object, remarks: readonly Remark[], page: Sheet, csv: () => string): Presentation {
  const text = (): string =>
    [printable(page.sentences.join('\n')), ...page.tables.map(formatTable)].filter(Boolean).join('\n\n');
  return { json, remarks, exitCode: 0, page, text, csv };
}

export function fromTable(
  json: object,
  remarks: readonly Remark[],
  table: Table,
  raw: readonly (readonly unknown[])[] = table.rows,
): Presentation {
  return fromSheet(json, remarks, { title: 'Entropick', sentences: [], tables: [table] }, () =>
    toCsv(table.columns, raw),
  );
}

const withoutExplanation = ({ explanation, ...result }: Result): Result => result;

export function presentResult(result: Result): Presentation {
  return {
    json: withoutExplanation(result),
    remarks: result.remarks!,
    exitCode: exitCodeOf(result),
    page: result,
    text: (color) => formatResult(result, color),
    csv: (command) => (command === undefined ? resultCsv(result) : annotatedCsv(result, command)),
    geoJson: (command) => resultGeoJson(result, command),
    statistics: () => statisticsTable(result),
    runSheet: result.explanation?.runSheet,
  };
}

export function presentSweep(sweep: SweepResult): Presentation {
  const codes = sweep.results.map(exitCodeOf);
  return {
    json: { ...sweep, results: sweep.results.map(withoutExplanation) },
    remarks: distinct(sweep.results.flatMap(({ remarks }) => remarks!)),
    exitCode: codes.includes(0) ? 0 : Math.max(...codes),
    page: sweep,
    text: () => formatTable(sweepTable(sweep)),
    csv: (command) => sweepCsv(sweep, command),
  };
}

export function presentScore({ design, runSheet, ...result }: ScoreResult): Presentation {
  const { objective, criterion, feasible, violations, selected, details } = result;
  const sentences = [
    `Score: ${objective === null ? 'minus infinity' : decimal(objective)} (${criterion})`,
    ...neighbouringFacts(details).map(([label, value]) => `${label}: ${value}`),
    feasible ? 'The subset is feasible.' : 'The subset is not feasible:',
    ...violations.map((violation) => `  ${violation}`),
  ];
  const csv = (): string =>
    toCsv(['objective', 'feasible', 'selected'], [[objective, feasible, selected.join(', ')]]);
  const sheet = {
    title: `The score of ${selected.join(', ')}`,
    sentences,
    tables: detailTables(details, selected, result.blocks),
    design,
  };
  return { ...fromSheet(result, result.remarks, sheet, csv), runSheet };
}

/** A terminal or a page shows so many rows of a prediction. */
const MOST_SHOWN = 200;

export function presentPrediction(result: PredictResult): Presentation {
  const { sites, times, values, deviations } = result;
  const raw = times.flatMap((time, t) =>
    sites.map((site, j) => [time, site, values[t][j], deviations[t][j]] as const),
  );
  const figure = (value: number | null): string => (value === null ? '–' : String(Number(value.toPrecision(5))));
  const rows = raw
    .slice(0, MOST_SHOWN)
    .map(([time, site, value, deviation]) => [time, site, figure(value), figure(deviation)]);
  const title =
    raw.length > rows.length
      ? `The first ${rows.length} of ${raw.length} predictions (--output FILE.csv saves all)`
      : 'Predictions';
  return fromTable(result, result.remarks, { title, columns: ['time', 'site', 'value', 'deviation'], rows }, raw);
}

/** A criterion's options are flags, and any other plugin's follow its name. */
function optionRows({ kind, name, options = {} }: PluginListing): string[][] {
  return Object.entries(options).map(([key, option]) => {
    const usual = typeof option.default === 'boolean' ? ['off', 'on'][Number(option.default)] : option.default;
    const takes =
      { names: 'a list of names', table: 'a file' }[option.kind as string] ?? expectedBy(option as PluginOption);
    return [
      kind === 'criterion' ? `${name} ${flagOf(key)}` : `${name}:${key}`,
      takes,
      String(usual ?? '–'),
      option.description,
    ];
  });
}

export function presentPlugins(plugins: PluginListing[]): Presentation {
  const columns = ['kind', 'name', 'description'];
  const rows = plugins.map(({ kind, name, description, criteria }) => [
    kind,
    name,
    criteria ? `${description} [${criteria.join(', ')}]` : description,
  ]);
  const tables = [
    { title: 'Plugins', columns, rows },
    {
      title: 'Their options',
      columns: ['option', 'takes', 'default', 'description'],
      rows: plugins.flatMap(optionRows),
    },
  ];
  return fromSheet({ formatVersion: 1, plugins }, [], { title: 'Entropick', sentences: [], tables }, () =>
    toCsv(columns, rows),
  );
}
