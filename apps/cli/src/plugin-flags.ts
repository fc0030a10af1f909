import { readProblem } from 'entropick';
import { loadOptionTable, OPTIONS, type OptionTable, YIELDING } from 'entropick/host';

const OWN_FLAGS = [
  '--json',
  '--output',
  '--annotate',
  '--report',
  '--quiet',
  '--verbose',
  '--sizes',
  '--subset',
  '--optimum',
  '--run-sheet',
];

/** A plugin's flags must be known before the command line is parsed. Its modules are named there, or in a problem file. */
export async function tableForWords(words: readonly string[]): Promise<OptionTable> {
  const split = words.flatMap((word) => /^(--[^=]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  const known = (word: string): boolean =>
    OWN_FLAGS.includes(word) || OPTIONS.some(({ key, flag }) => flag === word && !YIELDING.includes(key));
  if (split.every((word) => known(word) || !/^(--|-h$)/.test(word))) return OPTIONS;
  const modules = split.filter((_, i) => split[i - 1] === '--plugin');
  const file = split.find(
    (word, i) =>
      /\.json(\.gz)?$/i.test(word) &&
      !OPTIONS.some(({ flag, value }) => value && flag === split[i - 1]) &&
      split[i - 1] !== '--output',
  );
  // A file that cannot be read is reported later, in its turn.
  const stored = file === undefined ? undefined : await readProblem(file, modules).catch(() => undefined);
  return loadOptionTable([...modules, stored?.plugin ?? []].flat());
}
