import { propose, say, type Text } from '@entropick/core/internal';

/** What a table is for: the hint by which its rows are told from whatever else the file holds. */
export interface RowRole {
  readonly name: string;
  /** Whether each row is a site, a run or a constraint, so that dropping one would change the question. */
  readonly rowsAreItems: boolean;
  /** The rows at the end that their label alone marks as summaries. Those that arithmetic marks go too, unless this is `none`. */
  readonly summaries: 'none' | 'checked' | 'totals' | 'statistics';
  /** Whether the first full row is the header, whatever it holds. */
  readonly alwaysHeaded?: boolean;
  /** Whether a heading is one that the role looks for. */
  expects?(heading: string): boolean;
}

/** What the user says of a table's layout. */
export interface Layout {
  readonly header?: 'yes' | 'no';
  /** The table is not the main input, so no option can state its layout. */
  readonly isSide?: boolean;
  /** Whether a column, a row's label, a code or a spelling is to be taken as it stands. */
  isKept(text: string): boolean;
}

/** The advice that gets rid of a line, or with `onwards` of all from there. It starts in lower case. */
export function leavingOut({ isSide }: Pick<Layout, 'isSide'>, line: number, onwards = false): Text {
  const what = onwards ? 'the lines from there on' : 'the line';
  return isSide
    ? `remove ${what}`
    : say`leave ${what} out with ${propose('skipLines', [`${line}${onwards ? '..' : ''}`])}`;
}
