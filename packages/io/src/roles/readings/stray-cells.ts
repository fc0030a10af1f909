import type { InputError } from '@entropick/core';
import { say } from '@entropick/core/internal';
import type { Notebook } from '../../source/notebook.js';
import { proposeNames } from '../../source/read-options.js';
import type { Profile } from '../../table/profile.js';
import { type Columns, notANumber } from '../../table/table.js';

/** For a column of readings that holds a text. */
export function strayText(table: Columns, column: number, { firstText }: Profile, isSite: boolean): InputError {
  const { line, cell } = firstText!;
  const asGap = proposeNames('na', [cell]);
  const dropping = isSite ? say`; to drop the column, ${proposeNames('ignore', [table.columns[column]])}` : '';
  const cure = /^(n\.?d\.?|bdl|<.*)$/i.test(cell)
    ? say`Write a non-detect with its limit, as in <5, or count it as a gap with ${asGap}.`
    : say`If it marks a gap, add ${asGap}${dropping}.`;
  return notANumber(table, line, column, cell, cure, 'na');
}

export function noteNonDetects(notebook: Notebook, place: string, profiles: readonly Profile[]): void {
  const count = profiles.reduce((sum, { nonDetects }) => sum + nonDetects, 0);
  if (count > 0)
    notebook.note(
      'non-detects',
      `${place}: ${count} non-detect${count > 1 ? 's count as half their' : ' counts as half its'} limit.`,
    );
}
