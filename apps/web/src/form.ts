import type { PluginListing } from 'entropick';
import type { Preview } from 'entropick/host';
import { json, Refusal } from './api.js';
import { setUpCriteria, showCriteria } from './criterion-fields.js';
import { byId, clearErrors, element, showError } from './dom.js';

const files: { data?: File; sites?: File } = {};
let latestPreview = 0;

const source = (): string => byId('source').value;

function showRelevantFields(): void {
  for (const field of document.querySelectorAll<HTMLElement>('[data-for]'))
    field.hidden = !field.dataset.for!.split(' ').includes(source());
  showCriteria(source() === 'candidates' ? 'design' : 'covariance');
}

function request(withQuestion: boolean): RequestInit {
  if (!files.data) throw new Refusal('Choose a file, or take the example.', 400, 'data');
  const body = new FormData();
  body.append(source(), files.data);
  if (files.sites && source() !== 'sites') body.append('sites', files.sites);
  for (const field of byId('problem').querySelectorAll<HTMLInputElement>('[name]')) {
    if (
      field.closest('[hidden]') ||
      (!withQuestion && field.closest('#question')) ||
      (field.type === 'checkbox' && !field.checked)
    )
      continue;
    for (const line of field.value.split('\n')) if (line.trim() !== '') body.append(field.name, line.trim());
  }
  return { method: 'POST', body };
}

function report(error: unknown, focus: boolean): void {
  const { option, status } = error instanceof Refusal ? error : { option: undefined, status: 0 };
  const named = option && byId(option === 'kernel' ? 'range' : option);
  const field =
    named && !named.closest('[hidden]') ? named : byId(status === 400 || status === 413 ? 'data' : 'solve');
  showError(
    field,
    error instanceof Refusal ? error.message : 'The service cannot be reached. Is it still running?',
    focus,
  );
}

async function showPreview(): Promise<void> {
  const turn = ++latestPreview;
  clearErrors();
  if (!files.data) return;
  const name = files.data.name;
  const show = (...lines: string[]): void =>
    byId('preview').replaceChildren(...lines.map((line) => element('p', {}, line)));
  show(`Reading ${name}…`);
  try {
    const { candidates, names, terms, attributes, hasCoordinates, notes } = await json<Preview>(
      'preview',
      request(false),
    );
    if (turn !== latestPreview) return;
    show(
      `Read ${candidates} candidates from ${name}: ${names.slice(0, 100).join(', ')}${candidates > 100 ? ', …' : '.'}`,
      ...(terms ? [`The model has ${terms.length} terms: ${terms.join(', ')}.`] : []),
      ...(attributes.length > 0
        ? [
            `Constraints can use the columns ${attributes.join(', ')}.${hasCoordinates ? ' There will be a map.' : ''}`,
          ]
        : []),
      ...notes,
    );
  } catch (error) {
    if (turn !== latestPreview) return;
    show();
    report(error, false);
  }
}

function setFile(id: 'data' | 'sites', file: File | undefined): void {
  const transfer = new DataTransfer();
  if (file) transfer.items.add(file);
  byId(id).files = transfer.files;
  files[id] = file;
}

/** A square of numbers is a matrix if it reads as one; the person can still say otherwise. */
async function takeData(file: File | undefined): Promise<void> {
  if (files.sites && byId('sites').dataset.example) setFile('sites', undefined);
  setFile('data', file);
  if (file && ['observations', 'covariance'].includes(source())) {
    const body = new FormData();
    body.append('covariance', file);
    const refused = await json('preview', { method: 'POST', body }).then(
      () => '',
      (error: Refusal) => (error.code === 'not-a-covariance' || error.option === 'variable' ? '' : error.message),
    );
    byId('source').value = /\.geojson$/i.test(file.name) ? 'sites' : refused === '' ? 'covariance' : 'observations';
  }
  showRelevantFields();
  await showPreview();
}

async function takeExample(): Promise<void> {
  const { observations, sites } = await (await fetch('example.json')).json();
  setFile('data', new File([observations.text], observations.name));
  setFile('sites', new File([sites.text], sites.name));
  byId('sites').dataset.example = 'yes';
  byId('source').value = 'observations';
  byId('size').value ||= '20';
  showRelevantFields();
  await showPreview();
}

export async function setUpForm(onSubmitted: (id: string) => void): Promise<void> {
  const drop = byId('drop');
  byId('example').onclick = takeExample;
  drop.ondragleave = () => drop.classList.remove('over');
  document.body.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add('over');
  };
  document.body.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove('over');
    void takeData(event.dataTransfer?.files[0]);
  };
  byId('problem').onchange = ({ target }) => {
    const field = target as HTMLInputElement;
    showRelevantFields();
    if (field.id === 'sites') [files.sites, field.dataset.example] = [field.files?.[0], ''];
    if (field.id === 'data') void takeData(field.files?.[0]);
    else if (!field.closest('#question')) void showPreview();
  };
  byId('problem').onsubmit = async (event) => {
    event.preventDefault();
    clearErrors();
    try {
      onSubmitted((await json<{ id: string }>('jobs', request(true))).id);
    } catch (error) {
      report(error, true);
    }
  };
  showRelevantFields();
  setUpCriteria((await json<{ plugins: PluginListing[] }>('plugins')).plugins);
  showRelevantFields();
}
