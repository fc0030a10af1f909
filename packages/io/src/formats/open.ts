import { isInputError, listed } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { layoutOf, widthsIn } from '../source/read-options.js';
import { quoted } from '../table/numbers.js';
import { startsWith, unreadable } from './arrays.js';
import { isAsciiGrid, readAsciiGrid } from './ascii-grid.js';
import { Census } from './census.js';
import { decodeText } from './dialect.js';
import { unfenced } from './fences.js';
import { featureRows } from './geojson.js';
import { inlineGrid } from './inline-grid.js';
import { readJsonTable } from './json-table.js';
import { isMat4, readMat4 } from './mat4.js';
import { readMatrixMarket } from './matrix-market.js';
import { openMember } from './members.js';
import { readNpy } from './npy.js';
import { type Content, type Opening, SeveralTables } from './opening.js';
import { literalRows, unprinted } from './printed.js';
import { textGrid } from './text-grid.js';
import { FRAME_MAGIC, openTypedFrame } from './typed-frame.js';

const UNREADABLE: [magic: string, cause: string][] = [
  ['\xd0\xcf\x11\xe0', 'this is an old or encrypted Excel file. Save it as a plain .xlsx or as CSV.'],
  ['PAR1', 'this is a Parquet file. Save it as CSV.'],
  ['\x89HDF', 'this is an HDF5 or NetCDF file. Save the table as CSV or .npy.'],
  ['%PDF-', 'this is a PDF. Save the table as CSV.'],
];

async function openAsciiGrid(text: string, { name, limits, notebook, companion }: Opening): Promise<Content> {
  const cells = readAsciiGrid(text, name, limits);
  notebook.note(
    'raster',
    `${name}: this is an ASCII grid. Its ${cells.length} cells with a value are the rows, from the top left.`,
  );
  const system = await companion?.('prj');
  if (!system) return { name, grid: inlineGrid([['x', 'y', 'value'], ...cells], name, limits, 'point') };
  const features = cells.map(([x, y, value]) => ({
    geometry: { type: 'Point', coordinates: [x, y] },
    properties: { value },
  }));
  const crs = { type: 'name', properties: { name: new TextDecoder().decode(system).trim() } };
  const { rows, geometry } = featureRows({ features, crs }, name);
  return { name, grid: { ...inlineGrid(rows, name, limits, 'point'), geometry } };
}

export async function openText(whole: string, opening: Opening): Promise<Content> {
  const { name, options, limits, notebook, oneColumnPossible, tableOfFeatures } = opening;
  const { text, inside } = unfenced(whole.replace(/^\uFEFF/, ''));
  if (isAsciiGrid(text)) return openAsciiGrid(text, opening);
  if (/^%%MatrixMarket/i.test(text)) return { name, arrays: new Map([['', readMatrixMarket(text, name, limits)]]) };
  if (/^\s*(\{|\[\s*[[{\]])/.test(inside)) {
    try {
      const { rows, geometry } = readJsonTable(inside, name, limits, tableOfFeatures);
      return { name, grid: { ...inlineGrid(rows, name, limits, options.decimal), geometry } };
    } catch (error) {
      if (!isInputError(error) || error.code !== 'unreadable-file' || !literalRows(inside)) throw error;
    }
  }
  const widths = options.widths === undefined ? undefined : widthsIn(options.widths);
  const plain = options.delimiter || widths ? inside : unprinted(inside, name);
  const dialect = { ...options, widths, isKept: layoutOf(options).isKept };
  const grid = textGrid(plain === inside ? text : plain, name, dialect, limits, oneColumnPossible);
  if (grid.isAligned)
    notebook.note(
      'fixed-widths',
      say`${name}: its cells were told by their places in the line. If they are cut wrongly, give ${mention('widths')}.`,
      'widths',
    );
  return { name, grid };
}

function sheetContent(rows: unknown[][], name: string, { options, limits }: Opening): Content {
  const margin = rows.reduce(
    (least, row) => Math.min(least, (row.findIndex((cell) => cell !== null) + 1 || Infinity) - 1),
    Infinity,
  );
  const cells = rows.map((row) => row.slice(margin).map((cell) => cell ?? ''));
  return { name, grid: inlineGrid(cells, name, limits, options.decimal) };
}

async function openWorkbook(bytes: Uint8Array, opening: Opening): Promise<Content> {
  const { name, options, limits } = opening;
  const sheets = await (await import('./xlsx.js')).readSheet(bytes, name, options.sheet, limits);
  if (sheets.length < 2) return sheetContent(sheets[0]?.data ?? [], name, opening);
  throw new SeveralTables(
    say`${name}: the workbook has several sheets: ${listed(
      sheets.map(({ sheet }) => quoted(sheet)),
      20,
    )}. Name one with ${mention('sheet')}, or as ${name}#SHEET.`,
    name,
    'sheet',
    async () =>
      sheets.map(({ sheet, data }) => ({ label: sheet, content: sheetContent(data, `${name}#${sheet}`, opening) })),
  );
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

async function openZip(bytes: Uint8Array, opening: Opening, nested: boolean): Promise<Content> {
  const { name, limits } = opening;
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
  const read = async (wanted: readonly string[]): Promise<Uint8Array[]> => {
    const set = new Set(wanted);
    const found = unzip(bytes, name, (member) => set.has(member), limits.bytes);
    return wanted.map((member) => found[member]);
  };
  return openMember({ kind: 'archive', names: members, read }, opening, openBytes);
}

/** Tells the format by the content. */
export async function openBytes(bytes: Uint8Array, opening: Opening, nested = false): Promise<Content> {
  const { name, limits, notebook } = opening;
  if (startsWith(bytes, FRAME_MAGIC)) return openTypedFrame(bytes, name, limits);
  if (startsWith(bytes, '\x93NUMPY')) return { name, arrays: new Map([['', readNpy(bytes, name, limits)]]) };
  if (/^MATLAB \d/.test(String.fromCharCode(...bytes.subarray(0, 8))))
    return { name, arrays: await (await import('./mat.js')).readMat(bytes, name, limits) };
  if (startsWith(bytes, '\x00\x00\x27\x0a')) return openShapefile(bytes, opening);
  if (['X\n\0\0\0', 'RDX2\n', 'RDX3\n'].some((magic) => startsWith(bytes, magic)))
    return (await import('./r/r-data.js')).openRData(bytes, opening);
  if (isMat4(bytes)) return { name, arrays: readMat4(bytes, name, limits) };
  if (startsWith(bytes, 'PK\x03\x04')) return openZip(bytes, opening, nested);
  const [, cause] =
    (bytes.subarray(0, 4096).includes(0) && UNREADABLE.find(([magic]) => startsWith(bytes, magic))) || [];
  if (cause) throw unreadable(name, cause);
  // A text with fewer bytes than the limit on lines is within every limit.
  if (bytes.length > limits.rows) new Census(name, limits).add(bytes);
  return openText(decodeText(bytes, name, notebook), opening);
}
