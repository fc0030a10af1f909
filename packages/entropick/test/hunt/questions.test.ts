// The hunt for false proofs, through the public solve and sweep: the side conditions combined, with stops and resumes.
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { between, oneOf } from '../../../../tooling/testing/awkward-rows.js';
import { scratch } from '../../../../tooling/testing/index.js';
import { isInputError, solve, sweep } from '../../dist/index.js';
import { Answers, keyOf, picksOf } from './answers.js';
import { REFINED } from './dear-variance.js';
import { generator, SEEDS, TIMEOUT } from './judge.js';
import { drawQuestion } from './questions.js';

const file = scratch();
const TOLERANCE = 2e-6;
const near = (value) => expect.closeTo(value, 5);

const picksIn = ({ indices, blocks }) => indices.map((row, i) => ({ row, block: blocks && blocks[i] - 1 }));

function checkSubstitutes(result, chosen, answers) {
  const picks = picksIn(result);
  for (const { positions, loss } of result.members) {
    const { row, block } = picks[positions[0]];
    const leaving = chosen.uses.findIndex((use) => use.unit.includes(row) && use.block === block);
    const kept = chosen.uses.toSpliced(leaving, 1);
    const isSwap = ({ uses, key }) =>
      key !== chosen.key && uses.some((use) => keyOf(picksOf([...kept, use])) === key);
    const best = answers.find(isSwap);
    expect(loss, `the substitute of row ${row}`).toEqual(best ? near(chosen.score - best.score) : null);
  }
}

/** Holds every claim of a result against the answers, which are sorted. */
function check(result, answers, { best = 1, gap = 0 }, { rows }) {
  const { status, objective, bound } = result;
  const finished = ['optimal', 'gap-limit', 'infeasible'].includes(status);
  if (answers.length === 0)
    return expect([status, result.selected]).toEqual([finished ? 'infeasible' : status, null]);
  expect(status).not.toBe('infeasible');
  expect(bound ?? Infinity, 'the bound').toBeGreaterThan(answers[0].score - TOLERANCE);
  if (!finished && objective === null) return;

  const byKey = new Map(answers.map((answer) => [answer.key, answer]));
  const listed = result.alternatives ?? [result];
  const found = listed.map((entry) => byKey.get(keyOf(picksIn(entry))));
  expect(
    listed.map((entry) => entry.objective),
    'feasible, with their scores',
  ).toEqual(found.map((answer) => answer && near(answer.score)));
  expect(new Set(found).size).toBe(found.length);
  expect(result.inputRows).toEqual(picksIn(result).map(({ row }) => (row < rows.length ? row : null)));
  checkSubstitutes(result, found[0], answers);
  if (!finished) return;
  const allowed = (status === 'optimal' ? 0 : gap) + TOLERANCE;
  expect(found.length).toBe(Math.min(best, answers.length));
  found.forEach(({ score }, rank) => expect(score, `rank ${rank}`).toBeGreaterThan(answers[rank].score - allowed));
}

/** Each way to run a question. `judge` gets each result, with the options that it was found under. */
const WAYS = {
  solve: async (options, judge) => judge(await solve(options), options),
  async 'a stop and a resume'(options, judge, next) {
    const checkpoint = file('hunt.checkpoint');
    rmSync(checkpoint, { force: true });
    const first = {
      ...options,
      checkpoint,
      gap: oneOf(next, [0, 0, 0.3, 2]),
      nodeLimit: oneOf(next, [1, 2, 5, 1000]),
    };
    judge(await solve(first), first);
    const second = { ...options, checkpoint, resume: checkpoint, nodeLimit: between(next, 1, 4) };
    judge(await solve(second), second);
    judge(await solve({ ...options, resume: checkpoint }), options);
  },
  async sweep({ size, maxSize, ...options }, judge) {
    if (options.blocks) return judge(await solve(options), options);
    const last = size ?? maxSize;
    const { sizes, results } = await sweep({ ...options, sizes: [last - 1, last] });
    results.forEach((result, i) => judge(result, { ...options, size: sizes[i] }));
  },
};

async function tryQuestion(seed, way) {
  const next = generator(seed);
  const question = drawQuestion(next);
  const answers = new Answers(question);
  const size = answers.fixed.length + question.add;
  const options = {
    ...question.options,
    ...(!question.blocks && { [question.free ? 'maxSize' : 'size']: size }),
    best: oneOf(next, [undefined, undefined, 2, 5]),
    gap: oneOf(next, [undefined, undefined, undefined, 0.2]),
    heuristics: oneOf(next, [undefined, 'off']),
    method: oneOf(next, [undefined, 'cuts']),
    threads: 1,
    ...(question.options.criterion === 'variance' && seed % 2 === 0 && REFINED),
  };
  const allowedBy = ({ size, maxSize }) =>
    answers.ofSizes(maxSize ? Array.from({ length: maxSize }, (_, k) => k + 1) : [size]);
  let status;
  try {
    await WAYS[way](
      options,
      (result, used) => {
        check(result, allowedBy(used), used, question);
        status = result.status;
      },
      next,
    );
    return status;
  } catch (error) {
    if (!isInputError(error)) throw error;
    // Only a question without an answer may be refused.
    const asked = way === 'sweep' ? [{ size: size - 1 }, { size }] : [options];
    if (asked.every((each) => allowedBy(each).length > 0)) throw error;
    return 'refused';
  }
}

test.each(Object.keys(WAYS))(
  'no claim on combined side conditions is false, by %s',
  { timeout: TIMEOUT },
  async (way) => {
    const tally = {};
    const faults = [];
    for (const seed of SEEDS) {
      const verdict = await tryQuestion(seed + 1e6 * way.length, way).catch((error) => {
        faults.push(`seed ${seed}: ${error.message}`);
      });
      tally[verdict] = (tally[verdict] ?? 0) + 1;
    }
    if (process.env.HUNT) console.log(way, tally);
    expect(faults).toEqual([]);
    expect(tally.optimal).toBeGreaterThan(0.4 * SEEDS.length);
  },
);
