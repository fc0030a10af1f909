/** A column counts as a combination of the earlier ones where they leave less than this share of its length. */
const DEPENDENT = 1e-9;

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, i) => sum + value * b[i], 0);

/** What is left of a column beside orthonormal ones. A second pass restores the digits that large offsets cost. */
export function residualOf(column: readonly number[], basis: readonly (readonly number[])[]): number[] {
  return [...basis, ...basis].reduce<number[]>(
    (left, unit) => {
      const overlap = dot(left, unit);
      return left.map((value, i) => value - overlap * unit[i]);
    },
    [...column],
  );
}

/** Orthonormal columns that span a constant and the given ones, with the positions of those that add nothing. */
export function withIntercept(
  columns: readonly (readonly number[])[],
  length: number,
): { basis: number[][]; dependent: number[] } {
  const basis = [new Array<number>(length).fill(length ** -0.5)];
  const dependent: number[] = [];
  columns.forEach((column, position) => {
    // Coordinates in the millions are ordinary, and their differences are exact.
    const shifted = column.map((value) => value - column[0]);
    const left = residualOf(shifted, basis);
    const norm = Math.sqrt(dot(left, left));
    if (norm > DEPENDENT * Math.sqrt(dot(shifted, shifted))) basis.push(left.map((value) => value / norm));
    else dependent.push(position);
  });
  return { basis, dependent };
}
