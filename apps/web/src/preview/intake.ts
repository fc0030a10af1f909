import type { SiteReport } from '@entropick/core';
import type { Preview } from 'entropick/host';
import type { Backend } from '../backend/backend.js';
import type { Catalogue } from '../catalogue.js';
import { byId } from '../dom.js';
import type { Choice, Field } from '../form/field.js';
import { forced } from '../form/forcing.js';
import { clearMessages, reword, showError, showWarnings } from '../form/messages.js';
import type { ProblemForm } from '../form/problem-form.js';
import { type Problem, Refusal } from '../problem.js';
import { previewView, summaryOf } from './preview-view.js';

/** The options that bear on what a file seems to hold. */
const LAYOUT = ['sheet', 'variable', 'header', 'delimiter', 'decimal', 'skipLines'];
/** At so short a range any distances give a covariance, so the file can be shown before its range is known. */
const PROVISIONAL_RANGE = 1e-100;
const GUESSED_RANGE =
  'A guess from the layout: a third of the typical distance. The answer depends on it, so give your own, or fit one.';
const GUESSED_ROLE =
  'Nothing in the file says what it is, so its columns count as the candidates. To choose among its rows, change this.';

async function storedProblem(file: File, catalogue: Catalogue): Promise<Problem | undefined> {
  if (!/\.json$/i.test(file.name)) return undefined;
  const value = await new Response(file).json().catch(() => undefined);
  // A table in JSON may have a column named like a source, but it has no size or version beside it.
  const marked = ['formatVersion', 'size', 'add', 'maxSize'].some((key) => typeof value?.[key] === 'number');
  return marked && catalogue.sourceOf(value) ? catalogue.fromStored(value) : undefined;
}

/** Reads the files again whenever the form changes, one reading at a time, and shows what was read. */
export class Intake {
  private turn: Promise<void> = Promise.resolve();
  private waiting = 0;
  /** The main file's name, and whether its role is still ours to infer. */
  private fileName?: string;
  private inferring = true;
  private doubted = false;
  private guessDue = false;
  private suggestedRange?: number;

  constructor(
    private readonly backend: Backend,
    private readonly form: ProblemForm,
  ) {}

  /** Once all that was entered has been read. */
  async settled(): Promise<void> {
    while (this.waiting > 0) await this.turn;
  }

  load(problem: Problem): void {
    this.queue(() => this.adopt(problem));
  }

  changed(field: Field | undefined): void {
    const { form } = this;
    const id = field?.spec.id ?? '';
    if (id === 'source') [this.inferring, field!.hint.textContent] = [false, ''];
    if (id === 'fit' && form.field('range').value === this.suggestedRange) form.field('range').value = undefined;
    if (LAYOUT.includes(id)) this.guessDue = true;
    form.refresh();
    if (field?.spec.quiet) return field.hush('error');
    this.queue(async () => {
      if (field?.spec.kind !== 'file') return;
      await field.takeFile();
      if (id === 'data') await this.takeMain(field.value as File | undefined);
      if (id === 'existing' && field.value && form.field('amount').value === 'size')
        form.field('amount').value = 'add';
    });
  }

  private adopt(problem: Problem): void {
    this.form.load(problem);
    this.form.field('source').hint.textContent = '';
    [this.fileName, this.inferring] = [(this.form.field('data').value as File | undefined)?.name, false];
  }

  private async takeMain(file: File | undefined): Promise<void> {
    const { form } = this;
    const stored = file && (await storedProblem(file, form.catalogue));
    if (stored) return this.adopt(stored);
    // What was said of another file, such as lines to skip, could misread this one.
    if (this.fileName !== undefined && this.fileName !== file?.name)
      form.load({ observations: file, timeLimit: form.field('timeLimit').value });
    // A role that was chosen before there was any file is meant for this one.
    const toldAlready = this.fileName === undefined && !this.inferring && form.source !== 'factor';
    if (this.fileName !== file?.name && !toldAlready) this.inferring = this.guessDue = true;
    this.fileName = file?.name;
  }

  private queue(step: () => unknown): void {
    this.waiting++;
    this.turn = this.turn.then(async () => {
      try {
        await step();
        this.form.refresh();
        if (this.waiting === 1) await this.read();
      } catch (error) {
        this.fail(error);
      } finally {
        this.waiting--;
      }
    });
  }

  private fail(error: unknown): void {
    const { form } = this;
    const { option = '', code } = error instanceof Refusal ? error.about : {};
    clearMessages(form);
    byId('summary').replaceChildren();
    // A fault in the question leaves the data as it was read.
    if (!form.fieldFor(option)?.box.closest('#question-fields')) byId('preview').replaceChildren();
    if (code !== 'empty') showError(form, error, false);
  }

  private async infer(file: unknown): Promise<void> {
    const { form } = this;
    const layout = Object.fromEntries(LAYOUT.map((id) => [id, form.field(id).value]));
    const { source, reason, sure } = await this.backend.guess({ covariance: file, ...layout });
    this.guessDue = false;
    if (!this.inferring) return;
    form.field('source').value = source;
    form.field('source').hint.textContent = sure ? `Inferred, since ${reason}. Change it if that is wrong.` : '';
    this.doubted = !sure;
    form.refresh();
  }

  private async read(): Promise<void> {
    const { form } = this;
    const file = form.field('data').value;
    if (file) byId('summary').textContent = 'Reading…';
    if (file && this.inferring && this.guessDue) await this.infer(file);
    const problem = form.read(false);
    const lacksRange = problem.kernel !== undefined && problem.range === undefined && problem.fit === undefined;
    const preview = await this.backend.preview(lacksRange ? { ...problem, range: PROVISIONAL_RANGE } : problem);
    const range = form.field('range');
    if (lacksRange && range.value === undefined && form.field('fit').value === undefined)
      range.value = this.suggestedRange = preview.suggestedRange;
    clearMessages(form);
    if (range.value !== undefined && range.value === this.suggestedRange) range.say('warning', GUESSED_RANGE);
    if (this.inferring && this.doubted) form.field('source').say('warning', GUESSED_ROLE);
    this.offerColumns(preview);
    form.leastSize = Math.max(preview.terms?.length ?? 1, preview.existing.length + 1);
    form.refresh();
    byId('summary').textContent = summaryOf(preview);
    const view = previewView(
      preview,
      showWarnings(form, preview.remarks),
      (remark) => reword(form, remark.text, remark),
      (site) => this.cycle(site, preview),
    );
    byId('preview').replaceChildren(view);
  }

  /** A column that can be a group or a pilot value is in a table with a row per candidate. */
  private offerColumns({ shapes, attributes }: Preview): void {
    const columns = shapes.flatMap((shape) =>
      ['sites', 'candidates', 'features'].includes(shape.role)
        ? shape.columns
        : shape.columns.filter(({ name }) => attributes.includes(name)),
    );
    for (const field of this.form.fields) {
      const { columns: kinds, choices = [] } = field.spec;
      const names = new Set(columns.filter(({ kind }) => kinds?.includes(kind)).map(({ name }) => name));
      if (kinds) field.offer([...choices, ...Array.from(names, (name): Choice => [name, name])]);
    }
  }

  private cycle({ name, role }: SiteReport, { places, existing }: Preview): void {
    const [include, exclude] = [this.form.field('include'), this.form.field('exclude')];
    const how = role === 'included' ? 'out' : role === 'excluded' ? 'free' : 'in';
    const lists = forced({ include: include.value, exclude: exclude.value }, name, how, places!.sites, existing);
    include.value = lists.include;
    exclude.enter(lists.exclude);
  }
}
