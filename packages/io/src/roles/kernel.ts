import {
  brief,
  type Fit,
  flagOf,
  InputError,
  isInputError,
  range,
  sample,
  seededRandom,
  type Variogram,
} from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { DEFAULTS } from '../source/defaults.js';
import { enforce } from '../source/limits.js';
import { layoutOf, splitList } from '../source/read-options.js';
import type { Reader } from '../source/reader.js';
import { residualOf, withIntercept } from '../statistics/basis.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { guessRange } from '../statistics/guessed-range.js';
import { fitKernel } from '../statistics/fit.js';
import { type Distance, kernelCovariance, stretchedDistance } from '../statistics/kernels.js';
import { variogramOf } from '../statistics/variogram.js';
import { quoted } from '../table/numbers.js';
import { numbersOf } from './attributes.js';
import type { DataOptions, Dataset } from './dataset.js';

/** A fit takes some forty eigensolves of the number of sites. Of more than the most, it takes a seeded sample. */
const FITTED_SITES = { least: 6, most: 500 };
/** Ranges this many times apart that fit about equally well are worth a warning. */
const FLAT = 10;

function fitted(
  reader: Reader,
  dataset: Dataset,
  between: Distance,
  options: DataOptions,
): { fit: Fit; variogram: Variogram } {
  const { fit: heading, transform, kernel } = options;
  const place = say`${mention('fit')} ${quoted(heading!)}`;
  const column = numbersOf(dataset, heading!, 'fit', layoutOf(options).isKept);
  const known = range(column.length).filter((j) => !Number.isNaN(column[j]));
  const low = transform ? known.find((j) => column[j] <= 0) : undefined;
  if (low !== undefined)
    throw new InputError(
      say`${place}: the value of ${quoted(dataset.names.list[low])} is ${column[low]}, which has no logarithm. Correct it, or leave out ${mention('transform')}.`,
      'transform',
    );
  const sites = known.length > FITTED_SITES.most ? sample(known, FITTED_SITES.most, seededRandom(1)) : known;
  const values = sites.map((j) => (transform ? Math.log(column[j]) : column[j]));
  const distance = (i: number, j: number): number => between(sites[i], sites[j]);
  if (
    values.length < FITTED_SITES.least ||
    values.every((value) => value === values[0]) ||
    values.every((_, i) => distance(0, i) === 0)
  )
    throw new InputError(
      say`${place}: it needs at least ${FITTED_SITES.least} values that differ, at different places, and has ${values.length} values. Give more, or give ${mention('range')} instead.`,
      'fit',
    );
  const { values: terms = [], columns: q = 0 } = dataset.trend ?? {};
  const { basis } = withIntercept(
    range(q)
      .slice(1)
      .map((l) => sites.map((j) => terms[j * q + l])),
    sites.length,
  );
  const residuals = residualOf(values, basis);
  if (
    basis.length > 1 &&
    (values.length < basis.length + FITTED_SITES.least - 1 ||
      Math.hypot(...residuals) < 1e-9 * Math.hypot(...values))
  )
    throw new InputError(
      say`${place}: beside the ${basis.length} terms of the ${mention('trend')}, its ${values.length} values leave too little to fit a kernel. Give more, or a simpler trend.`,
      'fit',
    );
  const {
    range: reach,
    variance,
    nugget,
    plausible,
    atLimit,
  } = fitKernel({ residuals, basis }, distance, kernel!, {
    ...options,
    range: options.range === 'guess' ? undefined : options.range,
  });
  const of = known.length > sites.length ? `a sample of ${sites.length} of the ${known.length}` : sites.length;
  reader.note(
    'fit',
    say`${place}: by maximum likelihood from ${of} sites, the ${kernel} kernel has range ${brief(reach)}, variance ${brief(variance)} and nugget ${brief(nugget)}.`,
    'fit',
  );
  const doubt = atLimit
    ? 'the range ran to a limit of the search, so the values show a trend, or no pattern in space'
    : plausible[1] > FLAT * plausible[0] &&
      `the likelihood is flat: ranges from ${brief(plausible[0])} to ${brief(plausible[1])} fit about as well`;
  if (doubt)
    reader.warn(
      'fit',
      say`${place}: ${doubt}. If you know the range, give ${mention('range')}, or try several.`,
      'range',
    );
  const fit = { range: reach, variance, nugget };
  return { fit, variogram: variogramOf(residuals, distance, kernel!, fit) };
}

