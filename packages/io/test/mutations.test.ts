import { expect, test } from 'vitest';
import { csv, random } from '../../../tooling/testing/index.js';
import { LIMITS } from '../src/index.js';
import { DATES, read, READINGS, SITES, text, WIDE } from './awkward.js';

const covariance = {
  covariance: [
    [2, 1],
    [1, 3],
  ],
  names: ['Oak', 'Pine'],
};
const kernel = { kernel: 'gaussian', range: 9 };
const LONG = READINGS.slice(0, 5).flatMap((row, t) =>
  row.slice(1).map((value, j) => [SITES[j], DATES[t], `0${j}:10`, 'mg/l', j === t ? '<5' : value]),
);
const GEO = {
  features: [1, 2].map((x) => ({
    properties: { name: SITES[x - 1] },
    geometry: { type: 'MultiPoint', coordinates: [[x, 5]] },
  })),
  crs: { properties: { name: 'CRS84' } },
};

const FILES = [
  [
    'observations',
    `# log\nTitle\n${csv([[...WIDE[0], 'Sum'], ['', 'm', 'm', 'm', 'm', 'm'], ...WIDE.slice(5, 12).map((row) => [...row, -999]), ['Mean', 1, 2, 3, 4, 5]])}\nSource: us`,
    {},
  ],
  [
    'observations',
    csv([
      ['Year', 'MO', 'DY', 'a', 'b'],
      ...READINGS.slice(0, 6).map((row, t) => [2020, 1 + (t >> 1), 1 + t, row[0], row[1]]),
    ]),
    { period: 'month', transform: 'log', where: 'a > 1' },
  ],
  ['observations', csv(WIDE[0].map((_, j) => WIDE.slice(0, 6).map((row) => row[j]))), { period: 'day' }],
  ['observations', csv([['site', 'date', 'clock', 'unit', 'value'], ...LONG]), { long: 'site,date,value' }],
  [
    'observations',
    csv([['site', 'date', 'clock', 'unit', 'value'], ...LONG]),
    { long: 'site,date,clock,value', period: 'day', where: 'date > "2023-03-24"' },
  ],
  [
    'sites',
    `X;name;Lat;Lon;cost\n1;Oak;40°07'12N;105°15'W;1.200,5 €\n2;#2 Pine;41,5;-104;900\n3;Reed;42;-103;5\n;Total;;;2105,5\n`,
    kernel,
  ],
  ['sites', JSON.stringify(GEO), kernel],
  [
    'sites',
    ',id,kind,geometry\n0,oak,West,POINT (1 2)\n1,Pine,west,POINT (3 4)\n',
    { ...covariance, constraint: 'count(kind == "west") <= 1' },
  ],
  [
    'candidates',
    '```\n| Run | a | b |\n|---|---|---|\n| 1 | 5% | rye |\n| 2 | 7% | Rye. |\n| 3 | 9% | oat |\n| 4 | 5% | oat |\n```',
    { model: 'quadratic' },
  ],
  ['costs', 'name,location,cost,location_cost\nOak,dam,$1,5\nPine,Dam,2,NA\nTotal,,3,\n', covariance],
  ['constraints', 'name,Oak,Pine,sense,rhs\n#1 a,1,,<=,1\nb,1,1,>=,0\n', covariance],
  ['constraints', '0,1,2\n1,1,1\n', covariance],
  ['covariance', '(obs=9)\n     |  Oak  Pine\n-----+-----------\n Oak |    2\nPine |    1     3\n', {}],
  ['covariance', ',,v,v,v\n,,Oak,Pine,Total\nv,Oak,2,(1),1\nv,Pine,-1*,3,2\nv,Total,1,2,3\nNote: n = 9\n', {}],
];
const PIECES = [
  ...',;\t\n"#-. 09|[](){}<:%',
  '',
  '',
  '\n\n',
  'NA',
  'Total',
  '1e999',
  '__proto__',
  'constructor',
  '2023-02-30',
];

test.each(FILES)('mutated %s (%#) end in a result or an input error', async (option, content, rest) => {
  const next = random(content.length);
  const pick = (count) => Math.floor(next() * count);
  await read({ ...rest, [option]: text(content) });
  for (let round = 0; round < 250 * Number(process.env.MUTATIONS ?? 1); round++) {
    const parts = content.match(round % 2 ? /[\w.]+|[^]/g : /.*\n|.+/g);
    for (let change = 0; change <= round % 3; change++)
      parts.splice(
        pick(parts.length),
        pick(3),
        next() < 0.4 ? parts[pick(parts.length)] : PIECES[pick(PIECES.length)],
      );
    const mutated = parts.join('').slice(0, round % 7 ? undefined : pick(content.length));
    const outcome = await read({ ...rest, [option]: text(mutated) }, { ...LIMITS, cells: 1e6 }).then(
      ({ values }) => (values.every(Number.isFinite) ? 'a result' : 'numbers that are not finite'),
      (error) => (error.name === 'InputError' && error.code ? 'a refusal' : error.stack),
    );
    expect(outcome, JSON.stringify(mutated)).toMatch(/^a re/);
  }
});
