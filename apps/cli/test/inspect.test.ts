import { readFileSync } from 'node:fs';
import { solve } from 'entropick';
import { expect, test } from 'vitest';
import { cli, csv, launcher, random, scratch, startServer, table, TRAP } from '../../../tooling/testing/index.js';

const file = scratch();
const launch = launcher();
const READINGS =
  'Spring survey\nyear,month,Oak,Pine,Total\n,,mm,mm,mm\n2023,3,1.5,2,3.5\n2023,4,2.5,1,3.5\n2023,5,4.5,7,11.5\nMean,,2.8,3.3,6.2\n';
const readings = file('readings.csv', READINGS);

test('inspect names the role, the candidates and each thing left out', () => {
  const { status, stdout } = cli(['inspect', '--observations', readings]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/read as readings: 3 rows, under the header on line 2/);
  expect(stdout).toMatch(/Total +summary +left out: a summary of the others/);
  expect(stdout).toMatch(/7 +it sums up other rows +Mean/);
  expect(stdout).toMatch(/2 candidates:\n {2}Oak, Pine\n$/);
});

test('a table of sites needs no kernel, and a matrix may be JSON from pandas', () => {
  expect(cli(['inspect', '--sites', file('sites.csv', 'id,x,y\np,0,0\nq,1,2\n'), '--json']).json()).toMatchObject({
    role: 'sites',
    candidates: ['p', 'q'],
  });
  const names = ['size', 'range', 'top'];
  const byName = (values) => Object.fromEntries(names.map((name, j) => [name, values[j]]));
  expect(
    cli(['inspect', file('matrix.json', JSON.stringify(byName(TRAP.map(byName)))), '--json']).json().candidates,
  ).toEqual(names);
  expect(cli(['inspect', file('typo.json', '{"covarience": [[1]], "sise": [1]}')]).stderr).toMatch(
    /Did you mean "covariance"/,
  );
});

test("the service's preview has the same shapes and notes, and its refusals a code", async () => {
  const server = await startServer(launch, file('data'));
  const observations = { name: readings, text: READINGS };
  const inspection = cli(['inspect', '--observations', readings, '--json']).json();
  expect(await (await server.post('/api/preview', { observations })).json()).toMatchObject({
    ...inspection,
    candidates: 2,
    names: inspection.candidates,
  });
  expect(
    await (
      await server.post('/api/preview', {
        covariance: [
          [0, 1],
          [1, 0],
        ],
      })
    ).json(),
  ).toMatchObject({ code: 'wrong-role', option: 'sites' });
  expect(cli(['solve', '--observations', readings, '--size', 1, '--json']).json().remarks).toEqual(
    inspection.remarks,
  );
});

test('a time limit or a signal ends a long reading, with no subset', async () => {
  const next = random(1);
  const observations = file('long.csv', csv(table(40_000, 40, () => next().toFixed(2))));
  const limited = cli(['solve', '--observations', observations, '--size', 2, '--time-limit', 0, '--json']);
  expect([limited.status, limited.json()]).toMatchObject([
    4,
    { status: 'time-limit', selected: null, remarks: [{ code: 'unread' }] },
  ]);
  expect(await solve({ observations, size: 2, signal: AbortSignal.abort() })).toMatchObject({
    status: 'interrupted',
    remarks: [{ code: 'unread' }],
  });
});

test('a doubt of a chosen site stands beside "Proven best", even under --quiet', () => {
  const sites = file('van.csv', 'name,lat,lon\nOak,44,22\nVan,0,0\nPine,45,21\nReed,46,23\n');
  const problem = ['--sites', sites, '--kernel', 'exponential', '--range', 200, '--quiet'];
  const beside = /Proven best: no other choice scores higher\. But the choice holds "Van"/;
  expect(cli(['solve', ...problem, '--size', 2, '--report', file('van.html')]).stdout).toMatch(beside);
  expect(readFileSync(file('van.html'), 'utf8')).toMatch(/class="certainty">Proven best[^<]*Van/);
  expect(cli(['sweep', ...problem, '--sizes', '2..3']).stdout).toMatch(/but Van in doubt/);
  expect(cli(['solve', ...problem, '--size', 2, '--json']).json().details.doubted).toEqual(['Van']);
  const without = cli(['solve', ...problem, '--size', 2, '--constraint', 'Van = 0', '--json']).json();
  expect([without.details.doubted, without.remarks[0].candidates]).toEqual([undefined, ['Van']]);
});
