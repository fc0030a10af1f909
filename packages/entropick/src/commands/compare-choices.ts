// The ways of searching that `compare` tries on one problem.
import { splitSettings } from '@entropick/core/internal';
import { withDefaults } from '../options/options.js';
import { splitNames } from '../options/validate.js';
import type { Formulation } from '../problem/formulation.js';
import { applicableProviders } from '../run/root-bounds.js';

export interface Choice {
  /** As it was typed. "linx+factorization" is both at once. */
  provider: string;
  search: string;
  /** Null for the providers' own choice. */
  branch: string | null;
  method: string;
}

export const usesCuts = (method: string): boolean => ['auto', 'cuts'].includes(splitSettings(method).name);

/** Every combination of the question's lists. Of several methods, one that does without cuts runs only once. */
export function choicesFor(formulation: Formulation): Choice[] {
  const { search: options } = formulation.question;
  const methods = splitNames(options.method ?? 'cuts');
  const branches = options.branch === undefined ? [null] : splitNames(options.branch);
  const searches = splitNames(withDefaults(options).search);
  const applicable = options.bound === undefined && methods.length === 1 ? applicableProviders(formulation) : [];
  const providers = applicable.length > 0 ? applicable : splitNames(options.bound ?? 'auto');
  return methods.flatMap((method) =>
    methods.length > 1 && !usesCuts(method)
      ? { provider: 'auto', search: searches[0], branch: null, method }
      : providers.flatMap((provider) =>
          searches.flatMap((search) => branches.map((branch) => ({ provider, search, branch, method }))),
        ),
  );
}

export const describeChoice = ({ provider, search, branch, method }: Choice): string =>
  usesCuts(method) ? [provider, search, branch ?? [], method === 'cuts' ? [] : method].flat().join(', ') : method;
