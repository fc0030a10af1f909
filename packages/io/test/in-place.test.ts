import { expect, test } from 'vitest';
import { random, table } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const next = random(3);
const field = table(12, 3, () => Number((100 * next()).toFixed(3)));
const named = field.map((row, i) => [`s${i}`, ...row]);
const NAMED = ['name', 'x', 'y', 'zinc'];

async function read(options) {
  const reader = new Reader();
  return { ...(await readDataset(reader, options)), notes: reader.notes.join('\n') };
}
const withKernel = (sites, existing) => read({ sites, existing, kernel: 'exponential', fit: 'zinc' });

test.each([
  ['no names', [['x', 'y', 'zinc'], field[7], field[2]]],
  ['the same names', [NAMED, named[7], named[2]]],
  ['row numbers of its own', [NAMED, [1, ...field[7]], [2, ...field[2]]]],
  [
    'rounded coordinates',
    [NAMED, ...[named[7], named[2]].map(([name, ...row]) => [name, ...row.map((value) => value.toFixed(1))])],
  ],
])('sites in place that are rows of the main table count once, given with %s', async (_, existing) => {
  const [once, alone] = [await withKernel([NAMED, ...named], existing), await withKernel([NAMED, ...named])];
  expect([once.existing, once.names.list, once.fit]).toEqual([[7, 2], alone.names.list, alone.fit]);
});

test('such a site may bring the only pilot value that it has', async () => {
  const unmeasured = named.map((row) => row.slice(0, 3));
  const { fit, existing } = await withKernel([NAMED.slice(0, 3), ...unmeasured], [NAMED, ...named]);
  expect([fit, existing.length]).toEqual([(await withKernel([NAMED, ...named])).fit, 12]);
});

test('another name at the same place is another sensor, with a warning; so is the same name elsewhere', async () => {
  const { names, existing, notes } = await withKernel(
    [NAMED, ...named],
    [NAMED, ['old', ...field[7]], ['s1', 0, 0, 5]],
  );
  expect(existing.map((j) => names.list[j])).toEqual(['existing old', 'existing s1']);
  expect(notes).toMatch(/Warning: .*"old" and "s7" have the same coordinates/);
});

test('rows of features are in place by their names alone', async () => {
  const { names, existing } = await read({ features: [NAMED, ...named], existing: { text: 'name\ns4\ns9\n' } });
  expect([names.list.length, existing]).toEqual([12, [4, 9]]);
});

test("a run in place is a candidate where it has that candidate's name and levels", async () => {
  const existing = { text: `run,a,b\n2,"'+","'-"\n2,+,-\n3,+,+\n` };
  const { design, names } = await read({ factor: ['a=-,+', 'b=-,+'], existing });
  expect([design.made, design.terms.length]).toEqual([[1, 1], 3]);
  expect(names.list.slice(4)).toEqual(['existing 2', 'existing 2 (2)', 'existing 3']);
});
