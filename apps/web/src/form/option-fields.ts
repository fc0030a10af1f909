// A field for each option, from what the option declares. The layout only adds to that.
import type { PluginListing } from 'entropick';
import type { OptionListing } from 'entropick/host';

/** What decides whether a field applies. */
export interface Situation {
  readonly source: string;
  readonly criterion: PluginListing;
  /** Whether the candidates have a column of numbers, which may be their costs. */
  readonly hasAmounts: boolean;
  /** Whether the option is the source, or has a field that applies and has a value. It takes a field's id too. */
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

export const optionOf = ({ id, option }: FieldSpec): string | null => (option === undefined ? id : option);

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
