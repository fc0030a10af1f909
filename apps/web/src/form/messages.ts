// The solver's errors and notes, with each option in them shown as the field that stands for it.
import { type Fix, messageOf, type Part, type Remark } from '@entropick/core';
import { button, element } from '../dom.js';
import { type About, Refusal } from '../problem.js';
import type { Field } from './field.js';
import { joinNames } from './name-lists.js';
import type { ProblemForm } from './problem-form.js';
import { AMOUNTS } from './layout.js';

type Shown = Node | string;

const holds = (form: ProblemForm, option?: string): string | undefined => form.catalogue.find(option)?.input?.holds;
const shortLabel = ({ spec }: Field): string => spec.label.replace(/ \(optional\)$|:.*|, one per line$/, '');
const link = (label: string, action: () => void): HTMLElement => button(`“${label}”`, action, 'link');

function fixButton(field: Field, value: Fix['value']): HTMLElement {
  const text = typeof value === 'string' ? value : joinNames(value);
  const apply = (): void => {
    field.enter(typeof value === 'string' || field.value === undefined ? text : `${field.value}, ${text}`);
    field.focus();
  };
  return button(`${shortLabel(field)}: ${text}`, apply, 'fix');
}

/** Under the code `wrong-role`, a source such as `sites` means another role for the main file, and no second file. */
function fieldOf(form: ProblemForm, option: string, { code }: About): Field | undefined {
  return code === 'wrong-role' && holds(form, option) && option !== form.source
    ? form.field('source')
    : form.fieldFor(option);
}

function showOption(form: ProblemForm, { option, value }: Partial<Fix> & { option: string }, about: About): Shown {
  if (option === 'criterion') {
    const card = form.picker.find(String(value));
    return card ? link(card.title, card.choose) : 'the goal';
  }
  const amount = AMOUNTS.find(([key]) => key === option && key !== 'size');
  if (amount) return link(amount[1], () => form.field('amount').enter(option));
  const field = fieldOf(form, option, about);
  if (field?.spec.id === 'source') return link(holds(form, option)!, () => field.enter(option));
  if (field?.spec.id === 'data') return `“${holds(form, form.source)}”`;
  if (field) return value === undefined ? link(shortLabel(field), () => field.focus()) : fixButton(field, value);
  return `“${form.catalogue.find(option)?.label ?? option}”${value === undefined ? '' : ` ${value}`}`;
}

/** A message without parts, such as one that an earlier release stored, is shown as its text. */
export function reword(form: ProblemForm, text: string, about: About): Shown[] {
  if (!about.parts) return [text];
  const show = (part: Part): Shown => {
    if (typeof part === 'string') return part;
    return 'filled' in part ? part.filled : showOption(form, part, about);
  };
  const shown = [...(about.severity === 'warning' ? ['Warning: '] : []), ...about.parts.map(show)];
  // After a button that fills its line, a full stop would stand alone.
  return shown.at(-1) === '.' && shown.at(-2) instanceof Node ? shown.slice(0, -1) : shown;
}

/** A message about a second file stands under that file. Any other stands beside the field that settles it. */
function placeOf(form: ProblemForm, { option, code, place }: About): Field | undefined {
  if (place && place.option !== form.source) return form.fieldFor(place.option);
  if (code === 'wrong-role' && holds(form, option)) return form.field('source');
  return option === undefined ? undefined : form.fieldFor(option);
}

export function clearMessages(form: ProblemForm, kind?: 'error'): void {
  for (const field of form.fields) field.hush(kind);
  form.picker.messages.replaceChildren();
}

/** Puts an error beside the field that settles it. */
export function showError(form: ProblemForm, error: unknown, focus: boolean): void {
  const about = error instanceof Refusal ? error.about : {};
  const parts =
    error instanceof Refusal
      ? reword(form, error.message, about)
      : [`Entropick failed, and gives no answer: ${messageOf(error)}`];
  if (about.option === 'criterion') {
    form.picker.messages.append(element('p', { className: 'error' }, ...parts));
    if (focus) form.picker.box.querySelector<HTMLElement>(':checked')!.focus();
    return;
  }
  const input = form.source === 'factor' ? 'factor' : 'data';
  const mayBeExtra = about.option !== undefined && form.field('extra').value !== undefined;
  const field = placeOf(form, about) ?? form.field(mayBeExtra ? 'extra' : input);
  field.say('error', ...parts);
  if (focus) field.focus();
}

/** Puts each warning beside the field that settles it, and returns the other remarks. */
export function showWarnings(form: ProblemForm, remarks: readonly Remark[]): Remark[] {
  return remarks.filter((remark) => {
    const field = remark.severity === 'warning' && placeOf(form, remark);
    if (field) field.say('warning', ...reword(form, remark.text, remark));
    return !field;
  });
}
