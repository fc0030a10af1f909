import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../scripts/reference.mjs';
import { cli, root, scratch } from '../testing/index.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const file = scratch();
for (const folder of ['test-data', 'examples']) symlinkSync(join(root, folder), file(folder));

test.each(Object.entries(pages))('docs/%s is current', (name, content) => {
  expect(read(`docs/${name}`)).toBe(content);
});

// A console block is a command, then lines that its output must hold. "…" stands for lines left out.
const transcripts = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].flatMap((path) =>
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
