import { InputError } from '@entropick/core';
import { propose, say } from '@entropick/core/internal';
import { fromBase64 } from '@entropick/platform';
import { filesIn, readFromDisk, readFromFolder } from '#platform';
import { pickArray } from '../formats/arrays.js';
import { unpacked } from '../formats/compression.js';
import { decodeText } from '../formats/dialect.js';
import type { FeatureCollection } from '../formats/geojson.js';
import { denseGrid, inlineGrid } from '../formats/inline-grid.js';
import { openMember } from '../formats/members.js';
import { openBytes, openText } from '../formats/open.js';
import type { Content, Opening } from '../formats/opening.js';
import type { FactorGrid } from '../roles/design/factor-grid.js';
import { frameTable } from '../table/frame.js';
import { withSkippedLines } from '../table/grid.js';
import { quoted } from '../table/numbers.js';
import type { RowRole } from '../table/role.js';
import type { Table } from '../table/table.js';
import { LIMITS, type Limits } from './limits.js';
import type { Memo } from './memo.js';
import { layoutOf, type NameList, type ReadOptions, skippedLines } from './read-options.js';
import { Session } from './session.js';

/** A file's content, given inline. */
export interface InlineFile {
  readonly name?: string;
  readonly text?: string;
  readonly base64?: string;
}

/** A path, a file's content, or rows: lists of cells, or objects. */
export type Source = string | InlineFile | readonly unknown[];

export interface Access {
  readonly limits?: Limits;
  /** False refuses every path, for input from someone who may not read this machine's files. */
  readonly disk?: boolean;
  /** Told the data as read, before any arithmetic, to make a fingerprint that no later release changes. */
  readonly record?: (part: unknown) => void;
  /** Of a grid of more runs than this, only a sample is listed, `with` the runs of these names. */
  readonly sampling?: { readonly above: number; readonly with?: NameList };
  /** The grid that an earlier reading of the same options has thinned already. */
  readonly grid?: FactorGrid;
  readonly memo?: Memo;
}

const ANY_TABLE: RowRole = { name: 'rows', rowsAreItems: true, summaries: 'none' };

/** Opens sources of any format, which it tells by their content, and collects notes on how they were read. */
export class Reader extends Session {
  readonly limits: Limits;

  constructor(readonly access: Access = {}) {
    super();
    this.limits = access.limits ?? LIMITS;
  }

  async bytes(path: string): Promise<Uint8Array> {
    if (this.access.disk === false)
      throw new InputError(
        `${quoted(path)} would be a path on the server. Upload the file, or give its data inline.`,
      );
    return unpacked(await readFromDisk(path, this.limits.bytes), path, this.limits);
  }

  decode(bytes: Uint8Array, name: string): string {
    return decodeText(bytes, name, this);
  }

  async text(path: string): Promise<string> {
    return this.decode(await this.bytes(path), path);
  }

  async open(source: Source, label: string, options: ReadOptions = {}, oneColumnPossible = true): Promise<Content> {
    return this.asAsked(await this.openWhole(source, label, options, oneColumnPossible), options);
  }

  /** Without the lines that are to be skipped. */
  asAsked(content: Content, options: ReadOptions): Content {
    const { name, grid } = content;
    if (grid?.doubt)
      this.warn(
        'decimal',
        say`${name}: the point in ${quoted(grid.doubt)} was read as a decimal mark. If it groups thousands, add ${propose('decimal', 'comma')}; if not, ${propose('decimal', 'point')}.`,
        'decimal',
      );
    return grid && options.skipLines !== undefined
      ? { name, grid: withSkippedLines(grid, skippedLines(options.skipLines)) }
      : content;
  }

  async table(source: Source, label: string, options: ReadOptions = {}, role: RowRole = ANY_TABLE): Promise<Table> {
    return this.tableOf(await this.open(source, label, options), options, role);
  }

  tableOf(content: Content, options: ReadOptions, role: RowRole = ANY_TABLE): Table {
    const layout = layoutOf(options);
    if (content.grid) return frameTable(content.grid, role, layout, this.limits, this);
    const dense = pickArray(content, options.variable, 'matrix', ({ rows, columns }) => rows * columns > 1);
    const grid = denseGrid(dense, content.name);
    const kept = options.skipLines === undefined ? grid : withSkippedLines(grid, skippedLines(options.skipLines));
    return frameTable(kept, role, { ...layout, header: 'no' }, this.limits, this);
  }

  /** The features of a GeoJSON file or a shapefile; undefined for any other file. */
  async features(
    source: Source,
    label: string,
    options: ReadOptions,
  ): Promise<{ name: string; collection?: FeatureCollection }> {
    let collection: FeatureCollection | undefined;
    const { name } = await this.openWhole(source, label, options, true, (found) => {
      collection = found;
      return { rows: [], geometry: { axes: ['x', 'y'] } };
    });
    return { name, collection };
  }

  /** The file that differs from a shapefile's or a raster's path by its ending, if there is one. */
  private async beside(path: string, ending: string): Promise<Uint8Array | undefined> {
    if (!/\.(shp|asc)$/i.test(path)) return undefined;
    const read = (spelled: string): Promise<Uint8Array> => this.bytes(path.slice(0, -3) + spelled);
    return read(ending).catch(() => read(ending.toUpperCase()).catch(() => undefined));
  }

  private async openWhole(
    source: Source,
    label: string,
    options: ReadOptions,
    oneColumnPossible: boolean,
    tableOfFeatures?: Opening['tableOfFeatures'],
  ): Promise<Content> {
    const { limits } = this;
    if (Array.isArray(source)) return { name: label, grid: inlineGrid(source, label, limits, options.decimal) };
    const file = source as string | InlineFile;
    const opening = { options, limits, notebook: this, oneColumnPossible, tableOfFeatures };
    if (typeof file === 'string') {
      const [, path = file, sheet = options.sheet] = /^(.+\.(?:xls[xm]|zip|rd[as]|rdata))#(.+)$/i.exec(file) ?? [];
      const name = path === '-' ? 'standard input' : path;
      const names = this.access.disk === false ? undefined : await filesIn(path);
      if (names) {
        const read = (wanted: readonly string[]): Promise<Uint8Array[]> =>
          readFromFolder(path, wanted, limits.bytes);
        return openMember({ kind: 'folder', names, read }, { ...opening, name }, openBytes);
      }
      const companion = (ending: string): Promise<Uint8Array | undefined> => this.beside(path, ending);
      return openBytes(await this.bytes(path), { ...opening, name, companion, options: { ...options, sheet } });
    }
    const name = file.name ?? label;
    if (file.text !== undefined) return openText(file.text, { ...opening, name });
    return openBytes(await unpacked(fromBase64(file.base64 ?? ''), name, limits), { ...opening, name });
  }
}