function guessed(reader: Reader, { names, distance }: Dataset): number {
  // Where all sites are at one place, every range gives the same covariance.
  const reach = guessRange(names.list.length, distance!) ?? 1;
  reader.warn(
    'guessed-range',
    say`the range of ${reach} is a guess: a third of the median distance. It knows nothing of your values, and the choice and its figures depend on it. If you know better, set ${mention('range')}.`,
    'range',
  );
  return reach;
}

/** The distance that the kernel sees. */
function distanceFor(
  reader: Reader,
  { distance, coordinates, features }: Dataset,
  { anisotropy, kernel }: DataOptions,
): Distance {
  if (kernel === 'spherical' && features && features.matrix.columns > 3)
    throw new InputError(
      say`The spherical kernel gives a covariance only in up to three dimensions, and there are ${features.matrix.columns} features. Try ${propose('kernel', 'exponential')}.`,
      'kernel',
    );
  if (anisotropy === undefined) return distance!;
  const parts = splitList(anisotropy).map(Number);
  const [angle, ratio] = parts;
  if (parts.length !== 2 || !Number.isFinite(angle) || !(ratio >= 1e-6 && ratio <= 1))
    throw new InputError(
      say`${mention('anisotropy')} takes the long axis in degrees clockwise from north, and a ratio above 0 and at most 1, such as 30,0.4.`,
      'anisotropy',
    );
  if (coordinates!.points[0]!.length < 2)
    throw new InputError(
      say`${mention('anisotropy')} needs two coordinates, and the sites have one. Leave it out.`,
      'anisotropy',
    );
  reader.access.record?.({ anisotropy: parts });
  return stretchedDistance(coordinates!, angle, ratio);
}

/** The covariance, from the distances. */
export async function withKernel(reader: Reader, dataset: Dataset, options: DataOptions): Promise<Dataset> {
  const { names, coordinates } = dataset;
  const n = names.list.length;
  enforce(mention('kernel'), 'candidates', n, reader.limits.order);
  const distance = distanceFor(reader, dataset, options);
  const { fit, variogram } = options.fit === undefined ? {} : fitted(reader, dataset, distance, options);
  const parameters = fit ?? {
    range: options.range === 'guess' ? guessed(reader, dataset) : options.range!,
    variance: options.variance ?? DEFAULTS.variance,
    nugget: options.nugget ?? DEFAULTS.nugget,
  };
  const places =
    (options.features ?? options.distances) === undefined ? [coordinates!.geographic, coordinates!.points] : [];
  reader.access.record?.([...places, options.kernel, parameters.range, parameters.variance, parameters.nugget]);
  const covariance = kernelCovariance(n, distance, options.kernel!, parameters);
  try {
    // Only distances in a Euclidean space are sure to give a covariance.
    if (options.distances !== undefined)
      await checkCovariance({ place: flagOf('distances'), matrix: covariance, names: [...names.list] }, reader);
  } catch (error) {
    if (!isInputError(error) || error.code !== 'not-a-covariance') throw error;
    throw new InputError(
      say`${mention('distances')}: under the ${options.kernel} kernel at this range they give no covariance, as can happen where they are not straight lines. Try ${propose('kernel', 'exponential')}, a shorter ${mention('range')}, or a ${mention('nugget')}.`,
      'kernel',
      error.code,
    );
  }
  return {
    ...dataset,
    covariance,
    features: undefined,
    fit,
    variogram,
    rankCure: say`A small ${mention('nugget')} makes every size possible.`,
  };
}
