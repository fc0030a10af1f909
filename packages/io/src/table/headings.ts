import { InputError, listed, suggestion } from '@entropick/core';
import { quoted } from './numbers.js';

/** The words of a heading in lower case, without a unit in brackets: "SampleDate (UTC)" gives "sample date". */
export function wordsOf(heading: string): string {
  // A wide field has hundreds of thousands of plain headings.
  if (/^[a-zA-Z]?[a-z\d]{0,199}$/.test(heading)) return heading.toLowerCase();
  return heading
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(?<=\S)\s*[([].*$/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#%]+/gu, ' ')
    .trim();
}

const SITE_HEADING =
  /^(monitoring )?(site|station|stn|sensor|well|location|gauge|gage|device|node|monitor|logger|probe|plot|borehole|buoy|point)s?( ?(id|identifier|no|nr|num|number|code|name))?$/;
const TIME_WORD =
  /(^| )(date|time|timestamp|datetime|datum|zeit|uhrzeit|zeitstempel|fecha|hora|heure|epoch|unix|utc|gmt|elapsed|y{2,4}mm\w*)( |$)/;

export const isSiteHeading = (heading: string): boolean => SITE_HEADING.test(wordsOf(heading));
export const isTimeHeading = (heading: string): boolean => TIME_WORD.test(wordsOf(heading));
export const isRemarksHeading = (heading: string): boolean =>
  /(^| )(notes?|comments?|remarks?|description|bemerkung(en)?)$/.test(wordsOf(heading));

const simplified = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.-]+/g, '');

/** The first of these headings that is there, in any letter case, or with a unit in brackets; else −1. */
export function findColumn(columns: readonly string[], ...headings: string[]): number {
  for (const heading of headings) {
    if (columns.includes(heading)) return columns.indexOf(heading);
    const wanted = simplified(heading);
    const at = columns.findIndex((column) => simplified(column) === wanted);
    if (at >= 0) return at;
    const withUnit = columns.filter((column) => simplified(column.replace(/[([].*$/, '')) === wanted);
    if (withUnit.length === 1 && wanted !== '') return columns.indexOf(withUnit[0]);
  }
  return -1;
}

export function requireColumn(
  { name, columns }: { readonly name: string; readonly columns: readonly string[] },
  heading: string,
  option?: string,
): number {
  const at = findColumn(columns, heading);
  if (at >= 0) return at;
  throw new InputError(
    `${name}: there is no column ${quoted(heading)}.${suggestion(heading, columns)} The columns are: ${listed(columns, 20)}.`,
    option,
    'unknown-name',
  );
}

export const NAME_HEADINGS: readonly string[] = [
  'name',
  'site',
  'station',
  'sensor',
  'id',
  'site id',
  'station id',
  'sensor id',
  'site name',
  'code',
  'label',
];

export const isNameHeading = (heading: string): boolean =>
  findColumn(NAME_HEADINGS, heading) >= 0 || isSiteHeading(heading);

/** A heading as a formula or a condition spells it. */
export const asSymbol = (name: string): string => (/^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : `\`${name}\``);
