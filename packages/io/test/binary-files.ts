// Writers of the binary formats, from their specifications.
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { table } from '../../../tooling/testing/index.js';

const words = (...values) => Buffer.from(new Uint32Array(values).buffer);
const byColumn = (rows) => table(rows[0]?.length ?? 0, rows.length, (j, i) => rows[i][j]).flat();
const doubles = (values) => Buffer.from(new Float64Array(values).buffer);

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));

/** Under the type <f2, the rows hold the numbers' bits. */
export function npy(rows, { type = '<f8', fortran = false, shape = `${rows.length}, ${rows[0].length}` } = {}) {
  const header =
    `{'descr': '${type}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape}), }`.padEnd(118);
  const Elements = { 2: Uint16Array, 3: Uint8Array, 4: Float32Array, 8: Float64Array }[type.at(-1)];
  const data = Buffer.from(new Elements(fortran ? byColumn(rows) : rows.flat()).buffer);
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\x00\x76\x00', 'latin1'),
    Buffer.from(header),
    type === '>f8' ? data.swap64() : data,
  ]);
}

const element = (type, bytes) =>
  Buffer.concat([words(type, bytes.length), bytes, Buffer.alloc(type === 15 ? 0 : -bytes.length & 7)]);
const array = (flags, shape, name, ...parts) =>
  element(
    14,
    Buffer.concat([
      element(6, words(flags, 0)),
      element(5, words(...shape)),
      element(1, Buffer.from(name)),
      ...parts,
    ]),
  );
const variable = (name, value) =>
  typeof value === 'function'
    ? value(name)
    : array(6, [value.length, value[0]?.length ?? 0], name, element(9, doubles(byColumn(value))));

export const struct = (fields) => (name) =>
  array(
    2,
    [1, 1],
    name,
    element(5, words(32)),
    element(
      1,
      Buffer.from(
        Object.keys(fields)
          .map((key) => key.padEnd(32, '\0'))
          .join(''),
      ),
    ),
    ...Object.values(fields).map((value) => variable('', value)),
  );

/** MATLAB tags its bytes as doubles. */
export const logicalSparse = (rows) => (name) => {
  const ones = rows[0].map((_, j) => [...rows.keys()].filter((i) => rows[i][j]));
  const starts = [0, ...ones.map((_, j) => ones.slice(0, j + 1).flat().length)];
  return array(
    0x205,
    [rows.length, ones.length],
    name,
    element(5, words(...ones.flat())),
    element(5, words(...starts)),
    element(9, Buffer.alloc(starts.at(-1), 1)),
  );
};

export function mat(variables, { compress = false, version = 0x100 } = {}) {
  const arrays = Object.entries(variables).map(([name, value]) =>
    compress ? element(15, deflateSync(variable(name, value))) : variable(name, value),
  );
  return Buffer.concat([Buffer.from('MATLAB 5.0 MAT-file'.padEnd(124)), words(version + 0x4d490000), ...arrays]);
}

export function mat4(variables, { big = false, sparse = false } = {}) {
  return Buffer.concat(
    Object.entries(variables).flatMap(([name, full]) => {
      const rows = sparse
        ? [
            ...full.flatMap((row, i) => row.map((value, j) => [i + 1, j + 1, value])),
            [full.length, full[0].length, 0],
          ]
        : full;
      const [header, data] = [
        words(1000 * big + 2 * sparse, rows.length, rows[0].length, 0, name.length + 1),
        doubles(byColumn(rows)),
      ];
      return [big ? header.swap32() : header, Buffer.from(`${name}\0`), big ? data.swap64() : data];
    }),
  );
}

/**
 * A sheet that is null holds a chart, one named "Hidden" is that, and a text that starts with = is a formula with no
 * value. A cell may also be `{ xml }`, from its attributes on; the style 1 is a date. `settings` go into the workbook,
 * and `after` below each sheet's cells.
 */
export function xlsx(sheets, extraRow = '', { settings = '', after = '' } = {}) {
  const content = (value) =>
    typeof value !== 'string'
      ? (value.xml ?? `><v>${value}</v>`)
      : value[0] === '='
        ? `><f>${value.slice(1)}</f><v/>`
        : ` t="inlineStr"><is><t>${value}</t></is>`;
  const names = Object.keys(sheets);
  const schema = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const kind = (name) => (sheets[name] ? 'worksheet' : 'chartsheet');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${schema}">${settings}<sheets>${names.map((name, k) => `<sheet name="${name}" sheetId="${k + 1}"${name === 'Hidden' ? ' state="hidden"' : ''} r:id="r${k}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${schema}/styles" Target="styles.xml"/>${names.map((name, k) => `<Relationship Id="r${k}" Type="${schema}/${kind(name)}" Target="${kind(name)}s/s${k}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  names.forEach((name, k) => {
    const rows = sheets[name]?.map(
      (row, i) =>
        `<row r="${i + 2}">${row.map((value, j) => `<c r="${'BCDEF'[j]}${i + 2}"${content(value)}</c>`).join('')}</row>`,
    );
    files[`xl/${kind(name)}s/s${k}.xml`] = rows
      ? `<worksheet><sheetData>${rows.join('')}${extraRow}</sheetData>${after}</worksheet>`
      : '<chartsheet/>';
  });
  return zip(files);
}
