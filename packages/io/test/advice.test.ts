// Following a message's own fix must get the user further.
import { expect, test } from 'vitest';
import { csv, random } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';
import { DATA_OPTIONS } from '../src/internal.js';
import { DATES, read, READINGS, SITES, text, WIDE } from './awkward.js';

const LONG = [
  ['site', 'date', 'value', 'unit'],
  ...READINGS.flatMap((row, t) => SITES.map((site, j) => [site, DATES[t], row[j], 'mg/l'])),
];
const PLACES = [['name', 'lat', 'lon'], ...READINGS.map(([a, b], i) => [`P${i}`, 30 + a, b])];
const ITEMS = [['name', ...SITES], ...READINGS.map((row, i) => [`item ${i}`, ...row])];
const RUNS = [
  ['method', 'heat', 'soil'],
  ...READINGS.slice(0, 12).map((_, i) => [1 + (i % 3), 150 + 25 * (i % 4), i % 2 ? 'clay' : 'sand']),
];
const KERNEL = { kernel: 'exponential', range: 100 };

/** The option that gets the table, the table, and the other options. */
const INPUTS = [
  ['observations', WIDE, {}],
  ['observations', WIDE, { transform: 'log', period: 'week' }],
  ['observations', LONG, {}],
  ['observations', LONG, { long: 'site,date,value' }],
  ['sites', PLACES, KERNEL],
  ['sites', PLACES, { features: text(PLACES.map(([name, a]) => [name, a])) }],
  [
    'existing',
    PLACES,
    { sites: text(PLACES.map(([name, a, b], i) => (i ? [`${name}b`, a + 1, b] : [name, a, b]))), ...KERNEL },
  ],
  ['features', ITEMS, {}],
  ['candidates', RUNS, {}],
];
const CELLS = [
  '',
  'NA',
  'ND',
  'ND<500',
  '<1',
  '-9999',
  '-99',
  '999.9',
  '0',
  '4000',
  'offline',
  'a, b',
  "it's",
  '1,5',
  'ug/l',
  'Total',
  'mean',
  '#2',
  '#x',
  '01/02/2023',
  'OAK',
  '12 mm',
  'TRUE',
];

function damaged(table, next) {
  const pick = (list) => list[Math.floor(next() * list.length)];
  const rows = table.map((row) => [...row]);
  const [cell, column] = [pick(CELLS), pick([...rows[0].keys()])];
  const body = rows.slice(1);
  pick([
    () => (pick(rows)[column] = cell),
    () => [0, 1, 2].forEach(() => (pick(body)[column] = cell)),
    () => body.forEach((row) => (row[column] = cell)),
    () => body.forEach((row) => typeof row[column] === 'number' && (row[column] *= 1000)),
    () => rows.forEach((row, i) => row.splice(column, 0, i ? i + 6 : 'extra')),
    () => rows.forEach((row, i) => row.push(i ? pick(['x', 'y']) : 'kind')),
    () => pick(body).fill(cell, 1),
    () => rows.push(rows.at(-1).map((value, j) => (j ? value : cell))),
    () => pick(body).pop(),
    () => rows.shift(),
  ])();
  return csv(rows.map((row) => row.map((value) => (String(value).includes(',') ? `"${value}"` : value))));
}

/** The error, or else the remarks. */
async function messagesOf(options) {
  const reader = new Reader();
  try {
    await readDataset(reader, options);
    return reader.remarks;
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return [{ ...error, text: error.message, isError: true }];
  }
}

function followed(options, { option, value }) {
  if (DATA_OPTIONS[option].kind === 'switch') return { ...options, [option]: value === 'true' };
  return { ...options, [option]: Array.isArray(value) ? [...(options[option] ?? []), ...value] : value };
}

test.each(INPUTS)('each fix gets further, in damaged %s %#', async (option, table, others) => {
  const next = random(3);
  let fixesTried = 0;
  for (let trial = 0; trial < 150; trial++) {
    const options = { ...others, [option]: text(damaged(table, next), 'damaged') };
    for (const message of await messagesOf(options))
      for (const fix of message.fixes.filter((each) => each.option in DATA_OPTIONS)) {
        fixesTried++;
        const after = await messagesOf(followed(options, fix));
        const about = `${message.text}\n${options[option].text}`;
        expect(
          after.map((each) => each.text),
          about,
        ).not.toContain(message.text);
        // The fix itself is never the next fault.
        const refused = after.find(
          (each) => each.isError && each.option === fix.option && !each.text.startsWith('damaged'),
        );
        expect(refused?.text, about).toBeUndefined();
      }
  }
  expect(fixesTried).toBeGreaterThan(0);
});

test('the layout of a second file is never blamed on options that are for the first', async () => {
  const sites = text(`${csv(PLACES.slice(0, 5))}\nP5,31\n${csv(PLACES.slice(7))}`);
  await expect(read({ features: text(ITEMS), sites })).rejects.toThrow(
    /line \d: the row has 2 cells[^-]*remove the line/,
  );
});

test('a long table is not told to be one', async () => {
  const error = await read({ observations: text(LONG.slice(0, 5)), long: 'site,date,value' }).catch(
    (refusal) => refusal,
  );
  expect(error.message).toMatch(/no site has two or more readings/);
  expect(error.message).not.toContain('--long');
});
