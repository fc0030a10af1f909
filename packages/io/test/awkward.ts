// What the tests of awkward files share: each file must read as its clean twin does.
import { expect } from 'vitest';
import { csv, random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader, readSideConditions } from '../src/index.js';

export const text = (content, name = 'input') => ({ name, text: Array.isArray(content) ? csv(content) : content });
export const joined = (rows, separator) => rows.map((row) => row.join(separator)).join('\n');
export const mapCells = (rows, change) => rows.map((row, i) => row.map((cell, j) => change(cell, i, j)));

export async function read(options, limits?) {
  const reader = new Reader({ limits });
  const dataset = await readDataset(reader, options);
  const { constraints, costs } = await readSideConditions(reader, dataset, options, new Set());
  const values = [...(dataset.covariance ?? dataset.design.matrix).values];
  const { shapes, remarks } = reader;
  return {
    ...dataset,
    names: dataset.names.list,
    values,
    constraints,
    costs,
    shapes,
    remarks,
    notes: reader.notes.join('\n'),
  };
}

export function expectClose(found, expected, digits = 9) {
  expect(found).toHaveLength(expected.length);
  expected.forEach((value, at) => expect(found[at]).toBeCloseTo(value, digits));
}

export async function expectTwin(options, twin, said?) {
  const [found, clean] = [await read(options), await read(twin)];
  expect(found.names).toEqual(clean.names);
  expectClose(found.values, clean.values);
  if (said) expect(found.notes).toMatch(said);
  return found;
}

/** The refusal names the option, and with that option the file reads. */
export async function expectSettled(options, message, cure) {
  const error = await read(options).then(
    () => ({ message: 'it was read' }),
    (refusal) => refusal,
  );
  expect(error.message).toMatch(message);
  const flag = `--${Object.keys(cure)[0].replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  expect(error.message).toContain(flag);
  return read({ ...options, ...cure });
}

export const SITES = ['Oak', 'Pine', 'Reed', 'Sage'];
const next = random(11);
/** Sixteen days of readings, to two decimals. */
export const READINGS = table(16, 1, next).map(([common]) =>
  SITES.map((_, j) => Number((12 + j + 4 * common + (2 + j) * next()).toFixed(2))),
);
export const dayOf = (t) => new Date(Date.UTC(2023, 2, 24 + t));
export const DATES = READINGS.map((_, t) => dayOf(t).toISOString().slice(0, 10));
export const WIDE = [['date', ...SITES], ...READINGS.map((row, t) => [DATES[t], ...row])];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const columnOf = (j) => READINGS.map((row) => row[j]);
