import type { Catalogue } from '../catalogue.js';
import { button, byId } from '../dom.js';
import { type Problem, Refusal } from '../problem.js';
import { CriterionPicker } from './criterion-picker.js';
import { Field, type FieldSpec } from './field.js';
import { AMOUNTS, DEFAULT_SECONDS, FILE_FIELD, layOut } from './layout.js';

function fill(group: HTMLElement, specs: readonly FieldSpec[], moreLabel: string): Field[] {
  const fields = specs.map((spec) => new Field(spec));
  const more = button(
    moreLabel,
    () => (more.ariaExpanded = String(group.classList.toggle('unfolded'))),
    'link more',
  );
  more.ariaExpanded = 'false';
  const boxes = (rare: boolean): HTMLElement[] =>
    fields.filter(({ spec }) => Boolean(spec.rare) === rare).map(({ box }) => box);
  group.append(...boxes(false), more, ...boxes(true));
  return fields;
}

/** A sweep's sizes may be typed as "12", "4 to 12" or "4..12". */
function sizesOf(count: unknown, least: number): string {
  return typeof count === 'number'
    ? `${Math.min(least, count)}..${count}`
    : String(count).replace(/\s*(?:-|–|to)\s*/g, '..');
}

/** The fields, and the way between them and a problem. */
export class ProblemForm {
  readonly fields: Field[];
  readonly picker: CriterionPicker;
  /** Where a sweep starts, unless the user says. */
  leastSize = 1;

  constructor(readonly catalogue: Catalogue) {
    const { data, question } = layOut(catalogue);
    const file = new Field(FILE_FIELD);
    this.picker = new CriterionPicker(catalogue);
    byId('drop').prepend(file.box);
    byId('question-fields').append(this.picker.box);
    this.fields = [
      file,
      ...fill(byId('data-fields'), data, 'More on how to read it'),
      ...fill(byId('question-fields'), question, 'Spacing, groups, costs, limits, runners-up'),
    ];
    this.refresh();
  }

  get source(): string {
    return this.field('source').value as string;
  }

  field(id: string): Field {
    return this.fields.find(({ spec }) => spec.id === id)!;
  }

  /** The field that sets an option now, if there is one. */
  fieldFor(option: string): Field | undefined {
    if (AMOUNTS.some(([key]) => key === option)) return this.field('count');
    const own = this.fields.find((field) => field.option === option && !field.box.hidden);
    if (own) return own;
    if (option === this.source) return this.field('data');
    return this.catalogue.find(option)?.input && this.field('source');
  }

  /** Shows the fields that apply. */
  refresh(): void {
    const { source } = this;
    const has = (option: string): boolean =>
      option === source ||
      this.fields.some((field) => field.option === option && !field.box.hidden && field.value !== undefined);
    const situation = { source, criterion: this.picker.settle(source), has };
    // A field may need one that stands below it, so all are settled twice.
    for (const field of [...this.fields, ...this.fields]) {
      field.box.hidden = field.spec.when?.(situation) === false;
      field.box.classList.toggle('filled', field.value !== undefined);
    }
    this.field('amount').control.querySelector<HTMLOptionElement>('[value=maxSize]')!.disabled =
      !situation.criterion.monotone;
  }

  /** Without `whole`, only what bears on how the files are read. */
  read(whole: boolean): Problem {
    const { source } = this;
    const problem: Problem = source === 'factor' ? {} : { [source]: this.field('data').value };
    for (const { option, value, box, spec } of this.fields)
      if (option && value !== undefined && !box.hidden && (whole || !spec.quiet)) problem[option] = value;
    if (problem[source] === undefined)
      throw new Refusal(
        source === 'factor' ? 'Type at least one factor.' : 'Choose a file, or take an example.',
        400,
        { option: source, code: 'empty' },
      );
    problem.criterion = this.picker.settle(source).name;
    const [amount, count] = [this.field('amount').value as string, this.field('count').value];
    if (whole && count !== undefined) problem[amount] = amount === 'sizes' ? sizesOf(count, this.leastSize) : count;
    else if (whole && problem.blocks === undefined)
      throw new Refusal('Say how many to choose.', 400, { option: 'size' });
    return { ...problem, ...this.extras() };
  }

  /** What no field takes goes among the other options, so nothing is dropped. */
  load(problem: Problem): void {
    const source = this.catalogue.sourceOf(problem) ?? 'observations';
    const amount = AMOUNTS.map(([key]) => key).find((key) => problem[key] !== undefined) ?? 'size';
    const steering: Problem = {
      source,
      amount,
      count: problem[amount],
      data: source === 'factor' ? undefined : problem[source],
    };
    const given: Problem = {
      timeLimit: DEFAULT_SECONDS,
      ...problem,
      ...(source === 'sites' && { sites: undefined }),
    };
    for (const field of this.fields) {
      field.hush();
      field.value = (field.option === null ? steering[field.spec.id] : given[field.option]) ?? field.spec.initial;
    }
    this.picker.load(problem);
    this.refresh();
    const taken = [source, amount, ...this.fields.map(({ option, box }) => !box.hidden && option)];
    if (problem.criterion === this.picker.settle(source).name) taken.push('criterion');
    const left = Object.entries(problem).filter(([key, value]) => value !== undefined && !taken.includes(key));
    this.field('extra').value = left.length > 0 ? JSON.stringify(Object.fromEntries(left)) : undefined;
    this.refresh();
  }

  private extras(): Problem {
    try {
      const extras = JSON.parse((this.field('extra').value as string | undefined) ?? '{}');
      if (extras?.constructor === Object) return extras;
    } catch {
      // The refusal below says what is expected.
    }
    throw new Refusal('The other options must be a JSON object, such as {"seed": 1}.', 400, { option: 'extra' });
  }
}
