import type { Details, Result } from '@entropick/core';
import type { Formulation } from '../problem/formulation.js';

/** The settings of each run that a result names as a substitute, or that sets a runner-up apart. */
export function settingsOf(
  { question, members: groups }: Formulation,
  { members = [], alternatives = [] }: Result,
): Pick<Details, 'settings'> {
  const { design, names } = question.dataset;
  // A substitute that is a group has no settings of its own.
  const named = new Set([
    ...(groups ? [] : members).flatMap(({ substitute }) => substitute ?? []),
    ...alternatives.flatMap(({ selected }) => selected),
  ]);
  const described = [...named].flatMap((name) => {
    const candidate = names.find(name);
    const cells = candidate === undefined ? undefined : design?.run(candidate);
    return cells ? [[name, cells.map((cell, j) => `${design!.columns[j]}=${cell}`).join(', ')]] : [];
  });
  return described.length > 0 ? { settings: Object.fromEntries(described) } : {};
}
