import { isInputError, messageOf, type PluginStatistics, type SearchCounts } from '@entropick/core';

export function emptyCounts(): SearchCounts {
  return { nodes: 0, fathomed: { bound: 0, infeasible: 0, enumerated: 0, purged: 0 }, plugins: {} };
}

export function statisticsOf({ plugins }: SearchCounts, name: string): PluginStatistics {
  if (!Object.hasOwn(plugins, name))
    plugins[name] = { calls: 0, seconds: 0, prunes: 0, fixings: 0, improvements: 0, declined: 0, failures: 0 };
  return plugins[name];
}

export function mergeCounts(parts: readonly SearchCounts[]): SearchCounts {
  const total = emptyCounts();
  for (const { nodes, fathomed, plugins } of parts) {
    total.nodes += nodes;
    for (const key of Object.keys(fathomed) as (keyof typeof fathomed)[]) total.fathomed[key] += fathomed[key];
    for (const [name, { reason, refutation, ...numbers }] of Object.entries(plugins)) {
      const sum = statisticsOf(total, name);
      for (const key of Object.keys(numbers) as (keyof typeof numbers)[])
        sum[key] = (sum[key] ?? 0) + numbers[key]!;
      if (reason) sum.reason = reason;
      if (refutation) recordRefutation(sum, refutation);
    }
  }
  return total;
}

export function recordFailure(statistics: PluginStatistics, reason: string): void {
  statistics.failures++;
  statistics.reason = reason;
}

export function recordRefutation(
  statistics: PluginStatistics,
  refutation: PluginStatistics['refutation'] & object,
): void {
  if (refutation.excess > (statistics.refutation?.excess ?? 0)) statistics.refutation = refutation;
}

/** Times a call into a plugin. A throw is counted, and gives undefined; only bad input ends the search. */
export function guarded<T>(statistics: PluginStatistics, call: () => T): T | undefined {
  const began = performance.now();
  statistics.calls++;
  try {
    return call();
  } catch (error) {
    if (isInputError(error)) throw error;
    recordFailure(statistics, messageOf(error));
    return undefined;
  } finally {
    statistics.seconds += (performance.now() - began) / 1000;
  }
}
