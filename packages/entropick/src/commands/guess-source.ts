// What a file of unknown purpose holds. Each reader is tried, and its own verdict counts.
import { type InputError, isInputError, type Remark } from '@entropick/core';
import {
  type Access,
  type DataOptions,
  type Dataset,
  readDataset,
  Reader,
  readSiteNames,
  type Shape,
} from '@entropick/io';
import { firstCells, isFactorial, namedDiagonal } from './table-patterns.js';

export interface Guess {
  /** The option that the file belongs to. */
  source: 'covariance' | 'distances' | 'sites' | 'region' | 'candidates' | 'features' | 'observations';
  /** To follow "since". */
  reason: string;
  /** False where nothing spoke for any role. */
  sure: boolean;
}

interface Trial<T> {
  value?: T;
  error?: InputError;
  columns: Shape['columns'];
  remarks: Remark[];
}

const ITEM_HEADING = /name|item|compound|molecule|site|station|sensor|(^|[\W_])id$/i;

/** The file is `covariance`, and the other options say how it is laid out. */
export async function guessSource(options: DataOptions, access: Access): Promise<Guess> {
  const found = await recognise(options, access);
  return found
    ? { ...found, sure: true }
    : { source: 'observations', reason: 'nothing in it says otherwise', sure: false };
}

async function recognise(
  { covariance: file, ...layout }: DataOptions,
  access: Access,
): Promise<Omit<Guess, 'sure'> | undefined> {
  const attempt = async <T>(read: (reader: Reader) => Promise<T>): Promise<Trial<T>> => {
    const reader = new Reader(access);
    const outcome = await read(reader).then(
      (value) => ({ value }),
      (error) => (isInputError(error) ? { error } : Promise.reject(error)),
    );
    return { ...outcome, columns: reader.shapes[0]?.columns ?? [], remarks: reader.remarks };
  };
  const as = (options: DataOptions): Promise<Trial<Dataset>> =>
    attempt((reader) => readDataset(reader, { ...layout, ...options }));
  const has = ({ columns }: Trial<unknown>, kind: string): boolean =>
    columns.some((column) => column.kind === kind);

  const matrix = await as({ covariance: file });
  if (matrix.value || matrix.error!.option === 'variable')
    return { source: 'covariance', reason: 'it holds a square matrix' };
  if (matrix.error!.option === 'region') return { source: 'region', reason: 'it holds polygons' };
  if (matrix.error!.code === 'not-a-covariance' || matrix.error!.code === 'wrong-role') {
    // At so short a range, any distances give a covariance.
    if ((await as({ distances: file, kernel: 'exponential', range: 1e-100 })).value)
      return { source: 'distances', reason: 'it is square, with zeros on its diagonal' };
  }

  const { value: cells } = await attempt(async (reader) => firstCells(await reader.table(file!, 'file', layout)));
  const diagonal = cells && namedDiagonal(cells);
  if (diagonal)
    return {
      source: 2 * diagonal.filter((value) => !value).length > diagonal.length ? 'distances' : 'covariance',
      reason: 'its rows are named like its columns',
    };

  const [readings, sites] = [
    await as({ observations: file }),
    await attempt((reader) => readSiteNames(reader, file!, layout)),
  ];
  if (sites.remarks.some(({ code }) => code === 'areas')) return { source: 'region', reason: 'it holds polygons' };
  const verdict = [readings.error, ...readings.remarks].find((each) => each?.code === 'wrong-role')?.option;
  const timed = has(readings, 'time');
  const axes = sites.columns.filter(({ kind }) => kind === 'coordinate');
  // An accelerometer's readings have x and y too, but a time for each row and no name.
  const named = sites.columns.some(
    ({ kind, name }) =>
      kind === 'names' && !readings.columns.some((other) => other.name === name && other.kind === 'time'),
  );
  // Nobody chooses among one or two columns.
  const narrow = !timed && readings.columns.filter(({ used }) => used).length <= 2;
  const headed = axes.some(({ name }) => /\p{L}/u.test(name));
  const placed = named ? headed : axes.length > 1 && (headed ? !timed : narrow);
  if ((placed && verdict !== 'long') || verdict === 'sites')
    return { source: 'sites', reason: 'its rows have coordinates' };
  if (verdict === 'covariance') return { source: 'covariance', reason: 'it is square and symmetric' };

  // A factor may well be called "time".
  if (cells && isFactorial(cells)) return { source: 'candidates', reason: 'each column takes a few levels' };
  if (verdict === 'long') return { source: 'observations', reason: 'it has a row for each site and time' };
  if (cells?.columns.length === 1) return { source: 'candidates', reason: 'it has a single column' };
  if (timed) return { source: 'observations', reason: 'it has a column of times' };
  const itemised = readings.columns.some(
    ({ used, kind, name }) => !used && kind !== 'counter' && ITEM_HEADING.test(name),
  );
  if (itemised && !readings.remarks.some(({ code }) => code === 'transposed')) {
    if (has(await as({ features: file }), 'names'))
      return { source: 'features', reason: 'each row has a name and numbers' };
  }
  return undefined;
}
