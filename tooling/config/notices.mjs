// Writes the licences of the outside code that a build has taken into its files.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const RULE = `\n\n${'='.repeat(97)}\n\n`;
const PREAMBLE = 'These files hold code or data from the following packages, under their own terms.';

const read = (path) => readFileSync(path, 'utf8').trim();

function sectionOn(folder) {
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json')));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const texts = files.sort().map((file) => `${file}:\n\n${read(join(folder, file))}`);
  const credit = `By ${author?.name ?? author ?? 'its authors'}. The package has no licence file.`;
  return [`${name} ${version} (${license ?? 'see below'})`, ...(texts.length > 0 ? texts : [credit])].join('\n\n');
}

/** A module is of an outside package, or compiled with AssemblyScript's runtime, or an earlier build with notices of its own. */
function sectionsFor(id) {
  const outside = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll(sep, '/'));
  if (outside) return [sectionOn(outside[0])];
  if (id.endsWith('.generated.ts'))
    return [sectionOn(dirname(createRequire(import.meta.url).resolve('assemblyscript/package.json')))];
  const earlier = join(dirname(id), NOTICES);
  return existsSync(earlier) ? read(earlier).split(RULE).slice(1) : [];
}

/** A bundler's plugin. The file that it writes covers every build that has shared it so far. */
export function notices() {
  const sections = new Set();
  return {
    name: 'notices',
    writeBundle({ dir }, bundle) {
      const code = Object.values(bundle).filter(
        ({ type, fileName }) => type === 'chunk' && !fileName.endsWith('.d.ts'),
      );
      for (const id of code.flatMap(({ moduleIds }) => moduleIds).filter((id) => !id.startsWith('\0')))
        for (const section of sectionsFor(id)) sections.add(section);
      if (sections.size > 0)
        writeFileSync(join(dir, NOTICES), `${[PREAMBLE, ...[...sections].sort()].join(RULE)}\n`);
    },
  };
}
