// From a problem back to the draft that states it.
import type { Catalogue } from '../catalogue.js';
import { differences, type Problem } from '../problem.js';
import { Upload } from '../upload.js';
import { budgetIn } from './budget.js';
import { type Draft, type Entry, Form } from './form.js';
import { AMOUNTS, type Layout } from './layout.js';
import { joinNames } from './name-lists.js';
import { type FieldSpec, optionOf } from './option-fields.js';

function toEntry({ kind }: Pick<FieldSpec, 'kind'>, value: unknown): Entry {
  if (value instanceof Upload || typeof value === 'boolean') return value;
  if (!Array.isArray(value)) return String(value);
  return kind === 'lines' ? value.join('\n') : joinNames(value);
}

/** The one that the command would take. */
function criterionOf(catalogue: Catalogue, problem: Problem, source: string): string {
  const isGiven = (key: string): boolean =>
    catalogue.options.some(
      (option) => (option.countsAs ?? option.key) === key && problem[option.key] !== undefined,
    );
  const suited = catalogue.criteriaFor(source);
  const implied = suited.find(({ options = {} }) =>
    Object.entries(options).some(([key, { implies }]) => implies && isGiven(key)),
  );
  return (problem.criterion as string | undefined) ?? (implied ?? suited[0]).name;
}

/** What no field takes goes among the other options, so nothing is dropped. */
export function draftOf(layout: Layout, problem: Problem): Draft {
  const source = layout.catalogue.sourceOf(problem) ?? 'observations';
  const amount = AMOUNTS.map(([key]) => key).find((key) => problem[key] !== undefined) ?? 'size';
  const criterion = criterionOf(layout.catalogue, problem, source);
  const left: Record<string, unknown> = { ...problem, criterion };
  const draft: Record<string, Entry> = { source, amount, criterion };
  const take = (id: string, option: string, kind: FieldSpec['kind'] = 'text'): void => {
    if (left[option] !== undefined) draft[id] = toEntry({ kind }, left[option]);
    delete left[option];
  };
  take('count', amount);
  // In the form, one number is where a sweep ends.
  if (amount === 'sizes' && /^\d+$/.test(String(draft.count))) draft.count = `${draft.count}..${draft.count}`;
  if (source !== 'factor') take('data', source);
  if (left.range === 'guess') delete left.range;
  const limits = [left.constraint ?? []].flat() as string[];
  const budget = left.costs === undefined ? budgetIn(limits.at(-1)) : undefined;
  if (budget) {
    Object.assign(draft, { costColumn: budget.column, columnBudget: String(budget.amount) });
    left.constraint = limits.length > 1 ? limits.slice(0, -1) : undefined;
  }
  // Each value that is placed may make further fields apply.
  for (let placed = -1; placed < Object.keys(draft).length;) {
    placed = Object.keys(draft).length;
    for (const field of new Form(layout, draft).fields) {
      const option = optionOf(field);
      if (option) take(field.id, option, field.kind);
    }
  }
  if (new Form(layout, draft).criterion.name === criterion) delete left.criterion;
  const extra = JSON.stringify(left);
  return extra === '{}' ? draft : { ...draft, extra };
}

/** The options in which the form's question differs from a problem. A time limit is no part of a question. */
export function changesFrom(problem: Problem, form: Form): string[] {
  const asked = (stating: Form): Problem => {
    try {
      return { ...stating.problem(), timeLimit: undefined };
    } catch {
      // A form with a fault states no question, so it differs from every problem.
      return {};
    }
  };
  // Through a form, the same question is spelled in the same way.
  return differences(asked(new Form(form.layout, draftOf(form.layout, problem))), asked(form));
}
