// The hunt for false proofs. HUNT=100 makes it a hundred times as long as in CI, and HUNT_FROM moves its first seed.
import { random } from '../../../../tooling/testing/index.js';
import { isInputError, solve } from '../../dist/index.js';

const SCALE = Number(process.env.HUNT ?? (process.env.ENTROPICK_ALL_TESTS ? 1 : 0.1));
const FIRST = Number(process.env.HUNT_FROM ?? 1);
export const SEEDS = Array.from({ length: 400 * SCALE }, (_, i) => FIRST + i);
export const TIMEOUT = 120_000 * Math.max(1, SCALE);

/** Neighbouring seeds start alike, so the first numbers are thrown away. */
export function generator(seed) {
  const next = random(seed);
  for (let i = 0; i < 3; i++) next();
  return next;
}

/** How the solver did: "refused", "infeasible", "proven", "blurred", "unjudged", or a sentence on what is false. */
async function judge(seed, { draw, searchOptions, run }) {
  const next = generator(seed);
  const { options, choices, rows, score, targetShare } = draw(next);
  const search = searchOptions(next, seed);
  let result;
  try {
    result = await run({ ...options, ...search });
  } catch (error) {
    const caused =
      isInputError(error) &&
      /rank|determine|linear combination|is zero|at least \d+ runs|that vary/.test(error.message);
    return caused ? 'refused' : `it threw: ${error.message}`;
  }
  const { status, alternatives, details, notes } = result;
  const feasible = choices.filter((subset) => rows.every((row) => row.holds(subset)));
  if (details.conflict) {
    const named = rows.filter(({ name }) => details.conflict.includes(name));
    return choices.some((subset) => named.every((row) => row.holds(subset)))
      ? 'the conflict is none'
      : 'infeasible';
  }
  if (!alternatives.every(({ indices }) => rows.every((row) => row.holds(indices)))) return 'a subset breaks a row';
  if (details.decimals !== undefined && !notes.some((note) => note.startsWith('Warning: rounding')))
    return 'no warning';
  if (details.decimals === 0) return 'unjudged';
  // A target that the others determine is left out, and a note must say so.
  if (targetShare < 2e-12)
    return targetShare > 5e-13 || status === 'infeasible' || notes.join().includes('other targets')
      ? 'unjudged'
      : 'a target was dropped silently';
  const scores = feasible.map(score);
  if (scores.some(Number.isNaN)) return 'unjudged';
  const expected = scores
    .filter((value) => value > -Infinity)
    .sort((a, b) => b - a)
    .slice(0, search.best);
  if (status !== (expected.length > 0 ? 'optimal' : 'infeasible'))
    return `${status}, and the best is ${expected[0]}`;
  const tolerance = 1.1 * 10 ** -(details.decimals ?? 6);
  const right = (value, i) =>
    Math.abs(value - alternatives[i]?.objective) <= tolerance &&
    Math.abs(value - score(alternatives[i].indices)) <= tolerance;
  if (alternatives.length !== expected.length || !expected.every(right))
    return `${search.bound ?? search.method} gave ${alternatives.map(({ objective }) => objective)} to ${details.decimals ?? 6} decimals, not ${expected}`;
  if (status === 'infeasible' || details.decimals !== undefined)
    return status === 'infeasible' ? status : 'blurred';
  // With the optimum as the cutoff, a cut that is a little too low at any node on its path loses it.
  const again = await solve({ ...options, ...search, heuristics: 'off', best: 1, cutoff: expected[0] });
  return again.status === 'optimal'
    ? 'proven'
    : `${search.bound ?? search.method} lost the optimum under its cutoff`;
}

/** Judges each seed's problem. Returns the false claims, how often each other verdict came, and what the searches did. */
export async function hunt(label, seeds, plan) {
  const tally = { proven: 0, blurred: 0, infeasible: 0, refused: 0, unjudged: 0 };
  const [faults, results] = [[], []];
  async function run(options) {
    const result = await (plan.run ?? solve)(options);
    results.push({ handedOver: result.handedOver, plugins: result.statistics.plugins });
    return result;
  }
  for (const seed of seeds) {
    const verdict = await judge(seed, { ...plan, run });
    if (verdict in tally) tally[verdict]++;
    else faults.push(`seed ${seed}: ${verdict}`);
  }
  if (process.env.HUNT) console.log(label, tally);
  return { tally, faults, results };
}
