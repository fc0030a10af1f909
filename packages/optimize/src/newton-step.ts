import { excess, type NodeRow } from '@entropick/core';
import {
  applyTransposed,
  cholesky,
  copy,
  countOperations,
  type Matrix,
  solveFactored,
  upperSubmatrix,
  type Workspace,
} from '@entropick/linalg';

const PENALTY = 30;
/** In units of H's mean diagonal entry. */
const RIDGES = [0.02, 0.3];
const LOW = -1;
const HIGH = 1;

/** Moves x into the box and onto Σx = count. With `keepEnds`, the entries at 0 or 1 move last. */
export function project(x: Float64Array, n: number, count: number, keepEnds = true): void {
  let sum = 0;
  for (let j = 0; j < n; j++) sum += x[j] = x[j] > 0 ? (x[j] < 1 ? x[j] : 1) : 0;
  for (let round = 0; keepEnds && round < 3 && Math.abs(sum - count) > 1e-10; round++) {
    let room = 0;
    for (let j = 0; j < n; j++) room += x[j] * (1 - x[j]);
    const pull = Math.max(-1, Math.min(1, (count - sum) / (room + 1e-300)));
    for (let j = 0; j < n; j++) x[j] += pull * x[j] * (1 - x[j]);
    sum += pull * room;
  }
  if (sum > count + 1e-10) for (let j = 0; j < n; j++) x[j] *= count / sum;
  else if (sum < count - 1e-10) for (let j = 0; j < n; j++) x[j] = 1 - ((1 - x[j]) * (n - count)) / (n - sum);
}

/** Maximises gᵀδ − ½δᵀHδ over 0 ≤ x + δ ≤ 1 and Σ(x + δ) = count. */
export class NewtonStep {
  readonly step: Matrix;
  private readonly factor: Matrix;
  private readonly pushed: Matrix;
  private readonly direction: Matrix;
  private readonly ones: Matrix;
  private readonly penalised: Matrix;
  private readonly pulled: Matrix;
  private readonly sides: Matrix;
  private readonly inner: number[] = [];

  constructor(workspace: Workspace) {
    [this.step, this.factor, this.pushed, this.direction, this.ones, this.penalised, this.pulled, this.sides] =
      Array.from({ length: 8 }, () => workspace.matrix());
  }

  /** Rows enter as an augmented Lagrangian, whose multipliers this updates. */
  solve(
    h: Matrix,
    gradient: Float64Array,
    x: Float64Array,
    count: number,
    rows: readonly NodeRow[],
    multipliers: number[],
    meanCurvature: number,
  ): void {
    const n = h.rows;
    this.resetSides(x, n);
    if (rows.length === 0) return this.withinBox(h, gradient, x, count);
    const rho = PENALTY * meanCurvature;
    const atStart = rows.map((row) => (multipliers[row.id] ?? 0) + rho * excess(row, x));
    let raised = atStart;
    for (let round = 0; round < 4; round++) {
      const { data, stride } = copy(this.penalised, h);
      const pulled = this.pulled.resize(1, n).data;
      for (let j = 0; j < n; j++) pulled[j] = gradient[j];
      const before = raised;
      rows.forEach(({ positions, values }, r) => {
        if (!(before[r] > 0)) return;
        countOperations(20 * positions.length ** 2);
        for (let i = 0; i < positions.length; i++) {
          pulled[positions[i]] -= atStart[r] * values[i];
          const start = positions[i] * stride;
          for (let k = 0; k < positions.length; k++) data[start + positions[k]] += rho * values[i] * values[k];
        }
      });
      this.withinBox(this.penalised, pulled, x, count);
      raised = rows.map((row, r) => atStart[r] + rho * (excess(row, this.step.data) + row.rhs));
      if (raised.every((value, r) => value > 0 === before[r] > 0)) break;
    }
    rows.forEach((row, r) => (multipliers[row.id] = raised[r] > 0 ? Math.min(raised[r], 1e9) : 0));
  }

