import { existsSync, linkSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AIRPORTS, cli, csv, launcher, scratch, TRAP, wishart } from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const trap = file('trap.csv', csv([['a', '=SUM(A1)', '<b>'], ...TRAP]));
const sites = file('sites.csv', 'name,x,y,cost\n<b>,2,-1,1\na,0,0,1\n=SUM(A1),1,3,5\n');
const hard = file('hard.csv', csv(wishart(70, 1)));

test('the answer names the sites, its certainty and its gain', () => {
  const { status, stdout, stderr } = cli(['solve', trap, '--size', 2]);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^The best 2 of 3 sites:\n {2}=SUM\(A1\), <b>\n\nProven best/);
  expect(stdout).toContain(`Gain over greedy  ${Math.log(3.8 ** 2 / (4 * 3.8 - 2.5 ** 2)).toPrecision(3)}`);
});

test('the example is proven, with the same answer on two threads and from standard input', () => {
  const one = cli(['solve', AIRPORTS, '--size', 20, '--threads', 1, '--json']).json();
  expect(one).toMatchObject({ formatVersion: 1, status: 'optimal', criterion: 'entropy' });
  expect(
    cli(['solve', '-', '--size', 20, '--threads', 2, '--json'], { input: readFileSync(AIRPORTS) }).json().selected,
  ).toEqual(one.selected);
});

// A hard link is a second name for one file, as a name in another case is on a disk that ignores case.
test('no output replaces a file that the command reads, under any of its names', () => {
  const list = file('list.txt', 'a\n');
  linkSync(trap, file('TRAP-twin.csv'));
  for (const flags of [
    ['--output', file('TRAP-twin.csv')],
    ['--include', `@${list}`, '--output', list],
    ['--checkpoint', file('Run.json'), '--output', file('run.json')],
  ])
    expect(cli(['solve', trap, '--size', 2, ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/already an input/),
    });
  expect(readFileSync(list, 'utf8')).toBe('a\n');
});

