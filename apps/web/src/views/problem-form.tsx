import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { EXAMPLES } from '../examples.js';
import type { FieldSpec } from '../form/option-fields.js';
import { enter, takeBack } from '../state/drafting.js';
import { placeLoose, takeExample } from '../state/files.js';
import type { Page } from '../state/page.js';
import { solveDraft } from '../state/solving.js';
import { Button, focusField } from './dom.js';
import { Field } from './field.js';
import { type Message, Messages, messagesOf, shortLabel } from './messages.js';
import { Preview } from './preview.js';

interface Props {
  readonly page: Page;
  readonly messages: readonly Message[];
}

/** A card for each criterion that suits the data, in the criterion's own words. */
function Goals({ page, messages }: Props): JSX.Element {
  const { criteria, criterion, source } = page.form;
  const worded = (text: string): string => (source === 'features' ? text.replace(/\bsite(s?)\b/g, 'item$1') : text);
  return (
    <fieldset class="full">
      <legend>I want to</legend>
      <div class="cards">
        {criteria.map(({ name, goal, question, description }) => (
          <label class="card" key={name}>
            <input
              type="radio"
              name="criterion"
              id={`goal-${name}`}
              value={name}
              checked={name === criterion.name}
              onClick={() => enter(page, { criterion: name })}
            />
            <span>
              <strong>{worded(goal ?? question ?? name)}</strong>
              <small>
                {worded(goal && question ? question : description.replaceAll('--', ''))} ({name})
              </small>
            </span>
          </label>
        ))}
      </div>
      <Messages page={page} messages={messages} place="criterion" />
    </fieldset>
  );
}

function Fields({
  page,
  messages,
  id,
  fields,
  more,
  children,
}: Props & { id: string; fields: readonly FieldSpec[]; more: string; children?: JSX.Element }): JSX.Element {
  const [isUnfolded, unfold] = useState(false);
  const shown = (isRare: boolean): JSX.Element[] =>
    fields
      .filter((field) => Boolean(field.rare) === isRare && page.form.fields.includes(field))
      .map((field) => <Field key={field.id} page={page} field={field} messages={messages} />);
  return (
    <div id={id} class={isUnfolded ? 'fields unfolded' : 'fields'}>
      {children}
      {shown(false)}
      <Button look="link more" aria-expanded={isUnfolded} onClick={() => unfold(!isUnfolded)}>
        {more}
      </Button>
      {shown(true)}
    </div>
  );
}

function LooseFiles({ page }: { page: Page }): JSX.Element[] {
  const { loose } = page.state;
  const places = page.form.fields.filter(({ kind }) => kind === 'file');
  return loose.map((file) => (
    <div class="buttons warning loose" role="group" aria-label={`The use of ${file.name}`}>
      {file.name} is not used yet. Take it as:
      {places.map((field) => (
        <Button onClick={() => placeLoose(page, field.id, file)}>
          {field.id === 'data' ? 'The main data' : shortLabel(field)}
        </Button>
      ))}
      <Button look="link" onClick={() => page.set({ loose: loose.filter((other) => other !== file) })}>
        Leave it out
      </Button>
    </div>
  ));
}

export function ProblemForm({ page }: { page: Page }): JSX.Element {
  const { layout, state } = page;
  const messages = messagesOf(page);
  useLayoutEffect(() => {
    if (state.refusal)
      focusField(messages[0].place === 'criterion' ? `goal-${page.form.criterion.name}` : messages[0].place!);
  }, [state.refusal]);
  const submit = (event: Event): void => {
    event.preventDefault();
    void solveDraft(page);
  };
  return (
    <form id="problem" noValidate onSubmit={submit}>
      <section class="panel" aria-labelledby="data-heading">
        <h2 id="data-heading">
          <span class="step">1</span> Your data
        </h2>
        <div id="drop">
          <Field page={page} field={layout.file} messages={messages} />
          <LooseFiles page={page} />
          <div id="examples" class="buttons" role="group" aria-label="Examples">
            Or try:
            {Object.entries(EXAMPLES).map(([name, make]) => (
              <Button onClick={() => takeExample(page, name, make)}>{name}</Button>
            ))}
          </div>
          {state.displaced && (
            <p id="displaced" class="aside" role="status">
              The form has changed for {state.displaced.cause}.{' '}
              <Button look="link" onClick={() => takeBack(page)}>
                Bring back what I had entered
              </Button>
            </p>
          )}
        </div>
        <Fields
          page={page}
          messages={messages}
          id="data-fields"
          fields={layout.data}
          more="More on how to read it"
        />
        <Preview page={page} notes={messages.filter(({ place }) => place === undefined)} />
      </section>
      <section class="panel" aria-labelledby="question-heading">
        <h2 id="question-heading">
          <span class="step">2</span> Your question
        </h2>
        <Fields
          page={page}
          messages={messages}
          id="question-fields"
          fields={layout.question}
          more="Spacing, groups, fixed costs, limits, runners-up"
        >
          <Goals page={page} messages={messages} />
        </Fields>
        <button id="solve" aria-busy={state.isStarting}>
          Find the best
        </button>
      </section>
    </form>
  );
}
