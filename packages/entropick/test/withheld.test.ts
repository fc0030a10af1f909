import { Matrix, solve as divide } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { block, random, table } from '../../../tooling/testing/index.js';
import { predict, score, solve, sweep } from '../dist/index.js';

const next = random(8);
const NAMES = [...'abcdef'];
const SUBSET = [1, 4];
const rows = table(40, 2, () => next() - 0.5).map(([u, v]) =>
  NAMES.map((_, j) => 10 * j + (j + 1) * (u + (j - 2) * v + 0.4 * next())),
);
const day = (t) => new Date(Date.UTC(2020, 0, 1 + t)).toISOString().slice(0, 10);
const dated = (all, first = 0) =>
  all.map((row, t) => [day(first + t), ...row.map((value) => (Number.isNaN(value) ? 'NA' : value))]);
const wide = (lines) => [['date', ...NAMES], ...lines];
const [early, late] = [rows.slice(0, 30), rows.slice(30)];
const near = (value) => expect.closeTo(value, 7);
const total = (values) => values.reduce((sum, value) => sum + (value || 0), 0);

/** Means and a covariance, shrunk towards `typical`. */
function modelOf(training, shrink = 0, typical) {
  const means = new Matrix(training).mean('column');
  const centred = new Matrix(training).subRowVector(means);
  const sample = centred
    .transpose()
    .mmul(centred)
    .div(training.length - 1);
  typical ??= sample.trace() / 6;
  const c = Matrix.mul(sample, 1 - shrink)
    .add(Matrix.eye(6).mul(shrink * typical))
    .to2DArray();
  const predicted = (row) => {
    const read = SUBSET.filter((j) => !Number.isNaN(row[j]));
    const slopes = divide(block(c, read), block(c, read, [...c.keys()]));
    const values = Matrix.rowVector(read.map((j) => row[j] - means[j]))
      .mmul(slopes)
      .addRowVector(means)
      .getRow(0);
    return {
      values,
      deviations: c.map((own, j) =>
        Math.sqrt(Math.max(0, own[j] - total(read.map((i, k) => own[i] * slopes.get(k, j))))),
      ),
    };
  };
  const squares = (tested, guess) =>
    total(tested.flatMap((row) => row.map((value, j) => (value - guess(row)[j]) ** 2)));
  return {
    typical,
    predicted,
    before: (tested) => squares(tested, () => means),
    after: (tested) => squares(tested, (row) => predicted(row).values),
  };
}

const ask = (options) => score({ criterion: 'variance', subset: 'b,e', ...options });
const gappy = late.with(2, late[2].with(1, NaN)).with(5, late[5].with(0, NaN));
const long = (lines) => [
  ['site', 'date', 'value'],
  ...NAMES.flatMap((name, j) => lines.map((line) => [name, line[0], line[j + 1]])),
];

describe.each([0, 0.3])('under a shrinkage of %d', (shrink) => {
  const model = modelOf(early, shrink);
  const all = dated([...early, ...gappy]);

  test.each([
    [
      'a second file',
      {
        observations: wide(dated(early)),
        test: wide(dated(gappy, 30)).map((line) => [line[0], ...line.slice(1).reverse()]),
      },
    ],
    ['the latest quarter', { observations: wide(all), holdout: 0.25 }],
    ['the same, newest first', { observations: wide(all.toReversed()), holdout: 0.25 }],
    [
      'the same, under a row of units',
      { observations: wide([['', ...NAMES.map(() => '(m)')], ...all.toReversed()]), holdout: 0.25 },
    ],
    [
      'a file in capitals',
      { observations: wide(dated(early)), test: [['DATE', ...'ABCDEF'], ...dated(gappy, 30)] },
    ],
    ['the same, in long form', { observations: long(all.toReversed()), long: 'site,date,value', holdout: 0.25 }],
    ['the same, by periods', { observations: wide(all.toReversed()), period: 'day', holdout: 0.25 }],
  ])('%s judges the choice, and has no part in its score', async (_name, options) => {
    const [{ objective, details }, alone] = [
      await ask({ ...options, shrink }),
      await ask({ observations: wide(dated(early)), shrink }),
    ];
    expect([objective, details.testLeft]).toEqual([
      near(alone.objective),
      near(model.after(gappy) / model.before(gappy)),
    ]);
  });

  test('cross-validation predicts each fifth from the other four', async () => {
    const folds = [0, 6, 12, 18, 24].map((first) => [
      modelOf(early.toSpliced(first, 6), shrink, model.typical),
      early.slice(first, first + 6),
    ]);
    const [after, before] = ['after', 'before'].map((key) =>
      total(folds.map(([fold, tested]) => fold[key](tested))),
    );
    expect((await ask({ observations: wide(dated(early)), shrink })).details.crossValidatedLeft).toEqual(
      near(after / before),
    );
  });

  test('predict gives the conditional means and deviations', async () => {
    const fresh = wide(dated(gappy, 30)).map((line) => [line[0], line[5], line[2]]);
    const { sites, times, values, deviations } = await predict({
      observations: wide(dated(early)),
      shrink,
      subset: 'b,e',
      new: fresh,
    });
    expect([sites, times[0]]).toEqual([NAMES, day(30)]);
    expect(values).toEqual(gappy.map((row) => model.predicted(row).values.map(near)));
    expect(deviations).toEqual(
      gappy.map((row) => model.predicted(row).deviations.map((value) => expect.closeTo(value, 5))),
    );
  });
});

