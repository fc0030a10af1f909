import type { PluginListing } from 'entropick';
import { button, element } from '../dom.js';
import { Refusal } from '../problem.js';
import { joinNames } from './name-lists.js';

/** What decides whether a field applies. */
export interface Situation {
  readonly source: string;
  readonly criterion: PluginListing;
  /** Whether the option is the source, or has a field that applies and has a value. */
  has(option: string): boolean;
}

export type Choice = readonly [value: string, label: string];

export interface FieldSpec {
  readonly id: string;
  /** The problem's option, where it is not the id. Null for a field that only steers the form. */
  readonly option?: string | null;
  readonly label: string;
  readonly kind: 'text' | 'number' | 'lines' | 'choice' | 'switch' | 'file';
  readonly hint?: string;
  readonly placeholder?: string;
  readonly initial?: string | boolean;
  /** Of a choice; for text, they are suggestions. */
  readonly choices?: readonly Choice[];
  /** Its choices are the table's columns of these kinds. */
  readonly columns?: readonly string[];
  /** Folded away until it has a value or a message. */
  readonly rare?: boolean;
  readonly wide?: boolean;
  /** It has no bearing on how the files are read. */
  readonly quiet?: boolean;
  when?(situation: Situation): boolean;
}

const MOST_BYTES = 200 * 2 ** 20;

/** A copy in memory: a File cannot be read once it has changed on disk, and a result must match what was read. */
export async function snapshot(file: File): Promise<File> {
  if (file.size > MOST_BYTES)
    throw new Refusal(
      `${file.name} is past the page's limit of ${MOST_BYTES / 2 ** 20} MiB. Use the command line for it.`,
    );
  return new File([await file.arrayBuffer()], file.name);
}

/** One labelled control, with its hint and its messages. */
export class Field {
  readonly box: HTMLElement;
  readonly control: HTMLInputElement;
  readonly hint: HTMLElement;
  private readonly messages: HTMLElement;
  private readonly suggestions?: HTMLElement;
  private file?: File;

  constructor(readonly spec: FieldSpec) {
    const { id, kind, label, hint = '', placeholder = '', choices } = spec;
    const control =
      kind === 'choice'
        ? element('select', {})
        : kind === 'lines'
          ? element('textarea', { rows: 3, placeholder, spellcheck: false })
          : element('input', {
              type: { switch: 'checkbox', file: 'file', text: 'text', number: 'text' }[kind],
              ...(kind === 'number' && { inputMode: 'decimal' }),
              placeholder,
              autocomplete: 'off',
              autocapitalize: 'off',
            });
    this.control = Object.assign(control, { id }) as HTMLInputElement;
    this.hint = element('small', { id: `${id}-hint` }, hint);
    this.messages = element('div', { id: `${id}-messages`, ariaLive: 'polite' });
    control.setAttribute('aria-describedby', `${id}-hint ${id}-messages`);
    const caption = element('label', { htmlFor: id }, label);
    const parts: Node[] = kind === 'switch' ? [control, caption] : [caption, control];
    if (kind === 'file')
      parts.push(
        Object.assign(
          button('Remove', () => this.enter(undefined), 'link remove'),
          { ariaLabel: `Remove: ${label}` },
        ),
      );
    if (kind === 'text' && choices?.length) {
      parts.push((this.suggestions = element('datalist', { id: `${id}-choices` })));
      control.setAttribute('list', this.suggestions.id);
    }
    const className = ['field', `${kind}-field`, spec.rare && 'rare', spec.wide && 'full']
      .filter(Boolean)
      .join(' ');
    this.box = element('div', { className }, ...parts, this.hint, this.messages);
    this.offer(choices ?? []);
    this.value = spec.initial;
  }

  get option(): string | null {
    return this.spec.option === undefined ? this.spec.id : this.spec.option;
  }

  /** As the problem takes it; undefined when empty. What is no number is left for the solver to refuse. */
  get value(): unknown {
    const { kind } = this.spec;
    if (kind === 'file') return this.file;
    if (kind === 'switch')
      return this.control.checked === (this.spec.initial === true) ? undefined : this.control.checked;
    const text = this.control.value.trim();
    if (text === '') return undefined;
    if (kind === 'lines')
      return text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean);
    return kind === 'number' && Number.isFinite(Number(text)) ? Number(text) : text;
  }

  set value(value: unknown) {
    const {
      control,
      spec: { kind },
    } = this;
    if (kind === 'file') {
      const transfer = new DataTransfer();
      if ((this.file = value as File | undefined)) transfer.items.add(this.file);
      control.files = transfer.files;
    } else if (kind === 'switch') control.checked = value === true;
    else {
      const text = Array.isArray(value)
        ? kind === 'lines'
          ? value.join('\n')
          : joinNames(value)
        : String(value ?? '');
      control.value = text;
      // A choice that the list lacks must not silently become another.
      if (kind === 'choice' && control.value !== text)
        control.append(element('option', { value: text, selected: true }, text));
    }
  }

  /** Sets the value as if the user had. */
  enter(value: unknown): void {
    this.value = value;
    this.control.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Takes what the file input holds now. */
  async takeFile(): Promise<void> {
    const [picked] = this.control.files ?? [];
    if (picked === this.file) return;
    this.value = undefined;
    this.value = picked && (await snapshot(picked));
  }

  offer(choices: readonly Choice[]): void {
    const options = choices.map(([value, label]) => element('option', { value }, label));
    if (this.spec.kind !== 'choice') return this.suggestions?.replaceChildren(...options);
    const { value } = this.control;
    this.control.replaceChildren(...options);
    if (value !== '') this.value = value;
  }

  say(kind: 'error' | 'warning', ...parts: (Node | string)[]): void {
    this.messages.append(element('p', { className: kind }, ...parts));
    this.box.classList.add('flagged');
    if (kind === 'error') this.control.ariaInvalid = 'true';
  }

  hush(kind?: 'error'): void {
    for (const message of this.messages.querySelectorAll(kind ? `.${kind}` : 'p')) message.remove();
    this.box.classList.toggle('flagged', this.messages.childElementCount > 0);
    this.control.ariaInvalid = null;
  }

  focus(): void {
    this.box.classList.add('flagged');
    this.control.focus({ preventScroll: true });
    this.box.scrollIntoView({ block: 'center' });
  }
}
