import { extname } from 'node:path';
import { InputError } from '@entropick/core';
import { shellCommand, toCsv } from '@entropick/report';
import type { Sheet } from '@entropick/report/figures';
import { checkWritable, writeWhole } from 'entropick/host';
import { tell } from './events.js';
import type { Presentation } from './presentations.js';
import { fileIdentity } from './same-file.js';
import { useColor, warn } from './terminal.js';

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly annotate?: boolean;
  readonly report?: string;
  readonly runSheet?: string;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly events?: boolean;
}

const FORMATS = ['.json', '.csv', '.geojson', '.txt', '.svg'];
const formatOf = (path: string): string => extname(path).toLowerCase() || '.json';

/** Before the search, so that a long run is not lost to a bad path. */
export function checkOutputs(
  { output, report, runSheet, certificate }: OutputFlags & { certificate?: string },
  inputs: readonly string[],
  offers: { map: boolean; chart: boolean; runs: boolean },
): void {
  const taken = inputs.map(fileIdentity);
  for (const path of [output, report, runSheet, certificate]) {
    if (path === undefined) continue;
    checkWritable(path);
    if (taken.includes(fileIdentity(path)))
      throw new InputError(`${path} is already an input or an output of this command. Choose another path.`);
    taken.push(fileIdentity(path));
  }
  if (runSheet !== undefined && !offers.runs)
    throw new InputError('--run-sheet needs a design, from --factor or --candidates. For sites, use --output.');
  if (runSheet !== undefined && extname(runSheet).toLowerCase() !== '.csv')
    throw new InputError(`--run-sheet ${runSheet}: the name must end in .csv.`);
  if (output === undefined) return;
  if (!FORMATS.includes(formatOf(output)))
    throw new InputError(
      `--output ${output}: the name must end in one of ${FORMATS.join(', ')}. For a page, use --report.`,
    );
  if (formatOf(output) === '.geojson' && !offers.map)
    throw new InputError(`--output ${output}: GeoJSON needs the solve command, and coordinates from --sites FILE.`);
  if (formatOf(output) === '.svg' && !offers.chart)
    throw new InputError(
      `--output ${output}: only "bound --sizes" and "compare" draw a figure. For a page, use --report.`,
    );
}

/** A Redis URL may hold a password before its host, and as any parameter of its query. */
const withoutSecrets = (word: string): string =>
  /^(--redis=)?\s*rediss?:\/\//i.test(word) ? word.replace(/\/\/[^?]*@/s, '//').replace(/\?.*/s, '') : word;

const commandLine = (): string => shellCommand(['entropick', ...process.argv.slice(2).map(withoutSecrets)]);

/** The result goes to stdout first, so that it survives a file that cannot be written. */
export async function emit(
  presentation: Presentation,
  { json, output, annotate, report, runSheet: sheetPath, quiet, verbose, events }: OutputFlags,
): Promise<void> {
  const asJson = (): string => `${JSON.stringify(presentation.json, null, 2)}\n`;
  for (const remark of presentation.remarks) {
    const { code, severity, text } = remark;
    if (events) tell('note', remark);
    else if (code === 'infeasible') warn(text);
    else if (!quiet) warn(severity === 'warning' ? text : `Note: ${text}`);
  }
  if (events)
    tell('summary', { text: presentation.text(false), runSheet: presentation.runSheet, page: presentation.page });
  else if (verbose && presentation.statistics) warn(presentation.statistics());
  process.stdout.write(json ? asJson() : `${presentation.text(useColor())}\n`);
  if (output !== undefined) {
    const forms: Record<string, (command?: string) => string | Promise<string>> = {
      '.json': asJson,
      '.csv': presentation.csv,
      '.geojson': presentation.geoJson!,
      '.txt': () => `${presentation.text(false)}\n`,
      '.svg': async () => (await import('@entropick/report/html')).svgChart((presentation.page as Sheet).chart!),
    };
    writeWhole(output, await forms[formatOf(output)](annotate ? commandLine() : undefined));
  }
  if (report !== undefined)
    writeWhole(report, (await import('@entropick/report/html')).htmlReport(presentation.page, commandLine()));
  const { runSheet } = presentation;
  if (sheetPath !== undefined && runSheet) writeWhole(sheetPath, toCsv(runSheet.columns, runSheet.rows));
  for (const path of [output, report, runSheet && sheetPath])
    if (path !== undefined && !quiet && !events) warn(`Wrote ${path}.`);
}
