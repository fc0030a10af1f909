import type { Region, SiteReport } from '@entropick/core';
import type { Access } from '@entropick/io';
import { guessRange } from '@entropick/io/internal';
import { type Inspection, inspectionOf } from './inspect.js';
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
  /** Where there are distances: a kernel's range to start from, a third of the median distance. */
  suggestedRange?: number;
}

const MOST_PLACES = 6000;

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
    suggestedRange: distance && guessRange(names.list.length, distance),
  };
}
