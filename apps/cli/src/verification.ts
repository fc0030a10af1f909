// entropick verify
import { createReadStream, openSync, statSync } from 'node:fs';
import { decimal, InputError, messageOf } from '@entropick/core';
import { Flaw, Unreadable, verify } from '@entropick/verify';
import type { ProblemOptions } from 'entropick';
import { confirmProblem, type Hooks } from 'entropick/host';
import { toCsv } from '@entropick/report';
import { fromSheet, type Presentation } from './presentations.js';

export class Unproven extends Error {}

function open(path: string): AsyncIterable<Uint8Array> {
  if (path === '-') return process.stdin;
  try {
    if (statSync(path).isDirectory()) throw new Error('it is a folder');
    return createReadStream(path, { fd: openSync(path, 'r') });
  } catch (error) {
    throw new InputError(`${path} cannot be read (${messageOf(error).split(',')[0]}). Check the path.`);
  }
}

/** Where there are options, the certificate must be about their problem. */
export async function presentVerification(
  path: string,
  options: ProblemOptions,
  { onStage }: Hooks,
): Promise<Presentation> {
  const hasProblem = Object.keys(options).length > 0;
  let [names, order, due] = [undefined as readonly string[] | undefined, 0, 0];
  const verdict = await verify(open(path), {
    async onClaim(claim) {
      order = claim.covariance.length;
      if (hasProblem) names = await confirmProblem(claim, options);
    },
    onProgress(lines) {
      if (performance.now() < due) return;
      due = performance.now() + 200;
      onStage?.(`${lines.toLocaleString('en')} lines hold`);
    },
  }).catch((error) => {
    if (error instanceof Flaw) throw new Unproven(`${path}, line ${error.line}: ${error.message}.`);
    throw error instanceof Unreadable ? new InputError(`${path}: ${error.message}.`) : error;
  });
  const { status, objective, bound, indices } = verdict;
  const selected = names && indices.map((j) => names![j]).filter(Boolean);
  const sentences = [
    status === 'optimal'
      ? 'The certificate holds: its subset is the best.'
      : 'The certificate holds, but leaves a gap between its subset and its bound.',
    selected
      ? `The subset is ${selected.join(', ')}.`
      : `The subset is ${indices.join(', ')}, of ${order} candidates that count from zero.`,
    `It scores ${objective === null ? 'an unknown amount, since it is nearly singular' : decimal(objective, 7)}, and no allowed subset scores above ${decimal(bound, 7)}.`,
    hasProblem
      ? 'The certificate is about the problem that you gave.'
      : "That is about the matrix in the certificate. To confirm that it is your data's, give your problem's options too.",
  ];
  const csv = (): string =>
    toCsv(['status', 'objective', 'bound', 'indices'], [[status, objective, bound, indices.join(' ')]]);
  return fromSheet({ formatVersion: 1, ...verdict, selected }, [], { title: path, sentences, tables: [] }, csv);
}
