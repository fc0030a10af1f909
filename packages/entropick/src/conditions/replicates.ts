// How often a design may use a run. Each variable is repeated that often, and its copies are chosen from the first on.
import { InputError, range } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { DESIGN_SOURCES } from '@entropick/io/internal';
import { ascending, lift, type Picked, repeatEach, toPicks } from '../problem/model.js';
import { includedUnits, sideCondition, timesPicked } from './condition.js';

const ONCE = 1;

export const replicates = sideCondition({
  options: {
    replicates: {
      kind: 'whole',
      label: 'Most repeats of a run',
      description: 'How often a run may be made, counting --existing',
      placeholder: 'K',
      least: 1,
      default: ONCE,
      needs: [DESIGN_SOURCES],
    },
  },
  repeats: (options) => options.replicates ?? ONCE,
  read({ replicates: most = ONCE }, setting) {
    const { dataset, reader } = setting;
    const { design, names, existing = [] } = dataset;
    if (!design) return undefined;
    const made = toPicks(design.made ?? []);
    const included = includedUnits(setting).flat();

    /** How often a pick may occur. Runs that were made count against it, unless they are in a block of their own. */
    const allowance = ({ candidate, block }: Picked): number => {
      if (existing.includes(candidate)) return 1;
      if (block !== undefined) return most;
      return Math.max(most - timesPicked(made, candidate), timesPicked(included, candidate));
    };

    return {
      apply(model) {
        const copies = Math.min(most, model.size);
        const total = model.items.length * copies;
        if (
          total > reader.limits.candidates ||
          total * (design.terms.length + model.terms.length) > reader.limits.cells
        )
          throw new InputError(
            say`With replicates there are ${total} candidates, which is past the limit. Lower ${mention('replicates')}.`,
            'replicates',
          );
        const repeated = copies === 1 ? model : repeatEach(model, copies, (item) => item);
        const spent = range(existing.length > 0 ? model.names.length : 0).flatMap((variable) =>
          range(copies)
            .slice(Math.min(...lift(model, [variable]).map(allowance)))
            .map((copy) => variable * copies + copy),
        );
        return {
          ...repeated,
          copies,
          include: ascending(model.include).map((j, i, sorted) => j * copies + i - sorted.indexOf(j)),
          exclude: [...new Set([...repeated.exclude, ...spent])],
          identity: {
            ...model.identity,
            replicates: most,
            others: [...model.identity.others, ...(made.length > 0 ? [{ made: design.made }] : [])],
          },
        };
      },
      check(picks) {
        const overused = picks.filter((pick) => {
          const inBlock = picks.filter(({ block }) => block === pick.block);
          return timesPicked(inBlock, pick.candidate) > allowance(pick);
        });
        return [...new Set(overused.map(({ candidate }) => candidate))].map(
          (j) => say`it makes the run "${names.list[j]}" more often than ${mention('replicates')} allows`,
        );
      },
    };
  },
});
