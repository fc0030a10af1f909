import type { Details, Wording } from '@entropick/core';
import type { Question } from '../problem/question.js';

export function wordingOf(
  { criterion: { words } }: Question,
  details: Details,
  objective: number,
  gap: number | null,
): Wording {
  const gain = details.greedy === undefined ? undefined : words?.gain?.(objective - details.greedy);
  const ruledOut = gap === null ? undefined : words?.gap?.(gap);
  return {
    facts: (words?.facts?.(details) ?? []).map(([label, value]) => [String(label), String(value)]),
    ...(gain !== undefined && { gain }),
    ...(ruledOut !== undefined && { gap: ruledOut }),
  };
}
