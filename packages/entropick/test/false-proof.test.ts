import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch, TRAP } from '../../../tooling/testing/index.js';
import { certifier } from '../src/certificate/writing.js';
import { solve } from '../src/index.js';
import { formulate } from '../src/problem/formulation.js';
import { readQuestion } from '../src/problem/question.js';

const path = scratch()('proof.jsonl');

test('an "optimal" that the certificate\'s search refutes is a fault of ours, and nothing is written', async () => {
  const write = certifier(formulate(await readQuestion({ covariance: TRAP }), 2), path, {});
  const error = await write(await solve({ covariance: TRAP, size: 2, include: '1' })).catch((thrown) => thrown);
  expect([error.name, error.message, existsSync(path)]).toEqual([
    'Error',
    expect.stringMatching(/found 2, 3, .* The proof was false/),
    false,
  ]);
});
