import { normalisedRow, type Problem } from '@entropick/core';

/** The rows' slack under a changing subset, with every row scaled to a largest coefficient of one. */
export class RowTracker {
  private readonly columns: { rows: number[]; values: number[] }[];
  private readonly rhs: Float64Array;
  private readonly least: Float64Array;
  private readonly slack: Float64Array;
  readonly empty: boolean;

  constructor({ rows, n, size }: Problem) {
    this.empty = rows.length === 0;
    this.columns = Array.from({ length: this.empty ? 0 : n }, () => ({ rows: [], values: [] }));
    [this.rhs, this.least, this.slack] = [0, 1, 2].map(() => new Float64Array(rows.length));
    rows.forEach((original, r) => {
      const { indices, values, rhs } = normalisedRow(original, n, size);
      const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-9);
      this.rhs[r] = rhs / largest;
      this.least[r] = values.reduce((low, value) => Math.min(low, value / largest), 0);
      indices.forEach((j, i) => {
        this.columns[j].rows.push(r);
        this.columns[j].values.push(values[i] / largest);
      });
    });
  }

  load(subset: readonly number[]): void {
    this.slack.set(this.rhs);
    for (const j of subset) this.apply(j, 1);
  }

  apply(candidate: number, sign: 1 | -1): void {
    if (this.empty) return;
    const { rows, values } = this.columns[candidate];
    for (let i = 0; i < rows.length; i++) this.slack[rows[i]] -= sign * values[i];
  }

  get violation(): number {
    return this.slack.reduce((sum, slack) => sum + Math.max(0, -slack - 1e-13), 0);
  }

  /** What adding a candidate adds to the violation, if `later` more picks each help as much as possible. */
  harm(candidate: number, later = 0): number {
    if (this.empty) return 0;
    const { rows, values } = this.columns[candidate];
    let harm = 0;
    for (let i = 0; i < rows.length; i++) {
      const slack = this.slack[rows[i]] - later * this.least[rows[i]] + 1e-13;
      harm += Math.max(0, values[i] - slack) - Math.max(0, -slack);
    }
    return harm;
  }
}
