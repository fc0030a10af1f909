// A budget over a column of costs has no option of its own. In a problem it is the last of the limits.

export const COST_HEADING: RegExp = /cost|price|kosten|preis|co[uû]t|prix|precio/i;

export function budgetLimit(column: string, amount: number): string {
  return `sum(${/^[A-Za-z_]\w*$/.test(column) ? column : `\`${column}\``}) <= ${amount}`;
}

/** The budget that `budgetLimit` would write as this limit, if there is one. */
export function budgetIn(limit: string | undefined): { column: string; amount: number } | undefined {
  const [, column, amount] = /^sum\(`?([^`]+)`?\) <= (\S+)$/.exec(limit ?? '') ?? [];
  const isSame = column !== undefined && budgetLimit(column, Number(amount)) === limit;
  return isSame ? { column, amount: Number(amount) } : undefined;
}
