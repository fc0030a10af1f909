// One labelled control, with its hint and its messages.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Choice, FieldSpec } from '../form/option-fields.js';
import { enter, type } from '../state/drafting.js';
import { takeFiles } from '../state/files.js';
import type { Page } from '../state/page.js';
import { inTurn } from '../state/reading.js';
import type { Upload } from '../upload.js';
import { Button } from './dom.js';
import { type Message, Messages } from './messages.js';

interface Props {
  readonly page: Page;
  readonly field: FieldSpec;
}
type Shared = { id: string; 'aria-describedby': string; 'aria-invalid'?: 'true' };

function FileControl({ page, field, shared }: Props & { shared: Shared }): JSX.Element {
  const control = useRef<HTMLInputElement>(null);
  const upload = page.state.draft[field.id] as Upload | undefined;
  const showName = (): void => {
    const transfer = new DataTransfer();
    if (upload) transfer.items.add(new File([], upload.name));
    control.current!.files = transfer.files;
  };
  useLayoutEffect(showName, [upload]);
  const take = (): void => {
    takeFiles(page, field.id, [...control.current!.files!]);
    // The control names the draft's file, also where the new one is refused.
    showName();
  };
  return (
    <>
      <input type="file" ref={control} multiple={field.id === 'data'} onChange={take} {...shared} />
      {upload && (
        <Button
          look="link remove"
          aria-label={`Remove: ${field.label}`}
          onClick={() => enter(page, { [field.id]: undefined })}
        >
          Remove
        </Button>
      )}
    </>
  );
}

function ChoiceControl({ page, field, shared }: Props & { shared: Shared }): JSX.Element {
  const { form } = page;
  const value = String(form.entryOf(field) ?? '');
  const choices = [
    ...(field.choices ?? []),
    ...form.columnsOf(field.columns ?? []).map((name): Choice => [name, name]),
  ];
  // A choice that the list lacks must not silently become another.
  if (!choices.some(([choice]) => choice === value)) choices.push([value, value]);
  return (
    <select
      value={value}
      onChange={({ currentTarget }) => enter(page, { [field.id]: currentTarget.value })}
      {...shared}
    >
      {choices.map(([choice, label]) => (
        <option
          key={choice}
          value={choice}
          disabled={field.id === 'amount' && choice === 'maxSize' && !form.criterion.monotone}
        >
          {label}
        </option>
      ))}
    </select>
  );
}

function TextControl({ page, field, shared }: Props & { shared: Shared }): JSX.Element {
  const { id, kind, choices = [] } = field;
  const guessed = id === 'range' && !page.state.draft.fit ? page.state.reading?.preview?.suggestedRange : undefined;
  const typing = {
    ...shared,
    value: String(page.form.entryOf(field) ?? ''),
    placeholder: guessed === undefined ? field.placeholder : `${guessed}, a guess`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => type(page, { [id]: currentTarget.value }),
    onChange: () => void inTurn(page),
    onBlur: () => void inTurn(page),
  };
  if (kind === 'lines') return <textarea rows={3} spellcheck={false} {...typing} />;
  const hasSuggestions = kind === 'text' && choices.length > 0;
  return (
    <>
      <input
        type="text"
        inputMode={kind === 'number' && id !== 'count' ? 'decimal' : undefined}
        list={hasSuggestions ? `${id}-choices` : undefined}
        autocomplete="off"
        autocapitalize="off"
        {...typing}
      />
      {hasSuggestions && (
        <datalist id={`${id}-choices`}>
          {choices.map(([value]) => (
            <option value={value} />
          ))}
        </datalist>
      )}
    </>
  );
}

function SwitchControl({ page, field, shared }: Props & { shared: Shared }): JSX.Element {
  return (
    <input
      type="checkbox"
      checked={page.form.entryOf(field) === true}
      onChange={({ currentTarget }) => enter(page, { [field.id]: currentTarget.checked })}
      {...shared}
    />
  );
}

const CONTROLS = {
  file: FileControl,
  choice: ChoiceControl,
  switch: SwitchControl,
  text: TextControl,
  number: TextControl,
  lines: TextControl,
};

function hintOf({ state: { draft, guess }, form, layout }: Page, field: FieldSpec): string {
  const [entry, value] = [form.entryOf(field), form.valueOf(field)];
  if (field.id === 'source')
    return draft.data && draft.source === undefined && guess?.sure
      ? `Inferred, since ${guess.reason}. Change it if that is wrong.`
      : '';
  const { maxSeconds } = layout.catalogue;
  const parts = [
    // A comma or a point can be meant in two ways, so the user sees which was taken.
    typeof value === 'number' &&
      field.kind === 'number' &&
      /[^\d.]|\.\d{3}$/.test(String(entry).trim()) &&
      `Read as ${value}.`,
    field.hint,
    field.id === 'timeLimit' && Number(value) > maxSeconds && `This service allows a job ${maxSeconds} seconds.`,
  ];
  return parts.filter(Boolean).join(' ');
}

export function Field({ page, field, messages }: Props & { messages: readonly Message[] }): JSX.Element {
  const { id, kind, label, rare, wide } = field;
  const own = messages.filter(({ place }) => place === id);
  const Control = CONTROLS[kind];
  const shared: Shared = {
    id,
    'aria-describedby': `${id}-hint ${id}-messages`,
    'aria-invalid': own.some((message) => message.kind === 'error') ? 'true' : undefined,
  };
  const isInUse = own.length > 0 || page.form.valueOf(field) !== undefined;
  const caption = <label for={id}>{label}</label>;
  return (
    <div
      class={['field', `${kind}-field`, rare && 'rare', wide && 'full', isInUse && 'in-use']
        .filter(Boolean)
        .join(' ')}
    >
      {kind !== 'switch' && caption}
      <Control page={page} field={field} shared={shared} />
      {kind === 'switch' && caption}
      <small id={`${id}-hint`}>{hintOf(page, field)}</small>
      <Messages page={page} messages={own} place={id} />
    </div>
  );
}
