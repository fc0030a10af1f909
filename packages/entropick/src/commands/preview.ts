import type { Region, SiteReport } from '@entropick/core';
import type { Access, Dataset } from '@entropick/io';
import { guessRange } from '@entropick/io/internal';
import { type Inspection, inspectionOf } from './inspect.js';
import { includedUnits } from '../conditions/condition.js';
import { maySample, sampled } from '../grid/sampling.js';
import type { ProblemOptions } from '../options/options.js';
import { readQuestion } from '../problem/question.js';
import { placesOf } from '../result/site-reports.js';

/** What `inspect` gives, but with the candidates counted. */
export interface Preview extends Omit<Inspection, 'candidates'> {
  candidates: number;
  /** The first thousand. */
  names: string[];
  /** The columns that constraints can use. */
  attributes: string[];
  hasCoordinates: boolean;
  /** For a map, unless there are too many. */
  places?: { sites: SiteReport[]; geographic: boolean; region?: Region };
  /** The names of those from --existing. */
  existing: string[];
  /** How many of a subset are settled already, in place or forced in. */
  included: number;
  /** Where the names are only positions: by name, the coordinates or settings that tell the candidate. */
  identities?: Record<string, string>;
  /** Where there are distances: a kernel's range to start from, a third of the median distance. */
  suggestedRange?: number;
}

const MOST_PLACES = 6000;

function identitiesOf({ names, inputRows, coordinates, design, existing = [] }: Dataset): Preview['identities'] {
  const { list } = names;
  const isNumbered = list.every((name, j) => name === String((inputRows?.[j] ?? j) + 1) || existing.includes(j));
  if (!isNumbered || list.length > MOST_PLACES || !(design ?? coordinates)) return undefined;
  const describe = (j: number): string =>
    (design?.run(j).map((cell, k) => `${design.columns[k]}=${cell}`) ?? coordinates!.points[j] ?? []).join(', ');
  return Object.fromEntries(list.map((name, j) => [name, describe(j)]));
}

export async function preview(options: ProblemOptions, access: Access): Promise<Preview> {
  const onSample = maySample(options);
  // A plain sample has too few runs in a whole plot to judge a split plot by.
  const question = await readQuestion(
    onSample ? { ...options, hardToChange: undefined } : options,
    onSample ? sampled(access) : access,
  );
  const { names, design, table, sites, coordinates, region, distance } = question.dataset;
  return {
    ...inspectionOf(question.reader, names.list, design?.terms),
    candidates: design?.onGrid?.isSample
      ? (design.onGrid.grid.count ?? design.onGrid.grid.combinations)
      : names.list.length,
    names: names.list.slice(0, 1000),
    attributes: [...new Set([sites, table].flatMap((holder) => holder?.columns ?? []))],
    hasCoordinates: coordinates !== undefined,
    places:
      coordinates && names.list.length <= MOST_PLACES
        ? { sites: [...placesOf(question, []).values()], geographic: coordinates.geographic, region }
        : undefined,
    existing: (question.dataset.existing ?? []).map((j) => names.list[j]),
    included: includedUnits(question).length,
    identities: identitiesOf(question.dataset),
    suggestedRange: distance && guessRange(names.list.length, distance),
  };
}