test.each([
  [['--size', 9], 2, /size 9 is above the 3/],
  [['--size', 'two'], 2, /--size must be a whole number of at least 1, not "two"/],
  [['--size', 2, '--include', 'A'], 2, /unknown name "A". Did you mean "a"/],
  [['--size', 2, '--search', 'dfz'], 2, /Known: dfs, bfs, max/],
  [['--size', 2, '--sise', 2], 2, /unknown option/],
  [['--size', 2, '--plugin', './absent.js'], 2, /cannot be loaded/],
  [
    ['--size', 2, '--plugin', file('odd.mjs', 'export default { kind: "bound", name: "odd", description: "" }')],
    2,
    /wrong shape: "needs"/,
  ],
  [['--size', 2, '--output', file('absent/out.json')], 2, /folder does not exist/],
  [['--size', 2, '--output', trap], 2, /already an input/],
  [
    ['--size', 2, '--constraint', 'a >= 1', '--constraint', '"<b>" <= 1', '--constraint', 'a <= 0'],
    3,
    /together: "a >= 1", "a <= 0"\./,
  ],
  [['--size', 2, '--time-limit', 0], 4, /^$/],
])('%j exits %i', (args, code, message) => {
  const { status, stderr } = cli(['solve', trap, ...args]);
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('score names the rows that a subset breaks', () => {
  const result = cli([
    'score',
    trap,
    '--subset',
    '=SUM(A1),a',
    '--sites',
    sites,
    '--constraint',
    'sum(cost) <= 4',
    '--json',
  ]).json();
  expect(result).toMatchObject({ feasible: false, violations: ['it breaks "sum(cost) <= 4": 6 is not <= 4'] });
  expect(result.objective).toBeCloseTo(Math.log(4 * 3.8 - 2.5 ** 2), 10);
});

test('sweep, bound, compare and plugins print their tables', () => {
  expect(cli(['sweep', trap, '--sizes', '1..2']).stdout).toMatch(
    /2 +2\.670002 +1\.2837 +6\.13% +proven +\+=SUM\(A1\) \+<b> −a/,
  );
  expect(cli(['sweep', trap, '--sizes', '1..99999999999']).stderr).toMatch(/limit of 1000 sizes/);
  expect(Object.keys(cli(['bound', trap, '--size', 2, '--json']).json().bounds)).toContain('nlp-trace');
  const { runs } = cli([
    'compare',
    trap,
    '--size',
    2,
    '--bound',
    'linx,spectral',
    '--search',
    'dfs,max',
    '--json',
  ]).json();
  expect(runs.map(({ provider, search, status }) => `${provider} ${search} ${status}`)).toEqual([
    'linx dfs optimal',
    'linx max optimal',
    'spectral dfs optimal',
    'spectral max optimal',
  ]);
  expect(runs[2].rootGap).toBeGreaterThan(runs[0].rootGap);
  expect(cli(['plugins']).stdout).toMatch(/bound +natural .*\[d-optimal\]/);
});

test('saved files keep names as text', () => {
  for (const name of ['out.csv', 'out.geojson'])
    cli(['solve', trap, '--size', 2, '--sites', sites, '--output', file(name)]);
  expect(readFileSync(file('out.csv'), 'utf8')).toBe(`name,x,y\n"'=SUM(A1)",1,3\n<b>,2,-1\n`);
  expect(JSON.parse(readFileSync(file('out.geojson'), 'utf8')).features[2]).toMatchObject({
    geometry: { coordinates: [2, -1] },
    properties: { name: '<b>', selected: true },
  });
});

test('a problem file finds its data beside itself, and flags override it', () => {
  const problem = file(
    'problem.json',
    JSON.stringify({ formatVersion: 1, covariance: 'trap.csv', size: 1, include: ['a'] }),
  );
  expect(cli(['solve', problem, '--json']).json().selected).toEqual(['a']);
  expect(cli(['solve', problem, '--add', 2, '--json']).json().indices).toEqual([0, 1, 2]);
  expect(cli(['solve', file('later.json', '{"formatVersion": 2}')]).stderr).toMatch(/later\.json: .*Upgrade/);
});

test('a run without rows loads neither the LP solver nor the expression parser', () => {
  const spy = file(
    'spy.mjs',
    'import { writeSync } from "node:fs"; export const load = (url, context, next) => writeSync(2, url + "\\n") && next(url, context);',
  );
  const register = file('register.mjs', `import { register } from 'node:module'; register('file://${spy}');`);
  const loaded = (...args) =>
    cli(['solve', trap, '--size', 2, ...args], { env: { ...process.env, NODE_OPTIONS: `--import=${register}` } })
      .stderr;
  expect(loaded('--constraint', 'a <= 1')).toMatch(/expression[^]*glpk/);
  expect(loaded()).not.toMatch(/expression|glpk/);
});

test('Ctrl-C prints the best subset and a bound, and exits 130', async () => {
  const run = launch(['solve', hard, '--size', 35, '--json', '--verbose']);
  await run.says(/gap \d/);
  const { status, json } = await run.kill('SIGINT');
  expect([status, json().status, json().selected.length]).toEqual([130, 'interrupted', 35]);
  expect(json().bound).toBeGreaterThan(json().objective);
});

describe('the classic file set', () => {
  const matrix = wishart(13, 2);
  const row = [2, 3, 5, 2, 3, 1, 4, 7, 3, 2, 5, 4, 6];
  const text = (rows) => csv(rows).replaceAll(',', ' ');
  for (const [suffix, content] of Object.entries({
    OH: '13 4 1',
    OC: text(matrix),
    OA: text([[...row, 15.5]]),
    F: '2\n0 5',
    R: '10 9 8 7 6 5 4 3 2 1 0',
  }))
    file(`P.${suffix}`, content);
  const ordinary = cli([
    'solve',
    file('P.OC'),
    '--include',
    '1,6',
    '--add',
    4,
    '--constraints',
    file('P.OA'),
    '--json',
  ]).json();
  function run(options) {
    file('P.O', options);
    const result = cli(['legacy', file('P'), '--out-dir', file('out'), '--json']).json();
    expect([result.status, result.indices]).toEqual(['optimal', ordinary.indices]);
    return {
      ...result,
      calls: (name) => result.statistics.plugins[name]?.calls ?? 0,
      log: readFileSync(file('out/P.OUT'), 'utf8'),
    };
  }

  test('preprocessing writes a problem with the same answer, whose score FEAS refers to', () => {
    const usual = run('');
    expect(existsSync(file('P.C'))).toBe(false);
    const reduced = cli(['legacy', file('out/P'), '--json']).json();
    expect(reduced.objective + Math.log(matrix[0][0] * matrix[5][5] - matrix[0][5] ** 2)).toBeCloseTo(
      ordinary.objective,
      9,
    );
    file('P.FEAS', String(reduced.objective));
    expect(run('INITFEAS ON').log.match(/^incumbent/gm)).toHaveLength(1);
    expect(usual.log.match(/^incumbent/gm).length).toBeGreaterThan(1);
  });

  test('CPLEX and INITLO decide where the rounding program runs', () => {
    const [never, atRoot, linear, integer] = [
      'CPLEX OFF\nINITLO OFF',
      'CPLEX OFF',
      'INITLO OFF',
      'CPLEX IP\nINITLO OFF',
    ].map(run);
    expect([never, atRoot].map(({ calls }) => calls('rounding-program'))).toEqual([0, 1]);
    expect(Math.min(linear.calls('rounding-program'), integer.calls('rounding-program'))).toBeGreaterThan(1);
    expect(integer.log.match(/^incumbent.*/gm)).not.toEqual(linear.log.match(/^incumbent.*/gm));
  });

  test('UPPER purges, BRANCH orders the search, and ORDER the candidates', () => {
    file('Q.H', '13 6 0');
    file('Q.C', text(matrix));
    const [kept, purged] = ['OFF', 'ON'].map((upper) => {
      file('Q.O', `UPPER ${upper}\nCPLEX OFF\nINITLO OFF`);
      return cli(['legacy', file('Q'), '--json']).json();
    });
    expect([kept, purged].map(({ statistics }) => statistics.fathomed.purged > 0)).toEqual([false, true]);
    const branchings = (options) => run(`OUTPUT 2\n${options}`).log.match(/(?<=branched on )\d+/g);
    expect(new Set(['DFS', 'BFS', 'MAX'].map((name) => String(branchings(`BRANCH ${name}`)))).size).toBe(3);
    expect(['OFF', 'ON'].map((order) => branchings(`ORDER ${order}`)[0])).toEqual(['1', '11']);
  });

  test('NLP and EIG choose the bounds', () => {
    const providers = ['NLP TRACE', 'NLP DIAG\nEIG OFF', 'nlp ident\nEIG OFF'].map((options) =>
      run(options).log.match(/(?<=bound calls, )[\w-]+(?=: [1-9])/g),
    );
    expect(providers).toEqual([['spectral', 'nlp-trace'], ['nlp-diagonal'], ['nlp-identity']]);
  });

  test('each OUTPUT level adds to the last, and all have the counts', () => {
    const logs = [0, 1, 2, 3, 4].map((level) => run(`OUTPUT ${level}`).log);
    logs
      .slice(1)
      .forEach((log, level) => expect(log.split('\n').length).toBeGreaterThan(logs[level].split('\n').length));
    expect(logs[0]).toMatch(
      /subproblems: \d+\nfathomed by bound: \d+\nfathomed by infeasibility: \d+[^]*seconds: /,
    );
  });

  test('an unknown option line is placed', () => {
    file('P.O', 'EIG ON\nSPEED MAX');
    expect(cli(['legacy', file('P')])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/P\.O, line 2: unknown option "SPEED"/),
    });
  });
});

test("--annotate keeps the user's columns, and records the command", () => {
  const sites = file('annotated-sites.csv', 'name,x,y,depth\n1,0,0,-4\n2,1,0,-5\n3,0,1,-6\n');
  const saved = (name, ...flags) => {
    cli([
      'solve',
      file('annotated.csv', csv(TRAP)),
      '--sites',
      sites,
      '--size',
      2,
      '--output',
      file(name),
      ...flags,
    ]);
    return readFileSync(file(name), 'utf8');
  };
  expect(saved('plain.csv')).toBe('name,x,y\n2,1,0\n3,0,1\n');
  expect(saved('full.csv', '--annotate')).toMatch(
    /^name,x,y,depth,role,.*\n2,1,0,-5,chosen,1,optimal,entropick solve .* --size 2 /,
  );
  expect(JSON.parse(saved('full.geojson', '--annotate')).problem).toMatch(/^entropick solve/);
});
