import { type Explanation, sample, seededRandom } from '@entropick/core';
import type { Formulation } from '../problem/formulation.js';
import type { Picked } from '../problem/model.js';

/** The runs that are still to be made, block by block, and at random within each. Whole plots come in a random order too. */
export function runSheetOf(
  { question, wholePlots }: Formulation,
  picks: readonly Picked[],
): Explanation['runSheet'] {
  const { design, existing = [] } = question.dataset;
  if (!design) return undefined;
  const random = seededRandom(question.search.seed ?? 0);
  const shuffled = <T>(items: readonly T[]): T[] => sample(items, items.length, random);
  const planned = picks.filter(({ candidate }) => !existing.includes(candidate));
  const blocks = [...new Set(planned.map(({ block }) => block))].sort((a, b) => a! - b!);
  const ordered = (wholePlots ? shuffled(blocks) : blocks).flatMap((own) =>
    shuffled(planned.filter(({ block }) => block === own)),
  );
  const { columns, cells } = design.typed;
  const ours = (heading: string): string =>
    columns.some((own) => own.toLowerCase() === heading) ? `entropick_${heading}` : heading;
  return {
    columns: [ours('order'), ...(blocks[0] === undefined ? [] : [ours('block')]), ...columns, ours('response')],
    rows: ordered.map(({ candidate, block }, i) => [
      i + 1,
      ...(block === undefined ? [] : [block + 1]),
      ...cells(candidate),
      '',
    ]),
  };
}
