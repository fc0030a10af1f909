export const byId = <T extends HTMLElement = HTMLInputElement>(id: string): T => document.getElementById(id) as T;

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function clearErrors(): void {
  for (const message of document.querySelectorAll('.error')) message.remove();
  for (const field of document.querySelectorAll('[aria-invalid]')) {
    field.removeAttribute('aria-invalid');
    field.removeAttribute('aria-errormessage');
  }
}

/** Puts the message beside its field. */
export function showError(field: HTMLElement, message: string, focus: boolean): void {
  clearErrors();
  field.closest('details')?.setAttribute('open', '');
  (field.closest('.field') ?? field.parentElement!).append(
    element('p', { className: 'error', id: 'error', role: 'alert' }, message),
  );
  field.setAttribute('aria-invalid', 'true');
  field.setAttribute('aria-errormessage', 'error');
  if (focus) field.focus();
}
