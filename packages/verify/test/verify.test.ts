import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Matrix, QrDecomposition, inverse } from 'ml-matrix';
import { expect, test } from 'vitest';
import { random, root, TRAP, wishart } from '../../../tooling/testing/index.js';
import { hadamardCut } from '../src/cuts.js';
import { Flaw, Unreadable, verify } from '../src/index.js';
import { meetsRows } from '../src/nodes.js';

const best = Math.log(TRAP[1][1] * TRAP[2][2] - TRAP[1][2] ** 2);
const CLAIM = {
  format: 'entropick-certificate',
  version: 1,
  covariance: TRAP,
  size: 2,
  subset: [1, 2],
  bound: best + 5e-7,
};
const SPLITS = [0, 1].map((on) => ({ rule: 'split', on }));
const LEMMAS = [{ rule: 'nested', order: [0, 1, 2], lemmas: 3 }, [1, 0], [1, 1], [2]];
const textOf = (...lines) => lines.map((line) => JSON.stringify(line)).join('\r\n');
const check = (...lines) => verify(new Blob([textOf(...lines)]));

test('a proof by splits or by lemmas holds, and a loose one leaves a gap', async () => {
  for (const steps of [SPLITS, LEMMAS])
    expect(await check(CLAIM, ...steps)).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(best, 10),
      indices: [1, 2],
    });
  expect((await check({ ...CLAIM, subset: [0, 1] }, ...SPLITS)).status).toBe('gap-limit');
});

test.each([
  [[{ ...CLAIM, bound: best - 1e-9 }, ...SPLITS], 3, /subset \[1, 2\] may score above/],
  [[CLAIM, SPLITS[0]], 2, /not complete/],
  [[CLAIM, ...SPLITS, SPLITS[0]], 4, /goes on/],
  [[CLAIM, { rule: 'singular' }], 2, /not singular/],
  [[CLAIM, { rule: 'hadamard', a: [0, 0, 0], b: [0, 0, 0] }], 2, /does not close/],
  [[CLAIM, { rule: 'hadamard', a: [1e308, 1e308, 1e308], b: [1e-320, 0, 0] }], 2, /does not close/],
  [[CLAIM, { rule: 'rows' }], 2, /does not close/],
  [
    [
      { ...CLAIM, rows: [{ coefficients: [0, -0.5, -0.5], limit: -1 }] },
      { rule: 'rows', prices: [5e-324] },
    ],
    2,
    /does not close/,
  ],
  [[CLAIM, { ...LEMMAS[0], lemmas: 2 }, [1, 0], [2]], 4, /lemmas do not close/],
  [
    [
      {
        ...CLAIM,
        covariance: [
          [1, 0, 0],
          [1e-300, 1, 0],
          [0, 0, 1],
        ],
      },
    ],
    1,
    /not symmetric/,
  ],
  [[{ ...CLAIM, subset: [1, 1] }], 1, /each once/],
  [[{ ...CLAIM, exclude: [1] }], 1, /excluded/],
])('a flaw is named with its line: %#', async (lines, line, cause) => {
  const error = await check(...lines).catch((thrown) => thrown);
  expect([error instanceof Flaw, error.line, error.message]).toEqual([true, line, expect.stringMatching(cause)]);
});

test('what is no certificate is refused, and a gzip that is cut short is a flaw', async () => {
  const lists = `{"a": [${'[],'.repeat(300_000)}[]]}`;
  for (const text of ['', 'a,b\n1,2', '{"size": 2}', lists, textOf({ ...CLAIM, version: 2 })])
    await expect(verify(new Blob([gzipSync(text)]))).rejects.toThrow(Unreadable);
  await expect(verify(new Blob([gzipSync(textOf(CLAIM, ...SPLITS)).subarray(0, -9)]))).rejects.toThrow(Flaw);
});

test('rows are held exactly', () => {
  const meets = (coefficients, limit) => meetsRows([{ coefficients, limit }], [0, 1, 2]);
  expect([
    meets([0.1, 0.2, 0], 0.3),
    meets([1e300, 5e-324, -1e300], 0),
    meets([1e300, -5e-324, -1e300], 0),
  ]).toEqual([false, false, true]);
});

test("a cut is the format's, by ml-matrix's QR", () => {
  const [next, k] = [random(3), new Matrix(wishart(9, 1))];
  const [a, b] = [0, 1].map((zero) => Array.from({ length: 9 }, (_, j) => (j === zero ? 0 : next())));
  const stacked = new Matrix([
    ...Matrix.diag(a.map(Math.sqrt)).mmul(k).to2DArray(),
    ...Matrix.diag(b.map(Math.sqrt)).to2DArray(),
  ]);
  const w = inverse(new QrDecomposition(stacked).upperTriangularMatrix.transpose());
  const lengths = (matrix) => a.map((_, j) => Math.log(Math.hypot(...matrix.getColumn(j))));
  const [taken, left] = [lengths(w.mmul(k)), lengths(w)];
  expect(
    hadamardCut(
      2,
      k.to2DArray().map((row) => Float64Array.from(row)),
      a,
      b,
    ),
  ).toEqual({
    constant: expect.closeTo(
      left.reduce((sum, length, j) => sum + length - Math.log(Math.abs(w.get(j, j))), 2),
      8,
    ),
    weights: taken.map((length, j) => expect.closeTo(length - left[j], 8)),
  });
});

test.each(['cuts', 'lemmas'])('a certificate of version 1 by %s holds', async (kind) => {
  const { status } = await verify(new Blob([readFileSync(join(root, `test-data/version-1/${kind}.jsonl.gz`))]));
  expect(status).toBe('optimal');
});
