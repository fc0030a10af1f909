import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDataset, Reader } from '../src/index.js';
import { xlsx } from './binary-files.js';

const inline = (bytes) => ({ base64: Buffer.from(bytes).toString('base64') });
const book = (rows, parts) => inline(xlsx({ data: rows }, '', parts));
const cellsOf = async (source) => [...(await new Reader().table(source, 'book')).rows()].map(({ cells }) => cells);
const date = (serial) => ({ xml: ` s="1"><v>${serial}</v>` });
const EMPTY = { xml: '>' };

test.each([
  ['', 45292],
  ['<workbookPr date1904="1"/>', 45292 - 1462],
  ['<workbookPr date1904="true"/>', 45292 - 1462],
])('whole hours are whole hours under %j', async (settings, newYear) => {
  const hours = [...Array(48).keys()];
  const rows = [['time', 'a'], ...hours.map((hour) => [date((newYear + hour / 24).toPrecision(15)), hour])];
  expect((await cellsOf(book(rows, { settings }))).map(([time]) => time)).toEqual(
    hours.map((hour) => new Date(Date.UTC(2024, 0, 1, hour)).toJSON()),
  );
});

test('a merged label belongs to each of its rows, and a merged heading to none', async () => {
  const rows = [
    ['name', 'region', 'depth'],
    [EMPTY, EMPTY, 'm'],
    ['p', 'north', 1.5],
    ['q', EMPTY, 2.5],
    ['r', EMPTY, 3.5],
    ['s', 'south', 4.5],
  ];
  const after = `<mergeCells>${['B2:B3', 'C2:C3', 'C4:C5'].map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
  expect((await cellsOf(book(rows, { after }))).map(([, region]) => region)).toEqual([
    'north',
    'north',
    '',
    'south',
  ]);
});

const withColumn = (cell, parts) => book([['a', 'b'], ...[1, 2, 4, 3].map((level, i) => [level, cell(i)])], parts);
const formula = (value) => ({ xml: `><f>B3*2</f><v>${value}</v>` });
const TO_CALCULATE = { settings: '<calcPr fullCalcOnLoad="1"/>' };

test.each(['candidates', 'features', 'observations'])('a failed formula is refused among %s', async (role) => {
  const read = (...parts) => readDataset(new Reader(), { [role]: withColumn(...parts) });
  await expect(read(() => formula(0), TO_CALCULATE)).rejects.toThrow(/formula has no stored value/);
  await expect(read((i) => (i === 2 ? { xml: ' t="e"><f>1/0</f><v>#DIV/0!</v>' } : i))).rejects.toThrow(/#DIV/);
  await expect(read((i) => formula(i % 2), TO_CALCULATE)).resolves.toBeDefined();
  await expect(read(() => formula(0))).resolves.toBeDefined();
});

test('a failed formula is no level', async () => {
  const candidates = withColumn((i) => (i === 2 ? { xml: ' t="e"><v>#REF!</v>' } : 'pq'[i % 2]));
  await expect(readDataset(new Reader(), { candidates })).rejects.toThrow(/column "b"/);
  await expect(readDataset(new Reader(), { candidates, model: '~ factor(b)' })).rejects.toThrow(/#REF!/);
});

test('an archive with a changed digit is refused', async () => {
  const bytes = Buffer.from(
    zipSync({ 'README.md': Buffer.from('Hi'), 'a.csv': Buffer.from('a,b\n1,2\n3,777\n') }, { level: 0 }),
  );
  expect(await cellsOf(inline(bytes))).toHaveLength(2);
  bytes.write('778', bytes.indexOf('777'));
  await expect(cellsOf(inline(bytes))).rejects.toThrow(/checksum of "a.csv" is wrong/);
});
