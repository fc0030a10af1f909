// After any input is read: what looks wrong in its numbers. A doubt changes nothing, and says how to settle it.
import { listed } from '@entropick/core';
import { mention, type Phrase, say } from '@entropick/core/internal';
import { layoutOf, type NameList, proposeNames, type ReadOptions } from '../source/read-options.js';
import { Reader } from '../source/reader.js';
import { Names } from '../table/names.js';
import { quoted } from '../table/numbers.js';
import { combinations } from './combinations.js';
import type { Check, Evidence } from './evidence.js';
import { atOrigin, farSites } from './far-sites.js';
import { featuresOnOtherScale, highLimits, sitesInOtherUnit, sitesOnOtherScale } from './scales.js';
import { constants, ramps } from './series.js';
import { codesAsFeatures, codesAsSlopes, responses } from './unlike-columns.js';

export interface DoubtOptions extends ReadOptions {
  readonly exclude?: NameList;
  readonly targets?: NameList;
}

/** What a check doubts. A name that an earlier check has doubted is not doubted again, so the surer checks come first. */
const CHECKS: Record<'row' | 'column', readonly Check[]> = {
  row: [atOrigin, farSites],
  column: [
    sitesInOtherUnit,
    highLimits,
    constants,
    ramps,
    combinations,
    responses,
    codesAsSlopes,
    codesAsFeatures,
    sitesOnOtherScale,
    featuresOnOtherScale,
  ],
};

/** A longer list is no advice that anyone would type. */
const MOST_PROPOSED = 12;

/** The option that leaves them out, and what it takes. A matrix has no columns to ignore. */
function removalOf(
  kind: keyof typeof CHECKS,
  doubted: readonly string[],
  { places, sites }: Evidence,
  names: Names,
): [option: string, items: readonly string[]] {
  if (kind === 'column') return [sites?.[0].rows === 0 ? 'exclude' : 'ignore', doubted];
  const lines = places!.lines;
  return lines ? ['skipLines', doubted.map((name) => String(lines[names.find(name)!]))] : ['exclude', doubted];
}

export async function raiseDoubts(
  reader: Reader,
  evidence: Evidence,
  names: Names,
  options: DoubtOptions,
): Promise<void> {
  const { isKept } = layoutOf(options);
  const named = async (option: 'exclude' | 'targets'): Promise<string[]> =>
    (await names.resolve(reader, options[option], option, Infinity)).map((j) => names.list[j]);
  const seen = new Set(
    reader.remarks.flatMap(({ code, candidates = [] }) => candidates.map((name) => `${code} ${name}`)),
  );
  for (const kind of ['row', 'column'] as const)
    for (const doubt of CHECKS[kind].flatMap((check) => check(evidence, names.list))) {
      if (doubt.names.length === 0) continue;
      const isExcludable = kind === 'row' || removalOf(kind, [], evidence, names)[0] === 'exclude';
      const settled = new Set([
        ...(isExcludable ? await named('exclude') : []),
        ...(doubt.suitsTargets ? await named('targets') : []),
      ]);
      const doubted = doubt.names.filter(
        (name) => !isKept(name) && !settled.has(name) && !seen.has(`doubtful-${kind} ${name}`),
      );
      if (doubted.length === 0) continue;
      for (const name of doubted) seen.add(`doubtful-${kind} ${name}`);
      const [option, items] = removalOf(kind, doubted, evidence, names);
      const offer = (key: string, list: readonly string[]): Phrase =>
        list.length > MOST_PROPOSED ? mention(key) : proposeNames(key, list);
      const [are, them] = doubted.length > 1 ? ['are', 'them'] : ['is', 'it'];
      reader.warn(
        `doubtful-${kind}`,
        say`${evidence.place}: ${listed(doubted.map(quoted), 4)} ${doubt.cause(are)}. ${doubt.cure ? say`${doubt.cure} ` : ''}Leave ${them} out with ${offer(option, items)}, or confirm ${them} with ${offer('keep', doubted)}.`,
        option,
        kind === 'row' || evidence.sites ? doubted : undefined,
      );
    }
}
