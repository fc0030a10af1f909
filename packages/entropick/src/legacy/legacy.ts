import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf, range, type Result } from '@entropick/core';
import { checkWritable, Reader, writeWhole } from '@entropick/io';
import { schurComplement, withWorkspace } from '@entropick/linalg';
import type { ProblemOptions } from '../options/options.js';
import type { Hooks } from '../run/hooks.js';
import { solveWith } from '../commands/solve.js';
import { validateOptions } from '../options/validate.js';
import { asText, ClassicFiles, type ClassicOptions, type ClassicProblem } from './files.js';
import { ClassicLog } from './log.js';

const NLP_PROVIDERS: Record<string, string[]> = {
  TRACE: ['nlp-trace'],
  DIAG: ['nlp-diagonal'],
  IDENT: ['nlp-identity'],
  OFF: [],
};

function translate(classic: ClassicOptions): Record<string, unknown> {
  return {
    bound: [...(classic.EIG === 'ON' ? ['spectral'] : []), ...NLP_PROVIDERS[classic.NLP]],
    rounding: classic.CPLEX.toLowerCase(),
    purge: classic.UPPER === 'ON',
    search: classic.BRANCH.toLowerCase(),
    rootRounding: classic.INITLO === 'ON',
    feasibility: 'lp',
    heuristics: 'off',
    threads: 1,
  };
}

/** The texts of .H, .C and .A after conditioning on the fixed sites, and those sites' log-determinant. */
function preprocess(
  { n, size, matrix, rows }: ClassicProblem,
  fixed: readonly number[],
  rest: readonly number[],
): { texts: Record<string, string>; offset: number } {
  return withWorkspace((workspace) => {
    const conditioned = workspace.matrix();
    const offset = schurComplement(conditioned, workspace.from(matrix), fixed, rest);
    const reduced = rows.map((row) => [...rest.map((j) => row[j]), fixed.reduce((rhs, j) => rhs - row[j], row[n])]);
    return {
      offset,
      texts: {
        H: asText([[rest.length, size, rows.length]]),
        C: asText(conditioned.toArray()),
        A: asText(reduced),
      },
    };
  });
}

async function readFixed(files: ClassicFiles, n: number): Promise<number[]> {
  const [count, ...fixed] = await files.numbers('F');
  if (count !== fixed.length)
    throw new InputError(
      `${files.stem}.F: the count is ${count}, and ${fixed.length} indices follow. Make them agree.`,
    );
  return files.indices('F', fixed, n);
}

/** Runs the classic file set `stem`.*, as a translation into the ordinary problem. */
export async function legacy(
  stem: string,
  { outDir = dirname(stem), ...limits }: { outDir?: string } & Pick<ProblemOptions, 'timeLimit' | 'nodeLimit'>,
  hooks: Hooks,
): Promise<Result> {
  const files = new ClassicFiles(stem, new Reader());
  const classic = await files.options();
  const original = files.has('OH');
  const problem = await files.problem(original ? 'O' : '');
  const fixed = original ? await readFixed(files, problem.n) : [];
  const rest = range(problem.n).filter((j) => !fixed.includes(j));
  const { texts, offset } = preprocess(problem, fixed, rest);
  const order =
    classic.ORDER === 'ON' ? files.indices('R', await files.numbers('R'), rest.length).map((j) => rest[j]) : rest;
  const [least] = classic.INITFEAS === 'ON' ? await files.numbers('FEAS', 1, 'a lower bound') : [];

  const output = (suffix: string): string => join(outDir, `${basename(stem)}.${suffix}`);
  try {
    mkdirSync(outDir, { recursive: true });
  } catch (error) {
    throw new InputError(`--out-dir ${outDir} cannot be created: ${messageOf(error)}.`);
  }
  checkWritable(output('OUT'));
  const options = validateOptions({
    ...translate(classic),
    ...limits,
    covariance: { name: `${stem}.${original ? 'OC' : 'C'}`, text: asText(problem.matrix) },
    constraints: problem.rows,
    include: fixed.map((j) => j + 1),
    add: problem.size,
    order: order.map((j) => j + 1),
    cutoff: least === undefined || offset === -Infinity ? undefined : least + offset,
  });
  const log = new ClassicLog(classic);
  const onSearch = (): void => {
    if (original) for (const [suffix, text] of Object.entries(texts)) writeWhole(output(suffix), text);
    hooks.onSearch?.();
  };
  const result = await solveWith(options, { ...hooks, onSearch, onEvent: (event) => log.record(event) });
  writeWhole(output('OUT'), log.finish(result));
  return result;
}
