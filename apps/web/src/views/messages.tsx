// The solver's errors and notes, with each option in them shown as the field that stands for it.
import type { Fix, Part, Remark } from '@entropick/core';
import type { ComponentChild, JSX } from 'preact';
import type { Form } from '../form/form.js';
import { AMOUNTS } from '../form/layout.js';
import { joinNames } from '../form/name-lists.js';
import type { FieldSpec } from '../form/option-fields.js';
import type { About } from '../refusal.js';
import { enter } from '../state/drafting.js';
import type { Page } from '../state/page.js';
import { Button, focusField } from './dom.js';

export interface Message {
  /** The id of the field that it stands under, or `criterion`. Without one, it goes under the preview. */
  readonly place?: string;
  readonly kind: 'error' | 'warning' | 'note';
  readonly text: string;
  readonly about: About;
}

const GUESSED_ROLE =
  'Nothing in the file says what it is, so its columns count as the candidates. To choose among its rows, change this.';

const holds = ({ layout }: Form, option?: string): string | undefined =>
  layout.catalogue.find(option)?.input?.holds;
export const shortLabel = ({ label }: { label: string }): string =>
  label.replace(/ \(optional\)$|:.*|, one per line$/, '');

const link = (label: string, act: () => void): JSX.Element => (
  <Button look="link" onClick={act}>
    “{label}”
  </Button>
);

function fixButton(page: Page, field: FieldSpec, value: Fix['value']): JSX.Element {
  const text = typeof value === 'string' ? value : joinNames(value);
  const apply = (): void => {
    const before = page.state.draft[field.id];
    const typed = typeof value === 'string' || !before ? text : `${before}, ${text}`;
    enter(page, { [field.id]: field.kind === 'switch' ? text === 'true' : typed });
    focusField(field.id);
  };
  return (
    <Button look="fix" onClick={apply}>
      {field.kind === 'switch' && text === 'true' ? shortLabel(field) : `${shortLabel(field)}: ${text}`}
    </Button>
  );
}

function showOption(
  page: Page,
  { option, value }: Partial<Fix> & { option: string },
  { code }: About,
): ComponentChild {
  const { form } = page;
  if (option === 'criterion') {
    const goal = form.criteria.find(({ name }) => name === value);
    return goal
      ? link(goal.goal ?? goal.name, () => (enter(page, { criterion: goal.name }), focusField(`goal-${goal.name}`)))
      : 'the goal';
  }
  const amount = AMOUNTS.find(([key]) => key === option && key !== 'size' && key !== form.draft.amount);
  if (amount) return link(amount[1], () => enter(page, { amount: option }));
  // Under this code, a source such as `sites` means another role for the main file, and no second file.
  const isRole = code === 'wrong-role' && holds(form, option) && option !== form.source;
  const field = isRole ? form.field('source') : form.fieldFor(option);
  if (field?.id === 'source') return link(holds(form, option)!, () => enter(page, { source: option }));
  if (field?.id === 'data') return `“${holds(form, form.source)}”`;
  if (field)
    return value === undefined
      ? link(shortLabel(field), () => focusField(field.id))
      : fixButton(page, field, value);
  return `“${form.layout.catalogue.find(option)?.label ?? option}”${value === undefined ? '' : ` ${value}`}`;
}

/** A message without parts, such as one that an earlier release stored, is shown as its text. */
export function reword(page: Page, text: string, about: About): ComponentChild[] {
  if (!about.parts) return [text];
  const show = (part: Part): ComponentChild => {
    if (typeof part === 'string') return part;
    return 'filled' in part ? part.filled : showOption(page, part, about);
  };
  const shown = [...(about.severity === 'warning' ? ['Warning: '] : []), ...about.parts.map(show)];
  // After a button that fills its line, a full stop would stand alone.
  return shown.at(-1) === '.' && typeof shown.at(-2) === 'object' ? shown.slice(0, -1) : shown;
}

/** A message about a second file stands under that file. Any other stands beside the field that settles it. */
function placeOf(form: Form, { option, code, place }: About): string | undefined {
  if (place && place.option !== form.source) return form.fieldFor(place.option)?.id;
  if (code === 'wrong-role' && holds(form, option)) return 'source';
  if (option === 'criterion') return option;
  return option === undefined ? undefined : form.fieldFor(option)?.id;
}

/** All that the form has to say now. */
export function messagesOf({ state, form }: Page): Message[] {
  const { reading, refusal, notices, guess, draft } = state;
  const error = refusal ?? (reading?.error?.about.code === 'empty' ? undefined : reading?.error);
  const input = form.source === 'factor' ? 'factor' : 'data';
  const elsewhere = error?.about.option !== undefined && draft.extra ? 'extra' : input;
  const ofRemark = (remark: Remark): Message => ({
    place: remark.severity === 'warning' ? placeOf(form, remark) : undefined,
    kind: remark.severity === 'warning' ? 'warning' : 'note',
    text: remark.text,
    about: remark,
  });
  const isUnsure = draft.data && draft.source === undefined && guess?.sure === false;
  const own = Object.entries({ ...notices, ...(isUnsure && { source: GUESSED_ROLE }) });
  return [
    ...(error
      ? [
          {
            place: placeOf(form, error.about) ?? elsewhere,
            kind: 'error',
            text: error.message,
            about: error.about,
          } as const,
        ]
      : []),
    ...own.flatMap(([place, text]): Message[] => (text ? [{ place, kind: 'warning', text, about: {} }] : [])),
    // The tables say which lines were skipped.
    ...(reading?.preview?.remarks ?? [])
      .filter(({ code, option }) => code !== 'skipped-rows' || option)
      .map(ofRemark),
  ];
}

export function Messages({
  page,
  messages,
  place,
}: {
  page: Page;
  messages: readonly Message[];
  place: string;
}): JSX.Element {
  return (
    <div id={`${place}-messages`} aria-live="polite">
      {messages
        .filter((message) => message.place === place)
        .map(({ kind, text, about }) => (
          <p class={kind}>{reword(page, text, about)}</p>
        ))}
    </div>
  );
}