test('predictions do not depend on the units of the covariance', async () => {
  const sites = NAMES.map((name, j) => ({ name, worth: 1 + j }));
  const question = { observations: wide(dated(early)), subset: 'b,e', new: wide(dated(late.slice(0, 1))) };
  const [plain, scaled] = [
    await predict(question),
    await predict({ ...question, standardize: true, sites, quality: 'worth' }),
  ];
  expect([scaled.values, scaled.deviations]).toEqual(
    [plain.values, plain.deviations].map((all) => all.map((row) => row.map(near))),
  );
});

test('a wild withheld reading changes neither the gaps that are filled nor the shrinkage', async () => {
  const holed = rows.with(3, rows[3].with(2, NaN));
  const by = async (all) =>
    (await solve({ observations: wide(dated(all)), holdout: 0.25, shrink: 'auto', standardize: true, size: 2 }))
      .objective;
  expect(await by(holed.with(35, rows[35].with(0, 25)))).toBe(await by(holed));
});

test('a choice that is fitted to noise is warned of, and a sound one is not, gaps or none', async () => {
  const warned = async (observations, size) =>
    (await solve({ observations, criterion: 'variance', size })).remarks.some(({ code }) => code === 'overfit');
  const holed = rows.map((row) => row.map((value) => (next() < 0.2 ? NaN : value)));
  const noise = [table(1, 14, (_, j) => `n${j}`)[0], ...table(16, 14, next)];
  expect([await warned(noise, 7), await warned(wide(dated(rows)), 2), await warned(wide(dated(holed)), 2)]).toEqual(
    [true, false, false],
  );
});

test('in a sweep, the variance left falls to nothing at all the sites', async () => {
  const { results } = await sweep({
    observations: wide(dated(rows)),
    holdout: 0.25,
    criterion: 'variance',
    sizes: '1..6',
  });
  const left = results.map(({ details }) => details.varianceLeft);
  expect([left, left[5], results[5].details.testLeft]).toEqual([left.toSorted((a, b) => b - a), 0, 0]);
  expect(results[1].details.testLeftAtRandom).toBeGreaterThan(results[1].details.testLeft);
});

test.each([
  [{ holdout: 0.001 }, /withholds 0 of the 40 times/],
  [{ holdout: 0.2, test: wide(dated(late)) }, /--(holdout|test).*--(test|holdout)/],
  [
    {
      test: [
        ['p', 'q'],
        [1, 2],
        [3, 5],
      ],
    },
    /none of the sites/,
  ],
])('%j is refused with its cause', async (options, cause) => {
  await expect(ask({ observations: wide(dated(rows)), ...options })).rejects.toThrow(cause);
});

test('a test on readings that were used is warned of', async () => {
  const { notes } = await ask({ observations: wide(dated(rows)), test: wide(dated(late, 30)) });
  expect(notes.join()).toMatch(/flatters/);
});
