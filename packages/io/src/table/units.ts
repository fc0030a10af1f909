import { isMissing, isNumber, type Notation, readNumber } from './cells.js';
import { isKnownUnit } from './conversion.js';

const SIMPLE =
  '(?:[kcmµμun]?(?:m|g|l|s|v|w|pa|mol|hz)|hpa|m?bar|k?wh|psi|ppm|ppb|ppt|psu|ntu|db|lux|rpm|cfs|mph|kts?|knots|ft|feet|in|inch(?:es)?|met(?:er|re)s|' +
  'h|hrs?|hours?|min|minutes?|sec|seconds?|d|days?|yr|years?|t|lbs?|ha|k|c|f|[°º] ?[cfnew]?|deg(?:rees?)?[ ._]?[cftnew]?|celsius|%|‰|pct|percent|rh|usd|eur|gbp|\\p{Sc})';
const UNIT = new RegExp(`^${SIMPLE}(?:\\^?-?[123²³])?(?:[ /·*.]${SIMPLE}(?:\\^?-?[123²³])?){0,3}$`, 'iu');
/** What else stands in a row of units: a bracket, a date's layout, or a USGS field's width and type. */
const DESCRIPTION =
  /^(\[.*\]|\(\D.*\)|units?:?|-|n\/a|none|utc|ts|rn|[ymdhs]{2,4}([-/.: ][ymdhs]{2,4})+|\d{1,2}[sdn])$/i;

/** Where a number belongs, one such cell in a row without numbers is enough: "wt%", "m a.s.l.", "decimal degrees". */
export const mentionsUnit = (cell: string): boolean =>
  !isMissing(cell) &&
  !/^[<>~]?\d/.test(cell) &&
  (/[%°º]|\p{L}[/·]\p{L}/u.test(cell) ||
    DESCRIPTION.test(cell) ||
    cell.split(/[\s_.,]+/).some((word) => UNIT.test(word) || /^(dd|masl|amsl|eq)$/i.test(word)));

export function isUnitsRow(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell !== '');
  // Printed tables number their columns (1), (2), …, which are no negative numbers.
  if (filled.length > 1 && filled.every((cell, j) => cell === `(${j + 1})`)) return true;
  const units = filled.filter((cell) => cell.length < 30 && (UNIT.test(cell) || DESCRIPTION.test(cell)));
  return units.some((cell) => cell !== '-') && 2 * units.length > filled.length;
}

/** A cell such as "12.5 mm". */
export function readQuantity(cell: string, notation: Notation): { value: number; unit: string } | undefined {
  const parts = cell.length < 40 && /^([-+−]?[\d.,]*\d)\s?([^\d\s.,].*)$/.exec(cell);
  // 12C or 3f is more often a label.
  if (!parts || !UNIT.test(parts[2]) || /^\d+\p{L}$/u.test(cell)) return undefined;
  const value = readNumber(parts[1], notation);
  return Number.isNaN(value) ? undefined : { value, unit: parts[2] };
}

/** The unit of a column such as 150°C, 175°C, 200°C. Undefined where it has none, or several, or any other text. */
export function sharedUnit(cells: Iterable<string>, notation: Notation): string | undefined {
  let shared: string | undefined;
  for (const cell of cells) {
    if (isMissing(cell) || isNumber(cell, notation)) continue;
    const unit = readQuantity(cell, notation)?.unit;
    if (unit === undefined || unit !== (shared ??= unit)) return undefined;
  }
  return shared;
}

/** From a row of units, or else from brackets in the heading. */
export function unitOfColumn(
  { units, columns }: { readonly units?: readonly string[]; readonly columns: readonly string[] },
  column: number,
): string | undefined {
  if (units?.[column]) return units[column].replace(/^[([]|[)\]]$/g, '');
  const inBrackets = /[([]([^()[\]]+)[)\]]$/.exec(columns[column])?.[1];
  // Capitals alone are as often a state or a code.
  return inBrackets && !/^[A-Z]+$/.test(inBrackets) && isKnownUnit(inBrackets) ? inBrackets : undefined;
}
