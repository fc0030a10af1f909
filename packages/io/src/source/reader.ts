import { type Dense, InputError, listed } from '@entropick/core';
import { decodeText } from '../formats/dialect.js';
import { readFromDisk } from './disk.js';
import { Notebook } from './notebook.js';
import { denseGrid, type Dialect, type Grid, inlineGrid, textGrid } from '../table/grid.js';
import { jsonRows, parseJson } from '../formats/json.js';
import { enforce, LIMITS, type Limits } from './limits.js';
import { readMatrixMarket } from '../formats/matrix-market.js';
import { readNpy } from '../formats/npy.js';
import { quoted } from '../table/numbers.js';
import { type Table, toTable } from '../table/table.js';

/** A file's content, given inline. */
export interface InlineFile {
  readonly name?: string;
  readonly text?: string;
  readonly base64?: string;
}

/** A path, a file's content, or rows: lists of cells, or objects. */
export type Source = string | InlineFile | readonly unknown[];

export interface ReadOptions extends Dialect {
  readonly sheet?: string;
  readonly variable?: string;
}

export interface Access {
  readonly limits?: Limits;
  /** False refuses every path, for input from someone who may not read this machine's files. */
  readonly disk?: boolean;
  /** Told the data as read, before any arithmetic, to make a fingerprint that no later release changes. */
  readonly record?: (part: unknown) => void;
}

export type Content =
  { name: string; grid: Grid; arrays?: undefined } | { name: string; arrays: Map<string, Dense>; grid?: undefined };

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  [...magic].every((letter, i) => bytes[i] === letter.charCodeAt(0));

/** Opens sources of any format, which it tells by their content, and collects notes on how they were read. */
export class Reader extends Notebook {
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
    return this.unpack(await readFromDisk(path, this.limits.bytes), path);
  }

  decode(bytes: Uint8Array, name: string): string {
    return decodeText(bytes, name, this);
  }

  async text(path: string): Promise<string> {
    return this.decode(await this.bytes(path), path);
  }

  async open(source: Source, label: string, options: ReadOptions = {}, oneColumnPossible = true): Promise<Content> {
    const { limits } = this;
    if (Array.isArray(source)) return { name: label, grid: inlineGrid(source, label, limits) };
    const file = source as string | InlineFile;
    const inSheet = typeof file === 'string' ? /^(.+\.xlsx)#(.+)$/i.exec(file) : null;
    const given = typeof file === 'string' ? (inSheet?.[1] ?? file) : (file.name ?? label);
    const name = given === '-' ? 'standard input' : given;
    let text = typeof file === 'string' ? undefined : file.text;
    if (text === undefined) {
      const bytes =
        typeof file === 'string'
          ? await this.bytes(given)
          : await this.unpack(Buffer.from(file.base64 ?? '', 'base64'), name);
      if (startsWith(bytes, '\x93NUMPY')) return { name, arrays: new Map([['', readNpy(bytes, name, limits)]]) };
      if (/^MATLAB \d/.test(String.fromCharCode(...bytes.subarray(0, 8))))
        return { name, arrays: (await import('../formats/mat.js')).readMat(bytes, name, limits) };
      if (startsWith(bytes, '\xd0\xcf\x11\xe0'))
        throw new InputError(
          `${name}: this is an old or encrypted Excel file. Save it as a plain .xlsx or as CSV.`,
        );
      if (startsWith(bytes, 'PK\x03\x04')) {
        const rows = await (
          await import('../formats/xlsx.js')
        ).readSheet(bytes, name, inSheet?.[2] ?? options.sheet, limits);
        const margin = rows.reduce(
          (least, row) => Math.min(least, (row.findIndex((cell) => cell !== null) + 1 || Infinity) - 1),
          Infinity,
        );
        const kept = rows.map((row) =>
          /^#(\s|$)/.test(String(row[margin])) ? [] : row.slice(margin).map((cell) => cell ?? ''),
        );
        return { name, grid: inlineGrid(kept, name, limits) };
      }
      text = this.decode(bytes, name);
    }
    if (/^%%MatrixMarket/i.test(text))
      return { name, arrays: new Map([['', readMatrixMarket(text, name, limits)]]) };
    if (/^\s*(\{|\[\s*[[{\]])/.test(text))
      return { name, grid: inlineGrid(jsonRows(parseJson(text, name, limits), name), name, limits) };
    return { name, grid: textGrid(text, name, options, limits, oneColumnPossible) };
  }

  async table(source: Source, label: string, options: ReadOptions = {}): Promise<Table> {
    return this.tableOf(await this.open(source, label, options), options);
  }

  tableOf(content: Content, options: ReadOptions): Table {
    if (content.grid) return toTable(content.grid, options.header, this.limits, this.notes);
    const dense = pickArray(content, options.variable, 'matrix', ({ rows, columns }) => rows * columns > 1);
    return toTable(denseGrid(dense, content.name), 'no', this.limits, this.notes);
  }

  private async unpack(bytes: Uint8Array, name: string): Promise<Uint8Array> {
    if (!startsWith(bytes, '\x1f\x8b')) return bytes;
    const most = this.limits.bytes;
    const { gunzipSync } = await import('node:zlib');
    try {
      return gunzipSync(bytes, { maxOutputLength: most });
    } catch (error) {
      if (error instanceof RangeError) enforce(name, 'or more unpacked bytes', most + 1, most);
      throw new InputError(`${name}: the gzip archive is damaged or cut short. Compress the file again.`);
    }
  }
}

/** The named array, or else the only one that fits. */
export function pickArray(
  { name, arrays }: Content & { grid?: undefined },
  variable: string | undefined,
  kind: string,
  fits: (dense: Dense) => boolean,
): Dense {
  const unnamed = arrays.get('');
  if (unnamed && arrays.size === 1) return unnamed;
  const fitting = [...arrays.keys()].filter((key) =>
    variable === undefined ? fits(arrays.get(key)!) : key === variable,
  );
  if (fitting.length === 1) return arrays.get(fitting[0])!;
  const cause =
    variable !== undefined
      ? `there is no real matrix ${quoted(variable)}`
      : `there is ${fitting.length > 0 ? 'more than one' : 'no'} ${kind}`;
  const shapes = [...arrays].map(([key, { rows, columns }]) => `${key} (${rows}×${columns})`);
  throw new InputError(
    `${name}: ${cause}. Name one with --variable. The file holds: ${listed(shapes, 20) || 'none'}.`,
    'variable',
  );
}
