import type { CriterionOption } from '@entropick/core';
import type { PluginListing } from 'entropick';
import { byId, element } from './dom.js';

let criteria: readonly PluginListing[] = [];

function control(key: string, { kind, choices = [], default: usual }: CriterionOption): HTMLElement {
  // The page's other fields have ids of their own.
  const named = { id: document.getElementById(key) ? `option-${key}` : key, name: key };
  if (kind !== 'choice' && kind !== 'switch') {
    const inputMode = { whole: 'numeric', number: 'decimal', text: 'text', names: 'text' }[kind];
    return element('input', {
      ...named,
      inputMode,
      placeholder: String(usual ?? (kind === 'names' ? 'names, with commas between' : '')),
    });
  }
  const values = kind === 'choice' ? choices : ['true', 'false'];
  return element(
    'select',
    named,
    element('option', { value: '' }, String(usual ?? '')),
    ...values.map((value) => element('option', {}, value)),
  );
}

/** Adds a field for each option of each criterion. */
export function setUpCriteria(plugins: readonly PluginListing[]): void {
  criteria = plugins.filter(({ kind }) => kind === 'criterion');
  for (const old of document.querySelectorAll('[data-option]')) old.remove();
  const options = new Map(criteria.flatMap((criterion) => Object.entries(criterion.options ?? {})));
  const fields = [...options].map(([key, option]) => {
    const input = control(key, option);
    const field = element(
      'div',
      { className: 'field' },
      element('label', { htmlFor: input.id }, option.description),
      input,
    );
    field.dataset.option = key;
    return field;
  });
  byId('criterion')
    .closest('.field')!
    .after(...fields);
}

/** Offers the criteria that suit the source, the first by default, and shows the fields of the chosen one. */
export function showCriteria(source: PluginListing['source']): void {
  const select = byId<HTMLSelectElement>('criterion');
  const suited = criteria.filter((criterion) => (criterion.source ?? source) === source);
  const chosen = suited.find(({ name }) => name === select.value) ?? suited[0];
  select.replaceChildren(...suited.map(({ name }) => element('option', { selected: name === chosen.name }, name)));
  byId('criterion-hint').textContent = chosen ? (chosen.question ?? chosen.description.replaceAll('--', '')) : '';
  for (const field of document.querySelectorAll<HTMLElement>('[data-option]'))
    field.hidden = !Object.hasOwn(chosen?.options ?? {}, field.dataset.option!);
}
