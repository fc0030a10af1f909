// Writes the pages and the clients' sources that come from the options' schema. A test checks that they are current.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { OPTIONS, problemJsonSchema } from '../../packages/entropick/dist/host.js';
import { clientSources } from './client-sources.mjs';

const cell = (text) => text.replaceAll('|', '\\|');

function optionTable(group) {
  const rows = OPTIONS.filter((option) => option.group === group).map(({ key, flag, value, description }) => {
    const usage = key === 'covariance' ? 'FILE' : [flag, value].filter(Boolean).join(' ');
    return `| \`${cell(usage)}\` | \`${key}\` | ${cell(description)} |`;
  });
  return [`## ${group}\n`, '| flag | key | meaning |', '| --- | --- | --- |', ...rows].join('\n');
}

export const pages = {
  ...clientSources,
  'docs/options.md': `# Options

Each flag has a key, which serves in a problem file, in the library and in a request to the service. \`node tooling/scripts/reference.mjs\` writes this page.

${[...new Set(OPTIONS.map(({ group }) => group))].map(optionTable).join('\n\n')}
`,
  'docs/problem.schema.json': `${JSON.stringify(problemJsonSchema(), null, 2)}\n`,
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, content] of Object.entries(pages))
    writeFileSync(new URL(`../../${name}`, import.meta.url), content);
}
