// What a certificate costs, beside the plain solve.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { families } from './everyday.mjs';
import { folder, interleaved, ourCommand, ours, printTable } from './measure.mjs';

export function certificates({ cases, meuse, repeat, seconds }) {
  const { soil } = families({ meuse });
  const problems = [
    ...(soil ? [300, 900].map((reach) => soil(reach)(20)) : []),
    ...cases.map(({ file, size }) => ({ label: `${basename(file)}, ${size}`, args: [file, '--size', size] })),
  ];
  printTable(
    problems.map(({ label, args }, number) => {
      const path = join(folder, `proof-${number}.jsonl.gz`);
      const solve = (...flags) => ours(...args, '--threads', 1, '--time-limit', seconds, ...flags);
      const [plain, certified, checked] = interleaved(
        repeat,
        solve,
        () => solve('--certificate', path),
        () => ourCommand('verify', path),
      );
      const [writing, bytes] = [certified.seconds - plain.seconds, readFileSync(path)];
      return {
        problem: label,
        'solve, seconds': plain.seconds,
        writing,
        ratio: writing / plain.seconds,
        checking: checked.seconds,
        lines: gunzipSync(bytes).toString().trimEnd().split('\n').length,
        MB: bytes.length / 1e6,
      };
    }),
  );
}
