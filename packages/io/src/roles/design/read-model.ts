// What --model, --code, --parameters and --family make of the candidates.
import { parseFormula } from '../../language/formula.js';
import { DEFAULTS } from '../../source/defaults.js';
import type { NameList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { requireColumn } from '../../table/headings.js';
import { type CodedModel, codedModel, helmert, inCodedUnits, rescaled, spansSame } from './coding.js';
import { findMixture } from './mixture.js';
import { type Covariates, type ModelColumn, modelColumns } from './model.js';
import { namedModel, POLYNOMIAL_MODELS, quadraticTerms } from './named-model.js';
import { type Family, type Guesses, nonlinearModel } from './nonlinear.js';

export interface ModelOptions {
  readonly model?: string;
  readonly code?: boolean;
  readonly parameters?: NameList;
  readonly family?: Family;
  readonly prior?: Source;
}

export interface Model {
  /** The candidates in the units that the model takes. */
  readonly settings: Covariates;
  columnsOn(settings: Covariates): ModelColumn[];
  coded(): CodedModel;
  /** Its terms add up to a constant, though none is one. */
  readonly spansConstant?: boolean;
  readonly guesses?: Guesses;
  /** Under a family that weights the runs: what each row was multiplied by. */
  rootWeight?(candidate: number): number;
}

async function withGuesses(reader: Reader, settings: Covariates, options: ModelOptions): Promise<Model> {
  const { guesses, columnsOn, rootWeightOn } = await nonlinearModel(reader, settings.table, options);
  const coded = (): CodedModel => {
    const columns = columnsOn(settings).map((column) => rescaled(column, settings.rows.length, false));
    return codedModel(
      columns,
      columns.map(({ unit }) => unit),
    );
  };
  const rootWeight = guesses.family === 'gaussian' ? undefined : rootWeightOn(settings);
  return { settings, columnsOn, coded, guesses, rootWeight };
}

/** `used` are the columns that a named model, or a dot, stands for. The first `offered` rows are not in place. */
export async function readModel(
  reader: Reader,
  candidates: Covariates,
  used: readonly number[],
  offered: number,
  options: ModelOptions,
): Promise<Model> {
  const { model = DEFAULTS.model, code, parameters, prior } = options;
  if (parameters !== undefined)
    return withGuesses(reader, code ? inCodedUnits(candidates, offered) : candidates, options);
  const { table, rows } = candidates;
  const isPolynomial = POLYNOMIAL_MODELS.includes(model);
  // A prior is for the usual terms, and makes them estimable.
  const mixture =
    isPolynomial && prior === undefined
      ? findMixture(
          candidates,
          used.filter((j) => !candidates.isText(j)),
        )
      : undefined;
  const formula = model.includes('~')
    ? parseFormula(
        model,
        used.map((j) => table.columns[j]),
        reader.limits,
        (names) =>
          quadraticTerms(
            candidates,
            names.map((name) => requireColumn(table, name, 'model')),
            reader,
          ),
      )
    : namedModel(model, candidates, used, reader, mixture);
  const inUnits = inCodedUnits(candidates, offered, mixture);
  const settings = code ? inUnits : candidates;
  const columnsOn = (on: Covariates): ModelColumn[] => modelColumns(formula, on, reader.limits.terms);

  /** Coding the factors may change a model, as it does ~ log(x). Then its columns are coded in their place. */
  const coded = (): CodedModel => {
    const own = modelColumns(formula, settings, reader.limits.terms, helmert);
    const onFactors = own.some(({ isFitted }) => isFitted)
      ? undefined
      : modelColumns(formula, inUnits, reader.limits.terms, helmert);
    if (onFactors && (isPolynomial || spansSame(own, onFactors, rows.length))) return codedModel(onFactors);
    const isCategorical = ({ isPlain, reads }: ModelColumn): boolean =>
      isPlain === true && reads.every((j) => candidates.isText(j));
    return codedModel(
      own.map((column) => (isCategorical(column) ? column : rescaled(column, rows.length, formula.intercept))),
    );
  };
  return { settings, columnsOn, coded, spansConstant: formula.spansConstant };
}
