import { expect, test } from 'vitest';
import { readDataset, Reader } from '../src/index.js';

function frame(columns, cut = 0) {
  const described = Object.entries(columns).map(([name, values]) =>
    typeof values[0] === 'number' ? { name, type: 'number' } : { name, type: 'category', cells: values },
  );
  const numbers = Float64Array.from(
    Object.values(columns)
      .filter(([value]) => typeof value === 'number')
      .flat(),
  );
  const header = { name: 'given', rows: Object.values(columns)[0].length, first: 0, columns: described };
  const bytes = Buffer.concat([
    Buffer.from(`entropick-frame\n${JSON.stringify(header)}\n`),
    Buffer.from(numbers.buffer),
  ]);
  return { base64: bytes.subarray(0, bytes.length - cut).toString('base64') };
}
const read = (options) => readDataset(new Reader(), options);

test('no column of readings is taken for an index, no row for a total, and no number for a gap', async () => {
  const { names, covariance } = await read({
    observations: frame({ id: [1, 2, 3, 6], year: [2, -999, 4, -993], total: [3, 0, 1, 4] }),
  });
  expect(names.list).toEqual(['id', 'year', 'total']);
  expect(covariance.values[0]).toBeCloseTo(14 / 3, 12);
});

test('levels stand as they are spelled, and rows count from where the program does', async () => {
  const { design, names } = await read({
    candidates: frame({ run: [1, 2, 3, 4, 5], level: ['1', '2', 'NA', 'na', '1'] }),
  });
  expect([design.terms.length, names.list]).toEqual([5, ['0', '1', '2', '3', '4']]);
});

test('a frame that is cut short is refused', async () => {
  await expect(read({ observations: frame({ a: [1, 2], b: [3, 5] }, 3) })).rejects.toThrow(/this frame is damaged/);
});
