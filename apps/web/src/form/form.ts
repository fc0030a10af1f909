// The form that a draft makes, and the problem that the form states. Nothing here is stored: all is derived.
import type { PluginListing } from 'entropick';
import type { Guess, Preview } from 'entropick/host';
import type { Problem } from '../problem.js';
import { Refusal } from '../refusal.js';
import type { Upload } from '../upload.js';
import { budgetLimit, COST_HEADING } from './budget.js';
import { AMOUNTS, FIRST_GOALS, type Layout } from './layout.js';
import { typedNumber } from './numbers.js';
import { type FieldSpec, optionOf } from './option-fields.js';

export type Entry = string | boolean | Upload;
/** What the user has entered, by the field's id, and the goal under `criterion`. A guess or a default is never in it. */
export type Draft = Readonly<Record<string, Entry | undefined>>;

/** What the solver has found in the draft's files. */
export interface Findings {
  readonly guess?: Guess;
  readonly preview?: Preview;
}

/** A sweep's sizes may be typed as "12", "4 to 12" or "4..12". */
function sizesOf(count: unknown, { terms, included }: Partial<Preview> = {}): string {
  if (typeof count !== 'number') return String(count).replace(/\s*(?:-|–|to)\s*/g, '..');
  return `${Math.min(count, Math.max(terms?.length ?? 1, (included ?? 0) + 1))}..${count}`;
}

export class Form {
  readonly source: string;
  readonly criteria: readonly PluginListing[];
  readonly criterion: PluginListing;
  /** Those that apply. */
  readonly fields: readonly FieldSpec[] = [];

  constructor(
    readonly layout: Layout,
    readonly draft: Draft,
    readonly findings: Findings = {},
  ) {
    this.source = (draft.source as string | undefined) ?? findings.guess?.source ?? 'observations';
    this.criteria = layout.catalogue.criteriaFor(this.source);
    const named = (wanted: unknown): PluginListing | undefined => this.criteria.find(({ name }) => name === wanted);
    this.criterion = named(draft.criterion) ?? named(FIRST_GOALS[this.source]) ?? this.criteria[0];
    const has = (option: string): boolean =>
      option === this.source ||
      this.fields.some(
        (field) => [field.id, optionOf(field)].includes(option) && this.valueOf(field) !== undefined,
      );
    const situation = {
      source: this.source,
      criterion: this.criterion,
      hasAmounts: this.columnsOf(['numbers']).length > 0,
      has,
    };
    // A field may need another, which may need a third. Those that have values are the first to count.
    const all = [layout.file, ...layout.data, ...layout.question];
    this.fields = all.filter(({ id }) => draft[id] !== undefined);
    for (let round = 0; round < 4; round++) this.fields = all.filter((field) => field.when?.(situation) !== false);
  }

  field(id: string): FieldSpec | undefined {
    return this.fields.find((field) => field.id === id);
  }

  /** The field that sets an option now, if there is one. */
  fieldFor(option: string): FieldSpec | undefined {
    if (AMOUNTS.some(([key]) => key === option)) return this.field('count');
    const own = this.fields.find((field) => optionOf(field) === option) ?? this.field(option);
    if (own) return own;
    if (option === this.source) return this.layout.file;
    return this.layout.catalogue.find(option)?.input && this.field('source');
  }

  /** The columns of these kinds, in the tables with a row for each candidate. */
  columnsOf(kinds: readonly string[]): string[] {
    const { shapes = [], attributes = [] } = this.findings.preview ?? {};
    const columns = shapes.flatMap((shape) =>
      shape.columns.filter(
        ({ name }) => ['sites', 'candidates', 'features'].includes(shape.role) || attributes.includes(name),
      ),
    );
    return [...new Set(columns.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))];
  }

  /** What the field shows: the user's entry, or else what stands in for one. */
  entryOf({ id, initial }: FieldSpec): Entry | undefined {
    if (id === 'source') return this.source;
    if (id === 'costColumn')
      return this.draft[id] ?? this.columnsOf(['numbers']).find((name) => COST_HEADING.test(name));
    return this.draft[id] ?? initial;
  }

  /** As the problem takes it; undefined when empty. What is no number is left for the solver to refuse. */
  valueOf(field: FieldSpec): unknown {
    const entry = this.entryOf(field);
    if (typeof entry === 'boolean') return entry === (field.initial === true) ? undefined : entry;
    if (typeof entry !== 'string') return entry;
    const text = entry.trim();
    if (text === '') return undefined;
    if (field.kind === 'lines')
      return text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    const isNumeric = field.kind === 'number' || this.layout.catalogue.find(optionOf(field))?.kind === 'number';
    return (isNumeric ? typedNumber(text) : undefined) ?? text;
  }

  /** All that bears on how the files are read. */
  reading(): Problem {
    return { ...this.stated((field) => !field.quiet), ...this.extras() };
  }

  /** The whole question. Throws a Refusal where something is missing. */
  problem(): Problem {
    const problem = this.stated(() => true);
    const [amount, count] = [this.value('amount') as string, this.value('count')];
    if (count !== undefined) problem[amount] = amount === 'sizes' ? sizesOf(count, this.findings.preview) : count;
    else if (problem.blocks === undefined) throw new Refusal('Say how many to choose.', 400, { option: 'size' });
    const [budget, column] = [this.value('columnBudget'), this.value('costColumn') as string | undefined];
    if (budget !== undefined) {
      if (typeof budget !== 'number')
        throw new Refusal('The budget must be an amount, such as 40,000.', 400, { option: 'columnBudget' });
      if (!column) throw new Refusal('Say which column holds the costs.', 400, { option: 'costColumn' });
      problem.constraint = [...((problem.constraint ?? []) as string[]), budgetLimit(column, budget)];
    }
    return { ...problem, ...this.extras() };
  }

  private value(id: string): unknown {
    const field = this.field(id);
    return field && this.valueOf(field);
  }

  private stated(counts: (field: FieldSpec) => boolean): Record<string, unknown> {
    const { source } = this;
    const problem: Record<string, unknown> = source === 'factor' ? {} : { [source]: this.draft.data };
    for (const field of this.fields.filter(counts)) {
      const [option, value] = [optionOf(field), this.valueOf(field)];
      if (option && value !== undefined) problem[option] = value;
    }
    if (problem[source] === undefined) {
      const text = source === 'factor' ? 'Type at least one factor.' : 'Choose a file, or take an example.';
      throw new Refusal(text, 400, { option: source, code: 'empty' });
    }
    if (problem.kernel !== undefined && problem.fit === undefined) problem.range ??= 'guess';
    problem.criterion = this.criterion.name;
    return problem;
  }

  private extras(): Problem {
    try {
      const extras = JSON.parse((this.value('extra') as string | undefined) ?? '{}');
      if (extras?.constructor === Object) return extras;
    } catch {
      // The refusal below says what is expected.
    }
    throw new Refusal('The other options must be a JSON object, such as {"seed": 1}.', 400, { option: 'extra' });
  }
}
