import { InputError, isInputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import type { Limits } from '../source/limits.js';
import type { Notebook } from '../source/notebook.js';
import { layoutOf, type ReadOptions } from '../source/read-options.js';
import type { Grid } from '../table/grid.js';
import { quoted } from '../table/numbers.js';
import { type Arrays, startsWith, unreadable } from './arrays.js';
import { Census } from './census.js';
import { unpacked } from './compression.js';
import { decodeText } from './dialect.js';
import { unfenced } from './fences.js';
import { type FeatureCollection, featureRows } from './geojson.js';
import { inlineGrid } from './inline-grid.js';
import { type JsonTable, readJsonTable } from './json-table.js';
import { isMat4, readMat4 } from './mat4.js';
import { readMatrixMarket } from './matrix-market.js';
import { readNpy } from './npy.js';
import { literalRows, unprinted } from './printed.js';
import type { Companion } from './shapefile.js';
import { textGrid } from './text-grid.js';

export type Content =
  { name: string; grid: Grid; arrays?: undefined } | { name: string; arrays: Arrays; grid?: undefined };

export interface Opening {
  readonly name: string;
  readonly options: ReadOptions;
  readonly limits: Limits;
  readonly notebook: Notebook;
  /** False where a comma can only part two cells, as in a matrix. */
  readonly oneColumnPossible: boolean;
  /** The files beside this one, where it lies on a disk or in an archive. */
  readonly companion?: Companion;
  /** Makes the table of a GeoJSON file or a shapefile. By default, its points are the rows. */
  readonly tableOfFeatures?: (collection: FeatureCollection, name: string) => JsonTable;
}

const UNREADABLE: [magic: string, cause: string][] = [
  ['\xd0\xcf\x11\xe0', 'this is an old or encrypted Excel file. Save it as a plain .xlsx or as CSV.'],
  ['PAR1', 'this is a Parquet file. Save it as CSV.'],
  ['\x89HDF', 'this is an HDF5 or NetCDF file. Save the table as CSV or .npy.'],
  ['%PDF-', 'this is a PDF. Save the table as CSV.'],
];

export function openText(
  whole: string,
  { name, options, limits, oneColumnPossible, tableOfFeatures }: Opening,
): Content {
  const { text, inside } = unfenced(whole.replace(/^\uFEFF/, ''));
  if (/^%%MatrixMarket/i.test(text)) return { name, arrays: new Map([['', readMatrixMarket(text, name, limits)]]) };
  if (/^\s*(\{|\[\s*[[{\]])/.test(inside)) {
    try {
      const { rows, geometry } = readJsonTable(inside, name, limits, tableOfFeatures);
      return { name, grid: { ...inlineGrid(rows, name, limits, options.decimal), geometry } };
    } catch (error) {
      if (!isInputError(error) || error.code !== 'unreadable-file' || !literalRows(inside)) throw error;
    }
  }
  const plain = options.delimiter ? inside : unprinted(inside, name);
  const dialect = { ...options, isKept: layoutOf(options).isKept };
  return { name, grid: textGrid(plain === inside ? text : plain, name, dialect, limits, oneColumnPossible) };
}

async function openWorkbook(bytes: Uint8Array, { name, options, limits }: Opening): Promise<Content> {
  const rows = await (await import('./xlsx.js')).readSheet(bytes, name, options.sheet, limits);
  const margin = rows.reduce(
    (least, row) => Math.min(least, (row.findIndex((cell) => cell !== null) + 1 || Infinity) - 1),
    Infinity,
  );
  const cells = rows.map((row) => row.slice(margin).map((cell) => cell ?? ''));
  return { name, grid: inlineGrid(cells, name, limits, options.decimal) };
}

async function openShapefile(bytes: Uint8Array, opening: Opening): Promise<Content> {
  const { name, limits, notebook, companion = async () => undefined, tableOfFeatures = featureRows } = opening;
  const collection = await (await import('./shapefile.js')).readShapefile(bytes, name, companion);
  const { rows, geometry } = tableOfFeatures(collection, name);
  if (!collection.crs && geometry?.axes[0] !== 'x')
    notebook.warn(
      'coordinates',
      `${name}: there is no .prj file with it, so its coordinates were taken as degrees. If they are not, give the whole shapefile, as in a .zip.`,
    );
  return { name, grid: { ...inlineGrid(rows, name, limits, 'point'), geometry } };
}

/** The member that is named, or else the only one that is no documentation, and no companion of a shapefile. */
function pickMember(members: readonly string[], { name, options: { sheet } }: Opening): string {
  const tables = members.filter(
    (member) =>
      !/(^|\/)(read_?me|licen[cs]e|copying|citation)[^/]*$|\.(pdf|md|html?|xml|docx?|png|jpe?g|shx|dbf|prj|cpg|sb[nx]|qix|qpj|qmd)$/i.test(
        member,
      ),
  );
  const named = members.filter((member) => member === sheet || member.endsWith(`/${sheet}`));
  const [first, second] = named.length > 0 ? named : tables;
  if (first !== undefined && second === undefined) return first;
  throw new InputError(
    say`${name}: the archive holds ${listed(members.map(quoted), 20) || 'no file'}. Name one with ${mention('sheet')}, or as ${name}#FILE.`,
    'sheet',
    'ambiguous',
  );
}

async function openZip(bytes: Uint8Array, opening: Opening, nested: boolean): Promise<Content> {
  const { name, options, limits } = opening;
  const { memberNames, unzip } = await import('./zip.js');
  const members = memberNames(bytes, name);
  if (members.includes('xl/workbook.xml')) return openWorkbook(bytes, opening);
  if (members.includes('mimetype') || members.includes('[Content_Types].xml'))
    throw unreadable(name, 'this is an office document, but no .xlsx workbook. Save it as .xlsx or as CSV.');
  if (members.length > 0 && members.every((member) => member.endsWith('.npy')))
    return {
      name,
      arrays: (await import('./npz.js')).readNpz(
        unzip(bytes, name, (member) => members.includes(member), limits.bytes),
        name,
        limits,
      ),
    };
  if (nested) throw unreadable(name, 'this is an archive inside an archive. Unpack it.');
  const member = pickMember(members, opening);
  const inner = unzip(bytes, name, (other) => other === member, limits.bytes)[member];
  const sheet = options.sheet !== undefined && member.endsWith(options.sheet) ? undefined : options.sheet;
  const companion: Companion = async (ending) => {
    const wanted = (other: string): boolean => other.toLowerCase() === member.toLowerCase().replace(/shp$/, ending);
    return Object.values(unzip(bytes, name, wanted, limits.bytes))[0];
  };
  return openBytes(
    await unpacked(inner, name, limits),
    { ...opening, name: `${name}#${member.slice(-100)}`, options: { ...options, sheet }, companion },
    true,
  );
}

/** Tells the format by the content. */
export async function openBytes(bytes: Uint8Array, opening: Opening, nested = false): Promise<Content> {
  const { name, limits, notebook } = opening;
  if (startsWith(bytes, '\x93NUMPY')) return { name, arrays: new Map([['', readNpy(bytes, name, limits)]]) };
  if (/^MATLAB \d/.test(String.fromCharCode(...bytes.subarray(0, 8))))
    return { name, arrays: await (await import('./mat.js')).readMat(bytes, name, limits) };
  if (startsWith(bytes, '\x00\x00\x27\x0a')) return openShapefile(bytes, opening);
  if (isMat4(bytes)) return { name, arrays: readMat4(bytes, name, limits) };
  if (startsWith(bytes, 'PK\x03\x04')) return openZip(bytes, opening, nested);
  const [, cause] =
    (bytes.subarray(0, 4096).includes(0) && UNREADABLE.find(([magic]) => startsWith(bytes, magic))) || [];
  if (cause) throw unreadable(name, cause);
  // A text with fewer bytes than the limit on lines is within every limit.
  if (bytes.length > limits.rows) new Census(name, limits).add(bytes);
  return openText(decodeText(bytes, name, notebook), opening);
}
