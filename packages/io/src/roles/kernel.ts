import { brief, type Fit, flagOf, InputError, isInputError, range, sample, seededRandom } from '@entropick/core';
import { mention, propose, say } from '@entropick/core/internal';
import { DEFAULTS } from '../source/defaults.js';
import { enforce } from '../source/limits.js';
import { layoutOf } from '../source/read-options.js';
import type { Reader } from '../source/reader.js';
import { checkCovariance } from '../statistics/covariance-check.js';
import { fitKernel } from '../statistics/fit.js';
import { kernelCovariance } from '../statistics/kernels.js';
import { quoted } from '../table/numbers.js';
import { numbersOf } from './attributes.js';
import type { DataOptions, Dataset } from './dataset.js';

/** A fit takes some forty eigensolves of the number of sites. Of more than the most, it takes a seeded sample. */
const FITTED_SITES = { least: 6, most: 500 };
/** Ranges this many times apart that fit about equally well are worth a warning. */
const FLAT = 10;

function fitted(reader: Reader, dataset: Dataset, options: DataOptions): Fit {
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
  const distance = (i: number, j: number): number => dataset.distance!(sites[i], sites[j]);
  if (
    values.length < FITTED_SITES.least ||
    values.every((value) => value === values[0]) ||
    values.every((_, i) => distance(0, i) === 0)
  )
    throw new InputError(
      say`${place}: it needs at least ${FITTED_SITES.least} values that differ, at different places, and has ${values.length} values. Give more, or give ${mention('range')} instead.`,
      'fit',
    );
  const { range: reach, variance, nugget, plausible, atLimit } = fitKernel(values, distance, kernel!, options);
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
  return { range: reach, variance, nugget };
}

/** The covariance, from the distances. */
export async function withKernel(reader: Reader, dataset: Dataset, options: DataOptions): Promise<Dataset> {
  const { names, distance, coordinates } = dataset;
  const n = names.list.length;
  enforce(mention('kernel'), 'candidates', n, reader.limits.order);
  const fit = options.fit === undefined ? undefined : fitted(reader, dataset, options);
  const parameters = fit ?? {
    range: options.range!,
    variance: options.variance ?? DEFAULTS.variance,
    nugget: options.nugget ?? DEFAULTS.nugget,
  };
  const places =
    (options.features ?? options.distances) === undefined ? [coordinates!.geographic, coordinates!.points] : [];
  reader.access.record?.([...places, options.kernel, parameters.range, parameters.variance, parameters.nugget]);
  const covariance = kernelCovariance(n, distance!, options.kernel!, parameters);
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
    rankCure: say`A small ${mention('nugget')} makes every size possible.`,
  };
}
