// A field for each option, from what the option declares. The layout only adds to that.
import type { OptionListing } from 'entropick/host';
import type { Choice, FieldSpec, Situation } from './field.js';

/** A field of the layout. Where it is for an option, whatever it leaves out comes from that option. */
export type Placement = Partial<FieldSpec> & Pick<FieldSpec, 'id'>;

const CONTROLS: Partial<Record<OptionListing['kind'], FieldSpec['kind']>> = {
  number: 'number',
  whole: 'number',
  choice: 'choice',
  switch: 'switch',
  table: 'file',
  texts: 'lines',
};

function applies(
  { needs = [], conflicts, criteria }: OptionListing,
  { source, criterion, has }: Situation,
): boolean {
  return (
    needs.every((anyOf) => anyOf.some(has)) &&
    !conflicts.includes(source) &&
    (criteria?.includes(criterion.name) ?? true)
  );
}

export function optionField(option: OptionListing, placement: Placement): FieldSpec {
  const { kind, label, group, titles = {}, choices = [], default: usual } = option;
  const titled = (value: string): Choice => [value, titles[value] ?? value];
  const control = placement.columns ? 'choice' : (CONTROLS[kind] ?? 'text');
  // A choice that starts with a value has no entry for none.
  const none: Choice = ['', placement.placeholder ?? (usual === undefined ? 'detect' : titled(String(usual))[1])];
  const offered = choices.filter((value) => value !== usual).map(titled);
  return {
    kind: control,
    label,
    placeholder: String(usual ?? ''),
    initial: kind === 'switch' ? usual === true : undefined,
    choices: control === 'choice' && !placement.initial ? [none, ...offered] : offered,
    quiet: group === 'Search',
    when: (now) => applies(option, now),
    ...placement,
  };
}
