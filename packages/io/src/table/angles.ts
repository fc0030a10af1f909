import { type Notation, readNumber } from './cells.js';

const PART = '(\\d{1,3}(?:[.,]\\d{1,20})?)';
const ANGLE = new RegExp(
  `^([NSEW]?) ?([-+−]?)${PART}(?:(?: ?[°º˚d:-] ?| ?deg ?| )(?:${PART}(?:(?: ?['′’m:-] ?| )(?:${PART} ?(?:["″”]|''|′′|’’)?)?)?)?)? ?([NSEW]?)$`,
);

/** Degrees from a number, or from degrees, minutes and seconds with a sign or a hemisphere; else NaN. */
export function readAngle(cell: string, notation: Notation): number {
  const plain = readNumber(cell, notation);
  // In 120.5- the dash is a minus sign to an accountant, and nothing follows it to make it a separator.
  if (cell.endsWith('-')) return plain;
  const parts = Number.isNaN(plain) && ANGLE.exec(cell.replace(/\s+/g, ' ').replace(/(m ?[\d.,]+)s/, '$1'));
  if (!parts) return plain;
  const [, before, sign, , , , after] = parts;
  const [degrees, minutes, seconds] = parts.slice(3, 6).map((part = '0') => Number(part.replace(',', '.')));
  if ((before && after) || minutes >= 60 || seconds > 60 || (degrees % 1 > 0 && minutes + seconds > 0)) return NaN;
  const size = degrees + minutes / 60 + seconds / 3600;
  return /[-−SW]/.test(before + sign + after) ? -size : size;
}
