// Installs the packed packages in empty projects, as a user would. It needs the package registry.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { build } from 'tsdown';
import { beforeAll, describe, expect, test } from 'vitest';
import { withDependencies } from '../scripts/pack-packages.mjs';
import { cli, csv, PACING, root, scratch, TRAP, wishart } from '../testing/index.js';
import { chromium, pageOpener } from '../testing/pages.js';
import { serveFolder } from '../testing/static-server.js';

const open = await pageOpener();
const file = scratch();
const packages = readdirSync(join(root, 'packages'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|user_agent)$/.test(name)),
);
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(error.message + error.stdout)),
  );

async function install(project, ...others) {
  file(`${project}/package.json`, '{"type": "module", "private": true}');
  const tarballs = readdirSync(file(project)).filter((name) => name.endsWith('.tgz'));
  await run(
    file(project),
    'npm',
    'install',
    '--engine-strict',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...tarballs.map((name) => `./${name}`),
    ...others,
  );
}

const tsc = (project, ...args) =>
  run(
    file(project),
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    ...args,
  );
const tarballOf = (name) =>
  readdirSync(file('user')).find((entry) => new RegExp(`^(entropick-)?${name}-\\d.*tgz$`).test(entry));

describe('the libraries', () => {
  beforeAll(async () => {
    await run(root, 'npm', 'run', 'pack:packages', '--', file('user'), ...packages);
    await install('user', '@types/node@20');
  });

  /** In an example, each "// → text" is a line that it prints. One that is marked as JavaScript runs as it stands. */
  async function checkExample(project, page) {
    const [, language, example] = /```([jt]s)\n([^]*?)```/.exec(page);
    await tsc(project, file(`${project}/example.ts`, example));
    if (language === 'js') file(`${project}/example.js`, example);
    const printed = await run(file(project), process.execPath, 'example.js');
    expect(printed.trimEnd().split('\n')).toEqual(example.match(/(?<=\/\/ → ).*/g));
  }

  test.each(packages)('%s installs alone as its README says, and the example compiles and runs', async (name) => {
    const page = readFileSync(join(root, 'packages', name, 'README.md'), 'utf8');
    const named = /pack:packages -- DIR (.*)/.exec(page)[1].split(' ');
    mkdirSync(file(`only-${name}`));
    for (const tarball of withDependencies(named).map(tarballOf))
      cpSync(file(`user/${tarball}`), file(`only-${name}/${tarball}`));
    await install(`only-${name}`);
    await checkExample(`only-${name}`, page);
  });

  test.each(['README.md', 'docs/api.md'])('the example of %s compiles and runs', (path) =>
    checkExample('user', readFileSync(join(root, path), 'utf8')),
  );

  test('the starter plugin works outside the repository, as its README says', { timeout: 240_000 }, async () => {
    const [, steps] = /```sh\n([^]*?)```/.exec(readFileSync(join(root, 'examples/starter/README.md'), 'utf8'));
    const printed = await run(root, 'bash', '-ec', steps.replaceAll('../my-plugin', file('my-plugin')));
    expect(printed).toMatch(/pass 4\n. fail 0/);
    const flags = ['--plugin', file('my-plugin/dist/src/index.js'), '--bound', 'diagonal:cut=tangent', '--json'];
    expect(cli(['solve', file('trap.csv', csv(TRAP)), '--size', 2, ...flags]).json().indices).toEqual([1, 2]);
  });

  test.each(packages)('%s is clean under publint', async (name) => {
    const tarball = tarballOf(name);
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(file(`user/${tarball}`))).buffer },
      level: 'warning',
    });
    expect(messages).toEqual([]);
  });

  test('their types serve under tsc, and wrong pairings do not compile', async () => {
    cpSync(join(root, 'tooling/test/fixtures/typed.ts'), file('user/typed.ts'));
    await tsc('user', 'typed.ts', '--types', 'node');
    expect(await run(file('user'), process.execPath, 'typed.js')).toBe('optimal [ 0 ] true\n');
  });

  test.skipIf(!chromium)(
    'entropick bundles for a browser with no shims and no GPL code, and solves there',
    async () => {
      const outDir = file('user/bundle');
      const entry = file(
        'user/entry.js',
        `import { solve } from 'entropick';
      onmessage = ({ data }) => solve(data).then(({ selected }) => postMessage(selected), ({ message }) => postMessage(message));`,
      );
      await build({
        entry,
        outDir,
        cwd: file('user'),
        config: false,
        platform: 'browser',
        dts: false,
        logLevel: 'silent',
        deps: { alwaysBundle: /./ },
      });
      const code = readdirSync(outDir)
        .map((name) => readFileSync(join(outDir, name), 'utf8'))
        .join();
      expect(code.match(/["']node:\w+|glp_simplex|bullmq/g)).toBeNull();
      file('user/bundle/index.html', '<title>A page</title>');
      const { page } = await open((await serveFolder({ folder: outDir })).url);
      const solveThere = (problem) =>
        page.evaluate(
          (data) =>
            new Promise((resolve) =>
              Object.assign(new globalThis.Worker('entry.js', { type: 'module' }), {
                onmessage: (event) => resolve(event.data),
              }).postMessage(data),
            ),
          problem,
        );
      const constrained = { covariance: TRAP, size: 2, constraint: '"3" = 0' };
      expect(await solveThere({ covariance: TRAP, size: 2 })).toEqual(['2', '3']);
      expect(await solveThere({ covariance: 'a.csv', size: 2 })).toMatch(/a browser has no disk/);
      expect(await solveThere(constrained)).toMatch(/Constraints need .*glpk\/glpk.js/);
      cpSync(file('user/node_modules/glpk.js/dist'), join(outDir, 'glpk'), { recursive: true });
      expect(await solveThere(constrained)).toEqual(['1', '2']);
    },
  );

  test('a plugin loads by its package name, on threads too', async () => {
    mkdirSync(file('user/node_modules/my-bound'));
    file(
      'user/node_modules/my-bound/package.json',
      '{"type": "module", "exports": {".": {"import": "./index.js"}}}',
    );
    cpSync(join(root, 'examples/hadamard.js'), file('user/node_modules/my-bound/index.js'));
    const problem = {
      covariance: wishart(80, 1),
      size: 40,
      plugin: 'my-bound',
      bound: 'hadamard',
      threads: 2,
    };
    // However late the thread starts, a longer run comes to use it.
    const script = `import { solve } from 'entropick'; let statistics;
      for (let timeLimit = 1; statistics?.threads !== 2; timeLimit *= 2) ({ statistics } = await solve({ ...${JSON.stringify(problem)}, timeLimit }));
      console.log(statistics.providers[0], statistics.threads);`;
    expect(await run(file('user'), process.execPath, '--input-type=module', '-e', script)).toBe('hadamard 2\n');
  });
});

test(
  'the command runs on two threads from its tarball, with constraints and a report',
  { timeout: 240_000 },
  async () => {
    mkdirSync(file('command'));
    await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', file('command'));
    await install('command');
    const problem = [
      file('command/m.csv', csv(wishart(30, 1))),
      '--size',
      '15',
      '--best',
      '10',
      '--plugin',
      PACING,
      '--branch',
      'slow-lead',
      '--constraint',
      '"1" + "2" <= 1',
    ];
    const result = JSON.parse(
      await run(
        file('command'),
        'node_modules/.bin/entropick',
        'solve',
        ...problem,
        '--threads',
        '2',
        '--json',
        '--report',
        'r.html',
      ),
    );
    expect([result.status, result.statistics.threads]).toEqual(['optimal', 2]);
    expect(readFileSync(file('command/r.html'), 'utf8')).toContain('Proven best');
  },
);
