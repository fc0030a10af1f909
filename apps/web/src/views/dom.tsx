// Between Preact's nodes and those that the report builds.
import { type ComponentChildren, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Nodes that are built again only when one of `from` changes. */
export function Built({
  make,
  from,
  id,
}: {
  make(): (Node | string | undefined)[];
  from: unknown[];
  id?: string;
}): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current!.replaceChildren(...make().filter((part) => part !== undefined)), from);
  return <div id={id} ref={holder} />;
}

export function toNode(children: ComponentChildren, tag: 'span' | 'div' = 'span'): HTMLElement {
  const holder = document.createElement(tag);
  render(children, holder);
  return holder;
}

export function Button({
  look = 'plain',
  ...rest
}: JSX.IntrinsicElements['button'] & { look?: string }): JSX.Element {
  return <button type="button" class={look} {...rest} />;
}

/** Goes to a field, and unfolds it if need be. */
export function focusField(id: string): void {
  const control = document.getElementById(id);
  const box = control?.closest<HTMLElement>('.field');
  if (box) box.dataset.sought = '';
  control?.focus({ preventScroll: true });
  box?.scrollIntoView({ block: 'center' });
}
