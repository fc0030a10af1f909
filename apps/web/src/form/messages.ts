// The solver's errors and notes name command-line flags. Here each flag becomes the field that stands for it.
import { messageOf, type Remark } from '@entropick/core';
import { button, element } from '../dom.js';
import { Refusal, type Source, SOURCES } from '../problem.js';
import { SOURCE_NAMES } from './data-fields.js';
import type { Field } from './field.js';
import type { ProblemForm } from './problem-form.js';
import { AMOUNTS } from './question-fields.js';

type Part = Node | string;

/** Users' text in quotes, which stays as it is; or a flag, with the word after it. */
const TOKEN = /"[^"]*"|(?<![\w-])--([a-z]+(?:-[a-z]+)*)(?: ("[^"]*"|'[^']*'|[^\s;]*[^\s.,;:)]))?/g;
const PLACEHOLDER = /^(FILE|LIST|NAME(=LEVELS)?|COLUMN|TEXT|[A-Z])$/;
const keyOf = (flag: string): string => flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Whether the word after a flag is a value for it, and not more of the sentence. */
function isValue({ spec, option }: Field, word: string, isOwnValue: boolean): boolean {
  if (
    isOwnValue ||
    spec.kind === 'file' ||
    spec.kind === 'switch' ||
    option === null ||
    /\b(TIME|SITE|VALUE|B)\b/.test(word)
  )
    return false;
  return /^["']|^-?\d|,/.test(word) || (spec.choices ?? []).some(([value]) => value === word);
}

function flagParts(
  form: ProblemForm,
  flag: string,
  word: string | undefined,
  opens: boolean,
  aboutRole: boolean,
): Part[] {
  const key = keyOf(flag);
  const rest =
    word === undefined || PLACEHOLDER.test(word) ? [] : [opens && word.startsWith('"') ? ` (${word})` : ` ${word}`];
  const criterion = key === 'criterion' && word ? form.picker.find(word) : undefined;
  if (criterion) return [button(`“${criterion.title}”`, criterion.choose, 'link')];
  if (key === 'criterion') return ['the goal', ...rest];
  const otherRole = aboutRole && key !== form.source && SOURCES.includes(key as Source);
  const field = otherRole ? form.field('source') : form.fieldFor(key);
  if (field?.spec.id === 'source')
    return [button(`“${SOURCE_NAMES[key as Source]}”`, () => field.enter(key), 'link'), ...rest];
  if (field?.spec.id === 'data') return [`“${SOURCE_NAMES[form.source]}”`, ...rest];
  const named = field ?? form.fields.find(({ option }) => option === key);
  if (!named) return [`the option ${key}`, ...rest];
  const label = named.spec.label.replace(/ \(optional\)$|:.*|, one per line$/, '');
  if (!field) return [`“${label}”`, ...rest];
  if (!word || !isValue(field, word, opens)) return [button(`“${label}”`, () => field.focus(), 'link'), ...rest];
  const value = field.spec.kind === 'text' && word.startsWith('"') ? word : word.replace(/^(["'])(.*)\1$/, '$2');
  const addsUp = ['ignore', 'keep', 'na', 'exclude'].includes(key) && field.value !== undefined;
  const apply = (): void => {
    field.enter(addsUp ? `${field.value}, ${value}` : value);
    field.focus();
  };
  return [button(`${label}: ${value}`, apply, 'fix')];
}

/** Under the code `wrong-role`, a flag such as --sites means another role for the main file, and no second file. */
export function reword(form: ProblemForm, text: string, code?: string): Part[] {
  const known = new Set([
    ...form.fields.map(({ option }) => option),
    ...SOURCES,
    ...AMOUNTS.map(([key]) => key),
    'criterion',
  ]);
  const parts: Part[] = [];
  let at = 0;
  for (const { 0: whole, 1: flag, 2: word, index } of text.matchAll(TOKEN)) {
    if (!flag || !known.has(keyOf(flag))) continue;
    // A message that opens with a flag is about the value that it has already.
    parts.push(
      text.slice(at, index),
      ...flagParts(form, flag, word, /^(Warning: )?$/.test(text.slice(0, index)), code === 'wrong-role'),
    );
    at = index + whole.length;
  }
  // After a button that fills its line, a full stop would stand alone.
  return at > 0 && text.slice(at) === '.' ? parts : [...parts, text.slice(at)];
}

function placeOf(form: ProblemForm, { option, code }: { option?: string; code?: string }): Field | undefined {
  if (code === 'wrong-role' && SOURCES.includes(option as Source)) return form.field('source');
  return option === undefined ? undefined : form.fieldFor(option);
}

export function clearMessages(form: ProblemForm, kind?: 'error'): void {
  for (const field of form.fields) field.hush(kind);
  form.picker.messages.replaceChildren();
}

/** Puts an error beside the field that settles it. */
export function showError(form: ProblemForm, error: unknown, focus: boolean): void {
  const refusal = error instanceof Refusal ? error : undefined;
  const parts = refusal
    ? reword(form, refusal.message, refusal.code)
    : [`Entropick failed, and gives no answer: ${messageOf(error)}`];
  if (refusal?.option === 'criterion') {
    form.picker.messages.append(element('p', { className: 'error' }, ...parts));
    if (focus) form.picker.box.querySelector<HTMLElement>(':checked')!.focus();
    return;
  }
  const unplaced =
    refusal?.option !== undefined && form.field('extra').value !== undefined
      ? 'extra'
      : form.source === 'factor'
        ? 'factor'
        : 'data';
  const field = (refusal && placeOf(form, refusal)) ?? form.field(unplaced);
  field.say('error', ...parts);
  if (focus) field.focus();
}

/** Puts each warning beside the field that settles it, and returns the other remarks. */
export function showWarnings(form: ProblemForm, remarks: readonly Remark[]): Remark[] {
  return remarks.filter((remark) => {
    const field = remark.text.startsWith('Warning: ') && placeOf(form, remark);
    if (field) field.say('warning', ...reword(form, remark.text, remark.code));
    return !field;
  });
}
