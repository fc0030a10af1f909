import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../tooling/testing/index.js';
import { readDataset, Reader } from '../src/index.js';

const { runs, formulas } = JSON.parse(readFileSync(join(root, 'test-data/formulas.json'), 'utf8'));

async function weightedColumns(model) {
  const { rows, columns, values } = (await readDataset(new Reader(), { candidates: runs, model })).design.matrix;
  const sums = new Float64Array(columns);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) sums[j] += values[i * columns + j] * Math.sqrt(i + 2);
  return [...sums.sort()];
}

test("each formula gives the columns of R's model.matrix", async () => {
  expect(formulas).toHaveLength(500);
  const different = [];
  for (const [model, expected] of formulas) {
    const found = await weightedColumns(model).catch(() => []);
    const agrees = (value, j) => Math.abs(value - found[j]) <= 1e-8 * (1 + Math.abs(value));
    if (found.length !== expected.length || !expected.every(agrees)) different.push(model);
  }
  expect(different).toEqual([]);
});

test('the response may still be unmeasured, in the candidates and in the runs in place', async () => {
  const candidates = { text: 'a,b,yield\n0,0,3.5\n0,1,\n1,0,\n1,1,2.5\n' };
  const { design } = await readDataset(new Reader(), {
    candidates,
    existing: [{ a: 2, b: 2 }],
    model: 'yield ~ .',
  });
  expect(design.terms).toEqual(['intercept', 'a', 'b']);
});

test.each([
  ['~ x + x**2', /For a power, write I\(x\^2\)/],
  ['~ poly(x, 3)', /needs more than 3 different levels/],
  ['~ offset(x)', /unknown function "offset"/],
  ['~ a +', /ends too soon/],
])('%s is refused', async (model, message) => {
  await expect(weightedColumns(model)).rejects.toThrow(message);
});
