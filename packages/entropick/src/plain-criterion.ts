// An outside criterion may be no more than a score. This gives it the rest of the contract.
import { type AnyCriterion, type Criterion, InputError, type Objective, type Plugin } from '@entropick/core';

const undescribed = new WeakSet<Objective>();

/** False where the objective came without a `condition`, so that no provider can bound it. */
export const describesNodes = (objective: Objective): boolean => !undescribed.has(objective);

export function completePlugin(plugin: Plugin): Plugin {
  if (plugin?.kind !== 'criterion' || typeof plugin.create !== 'function') return plugin;
  const { name, offers = [] } = plugin;
  const noViews = Object.fromEntries([offers].flat().map((kind) => [kind, () => null]));
  const create: Criterion['create'] = (data, workspace) => {
    const objective: Objective = plugin.create(data, workspace);
    if (typeof objective?.score !== 'function')
      throw new InputError(
        `The criterion "${name}" has no score. Its "create" must return { score(subset) }.`,
        'plugin',
      );
    if (objective.condition === undefined) undescribed.add(Object.assign(objective, { condition: () => noViews }));
    return objective;
  };
  const prepare: AnyCriterion['prepare'] = (input) => (plugin.prepare ? plugin.prepare(input) : input);
  // A plugin may be an instance of a class, whose methods need the instance itself.
  const blur = plugin.blur?.bind(plugin);
  return Object.assign(Object.create(Object.getPrototypeOf(plugin)), plugin, { offers, prepare, create, blur });
}
