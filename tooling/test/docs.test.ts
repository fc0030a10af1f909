import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../scripts/reference.mjs';
import { cli, root, scratch } from '../testing/index.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const file = scratch();
for (const folder of ['test-data', 'examples']) symlinkSync(join(root, folder), file(folder));

test.each(Object.entries(pages))('%s is current', (name, content) => {
  expect(read(name)).toBe(content);
});

const MANUAL = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// A console block is a command, then lines that its output must hold. "…" stands for lines left out.
const transcripts = MANUAL.flatMap((path) =>
  Array.from(
    read(path)
      .replaceAll('\\\n', '')
      .matchAll(/```console\n\$ (?:entropick|npm start --) (.*)\n([^`]*)```/g),
    ([, command, output]) => [path, command, output],
  ),
);

test.each(transcripts)('%s shows what %s prints', (_path, command, shown) => {
  const words = Array.from(command.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
  const { stdout, stderr } = cli([...words, '--threads', 1], { cwd: file() });
  const printed = (stdout + stderr).split('\n');
  for (const line of shown.split('\n')) if (!/^…$|^ {2}Search /.test(line)) expect(printed).toContain(line);
});

test("the manual's table of search orders has the nodes of its command", () => {
  const [, command] = transcripts.find(
    ([path, typed]) => path === 'docs/research.md' && typed.startsWith('compare'),
  );
  const { runs } = cli([...command.split(/\s+/), '--json'], { cwd: file() }).json();
  const rows = [5, 10, 15].map((size) => [
    size,
    ...runs.filter((run) => run.size === size).map(({ nodes }) => nodes),
  ]);
  for (const row of rows) expect(read('docs/research.md')).toContain(`| ${row.join(' | ')} |`);
});

test('the API page names every export', () => {
  const lists = read('packages/entropick/src/index.ts').match(/(?<=\{)[^}]*/g);
  const names = lists.join().match(/\b(?!type\b)\w+/g);
  expect(names).toContain('solve');
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/api.md')))).toEqual([]);
});

test("the manual's links lead somewhere", () => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = MANUAL.flatMap((path) =>
    Array.from(read(path).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g), ([, target, anchor]) => [
      target ? join(dirname(path), target) : path,
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(
    links.filter(
      ([path, anchor]) => !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor)),
    ),
  ).toEqual([]);
});
