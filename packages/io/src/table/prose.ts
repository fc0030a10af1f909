const SMALL_WORD =
  /^(of|the|for|and|by|from|with|is|are|was|were|=|[Mm]atrix|[Cc]ovariance|[Cc]reated|[Gg]enerated|[Ee]xported)$/;

/** Whether the cells are a sentence that was cut at its spaces or commas, or a "key: value" line. */
export function isProse(cells: readonly string[]): boolean {
  return /\p{L}[:=]$/u.test(cells[0]) || cells.some((cell) => SMALL_WORD.test(cell));
}

/** Whether a cell reads as the start of a remark, such as "Source: …", "* estimated" or "(14 rows)". */
export function isRemark(cell: string): boolean {
  return /^([*†([©]|(notes?|sources?|end)\b)|:(\s|$)|(\S+\s+){4}\S/i.test(cell.slice(0, 200));
}