  /** On a nearly singular H the active sets can cycle, and end on a step that loses. A ridge on H cures that. */
  private withinBox(h: Matrix, gradient: Float64Array, x: Float64Array, count: number): void {
    const n = h.rows;
    for (const ridge of RIDGES) {
      if (this.activeSets(h, gradient, x, count)) return;
      const [step, pushed] = [this.step.data, applyTransposed(this.pushed, h, this.step).data];
      let [gain, trace] = [0, 0];
      for (let j = 0; j < n; j++) {
        gain += step[j] * (gradient[j] - pushed[j] / 2);
        trace += h.get(j, j);
      }
      if (gain > 0) return;
      h.addToDiagonal((ridge * trace) / n);
      this.resetSides(x, n);
    }
    this.activeSets(h, gradient, x, count);
  }

  private resetSides(x: Float64Array, n: number): void {
    const sides = this.sides.resize(1, n).data;
    for (let j = 0; j < n; j++) sides[j] = x[j] <= 1e-12 ? LOW : x[j] >= 1 - 1e-12 ? HIGH : 0;
  }

  /** Primal-dual active sets, from those in `sides`. False where they did not settle. */
  private activeSets(h: Matrix, gradient: Float64Array, x: Float64Array, count: number): boolean {
    const n = h.rows;
    const step = this.step.resize(1, n).fill(0).data;
    const sides = this.sides.data;
    const { inner } = this;
    let settled = false;
    for (let round = 0; round < 10 && !settled; round++) {
      let missing = count;
      let anyPinned = false;
      inner.length = 0;
      for (let j = 0; j < n; j++) {
        step[j] = sides[j] === LOW ? -x[j] : sides[j] === HIGH ? 1 - x[j] : 0;
        missing -= x[j] + step[j];
        anyPinned ||= step[j] !== 0;
        if (sides[j] === 0) inner.push(j);
      }
      let pushed = anyPinned
        ? applyTransposed(this.pushed, h, this.step).data
        : this.pushed.resize(1, n).fill(0).data;
      if (inner.length === 0) {
        this.releasePair(gradient, pushed, n);
        continue;
      }
      if (!cholesky(upperSubmatrix(this.factor, h, inner))) break;
      const direction = this.direction.resize(1, inner.length).data;
      for (let i = 0; i < inner.length; i++) direction[i] = gradient[inner[i]] - pushed[inner[i]];
      solveFactored(this.factor, this.direction);
      const ones = solveFactored(this.factor, this.ones.resize(1, inner.length).fill(1)).data;
      let total = -missing;
      let weight = 0;
      for (let i = 0; i < inner.length; i++) {
        total += direction[i];
        weight += ones[i];
      }
      const price = total / weight;
      for (let i = 0; i < inner.length; i++) step[inner[i]] = direction[i] - price * ones[i];
      pushed = applyTransposed(this.pushed, h, this.step).data;
      let changed = 0;
      for (let j = 0; j < n; j++) {
        const trial = x[j] + step[j] + (gradient[j] - pushed[j] - price) / h.data[j * (h.stride + 1)];
        const side = trial < 0 ? LOW : trial > 1 ? HIGH : 0;
        if (side !== sides[j])
          changed += Math.abs(side === 0 ? trial - x[j] - step[j] : x[j] + step[j] - (side + 1) / 2);
        sides[j] = side;
      }
      countOperations(400 * n);
      settled = changed <= 1e-9;
    }
    for (let j = 0; j < n; j++) step[j] += x[j];
    project(step, n, count);
    for (let j = 0; j < n; j++) step[j] -= x[j];
    return settled;
  }

  /** At a vertex, frees the most promising candidate on each side. */
  private releasePair(gradient: Float64Array, pushed: Float64Array, n: number): void {
    const sides = this.sides.data;
    for (const side of [LOW, HIGH]) {
      let best = -1;
      for (let j = 0; j < n; j++) {
        if (
          sides[j] === side &&
          (best < 0 || side * (gradient[j] - pushed[j]) < side * (gradient[best] - pushed[best]))
        )
          best = j;
      }
      if (best >= 0) sides[best] = 0;
    }
  }
}
