import { InputError } from '@entropick/core';
import { say } from '@entropick/core/internal';
import { filledCells, type Line } from './grid.js';
import { wordsOf } from './headings.js';
import type { Pattern, Tally } from './pattern.js';
import { isProse, isRemark } from './prose.js';
import { type Layout, leavingOut, type RowRole } from './role.js';
import type { RowKind } from './shape.js';
import { statisticNamed } from './statistic.js';

const METADATA =
  /^(site |station )?(lat|latitude|lon|long|longitude|elev|elevation|alt|altitude|easting|northing|depth|height|units?)( (m|ft|deg|dd))?$/;
const [ZERO, NINE] = [48, 57];

/** Why a line is no data: wherever it stands, or only if no data follow it. */
export type Finding = { readonly kind: RowKind; readonly onlyAtEnd?: boolean };

const FOOTER: Finding = { kind: 'footer', onlyAtEnd: true };
const NOTE: Finding = { kind: 'note', onlyAtEnd: false };

/** How a line differs from the rows of data. */
interface Oddity {
  readonly filled: number;
  readonly misshapen: boolean;
  readonly wordy: boolean;
}

/** Whether a line below a list of items is a remark, and not one more item. */
function endsItems({ filled, misshapen, wordy }: Oddity, label: string, tally: Tally, setApart: boolean): boolean {
  const lone = tally.numbers === 0 && (filled === 1 || misshapen || tally.clashes > 0);
  return (wordy && (lone || misshapen || label.endsWith(':'))) || (setApart && lone);
}

/** Tells the lines below the header that are no data. */
export class Screen {
  private readonly repeats: ReadonlySet<string>;
  private readonly probe: number;

  /** `preamble` holds the lines above the data that may come again, where files were joined. */
  constructor(
    private readonly name: string,
    private readonly pattern: Pattern,
    private readonly role: RowRole,
    private readonly layout: Layout,
    private readonly header: readonly string[] | undefined,
    preamble: readonly (readonly string[])[],
  ) {
    this.repeats = new Set(preamble.map((cells) => cells.join('\0')));
    this.probe =
      pattern.label >= 0
        ? pattern.label
        : role.summaries === 'checked' || role.summaries === 'none'
          ? (pattern.typed[0] ?? -1)
          : -1;
  }

  /** A quick test that most rows pass. */
  isOrdinary(cells: readonly string[]): boolean {
    const { probe, pattern } = this;
    if (probe < 0 || cells.length !== pattern.width || cells[pattern.typed.at(-1)!] === '') return false;
    const lead = cells[probe].charCodeAt(cells[probe].startsWith('-') ? 1 : 0);
    return (
      lead >= ZERO &&
      lead <= NINE &&
      cells[probe] !== this.header?.[probe] &&
      !cells[probe].endsWith('%') &&
      !/l$/i.test(cells[probe])
    );
  }

  /** `trailing` says that the line before was no data either, and `apart` that a blank line comes before. */
  judge({ cells, number }: Line, trailing: boolean, apart: boolean): Finding | undefined {
    const { pattern, role, header } = this;
    if (cells.length >= pattern.reach - 1 && this.repeats.has(cells.join('\0'))) return { kind: 'repeated header' };
    const label = cells.find((cell) => cell !== '') ?? '';
    if (this.layout.isKept(label)) return undefined;
    const tally = pattern.tally(cells);
    if (tally.times > 0 && !tally.mislabelled) return undefined;
    if (header && tally.clashes > 0 && pattern.isFull(cells)) {
      if (cells.slice(1).join('\0') === header.slice(1).join('\0') && cells.length > 2)
        return { kind: 'repeated header' };
      if (
        2 * filledCells(cells).filter((cell) => header.includes(cell)).length > cells.length ||
        (tally.mislabelled && label === header[0])
      )
        throw new InputError(
          say`${this.name}, line ${number}: a second table starts here, with other columns. Give the two the same columns in the same order, or ${leavingOut(this.layout, number, true)}.`,
          'skipLines',
          'ambiguous',
        );
    }
    if (
      !role.rowsAreItems &&
      cells.length > 1 &&
      pattern.types[0] !== 'number' &&
      role.summaries === 'statistics' &&
      METADATA.test(wordsOf(label))
    )
      return { kind: 'metadata' };
    if (!role.rowsAreItems && tally.mislabelled && METADATA.test(wordsOf(label))) return { kind: 'metadata' };
    return this.summary(cells, label, tally, trailing) ?? this.remark(cells, label, tally, trailing || apart);
  }

  private summary(cells: readonly string[], label: string, tally: Tally, trailing: boolean): Finding | undefined {
    const { pattern, role } = this;
    if (role.summaries === 'none' || !/\p{L}|%/u.test(label)) return undefined;
    const timeless = pattern.types[pattern.label] === 'time' && !role.rowsAreItems;
    // Where a time or a number belongs, the word leaves no doubt.
    const misplaced = (tally.mislabelled && cells[pattern.label] === label) || timeless;
    const statistic = statisticNamed(label, misplaced);
    if (statistic && misplaced && (statistic !== 'other' || !role.rowsAreItems))
      return { kind: 'summary', onlyAtEnd: role.rowsAreItems };
    const named =
      role.summaries === 'statistics'
        ? statistic && (statistic !== 'other' || trailing)
        : role.summaries === 'totals' && statistic === 'sum';
    return named ? { kind: 'summary', onlyAtEnd: true } : undefined;
  }

  private remark(cells: readonly string[], label: string, tally: Tally, setApart: boolean): Finding | undefined {
    const { width, reach, typed } = this.pattern;
    if ((reach < 2 && typed.length === 0) || !/\p{L}/u.test(cells.join('').slice(0, 500))) return undefined;
    const filled = filledCells(cells).length;
    const misshapen = cells.length < reach || filled > width;
    const sparse = filled <= Math.min(2, Math.max(1, reach - 1));
    if (!misshapen && !sparse && !(isProse(cells) && tally.clashes > 0)) return undefined;
    const oddity = { filled, misshapen, wordy: isRemark(label) || isProse(cells) };
    if (!this.role.rowsAreItems) return this.remarkAmongReadings(oddity, tally);
    return endsItems(oddity, label, tally, setApart) ? FOOTER : undefined;
  }

  private remarkAmongReadings(
    { wordy, misshapen }: Oddity,
    { numbers, clashes, mislabelled }: Tally,
  ): Finding | undefined {
    if (numbers > 0) return wordy || mislabelled ? FOOTER : undefined;
    if (wordy || misshapen) return NOTE;
    if (clashes === 0) return undefined;
    const amongNumbers = clashes > Number(mislabelled) || this.pattern.types[0] === 'number';
    return amongNumbers ? FOOTER : NOTE;
  }
}
