import type { BoundAnswer, BoundRequest } from '@entropick/core';
import { countOperations, type Matrix, type Workspace } from '@entropick/linalg';
import type { Relaxation } from './relaxation.js';

type Members = NonNullable<BoundRequest['groups']>['members'];

/** A relaxation over groups: each member has its group's x, and a group's weight is the sum of its members'. */
export class Grouped implements Relaxation {
  damped = false;
  interior?: boolean;
  sparse?: boolean;
  startsDense?: boolean;
  private inner!: Relaxation;
  private members!: Members;
  /** The groups that the last curvature covered. */
  private covered!: Members;
  private readonly x: Matrix;
  private readonly weights: Matrix;
  private readonly h: Matrix;

  constructor(workspace: Workspace) {
    [this.x, this.weights, this.h] = [workspace.vector(), workspace.vector(), workspace.matrix()];
  }

  /** Returns the request as the groups see it. */
  load(inner: Relaxation, request: BoundRequest): BoundRequest {
    const { node, warm, groups } = request;
    const { members, rows } = groups!;
    Object.assign(this, {
      inner,
      members,
      damped: inner.damped,
      interior: inner.interior,
      sparse: inner.sparse,
      startsDense: inner.startsDense,
    });
    const firsts = <T>(list: readonly T[]): T[] => members.map(([first]) => list[first]);
    return {
      ...request,
      groups: undefined,
      rows,
      node: { chosen: node.chosen, free: firsts(node.free), count: node.count / members[0].length },
      warm: warm && { ...warm, columns: [firsts(warm.columns[0])] },
    };
  }

  /** The answer as the members see it: each has an equal share of its group's weight. */
  spread(answer: BoundAnswer): BoundAnswer {
    if (answer.status !== 'cut') return answer;
    const size = this.members[0].length;
    const each = (values: ArrayLike<number>, share: number): number[] => {
      const list = new Array<number>(size * this.members.length).fill(0);
      this.members.forEach((positions, g) => positions.forEach((j) => (list[j] = share * values[g])));
      return list;
    };
    const point = answer.point && each(answer.point, 1);
    return {
      status: 'cut',
      constant: answer.constant,
      weights: each(answer.weights, 1 / size),
      point,
      curvature: answer.curvature && each(answer.curvature, 1 / size),
      warm: answer.warm && { ...answer.warm, columns: [point!, ...(this.inner.memory?.() ?? [])] },
    };
  }

  cut(x: Float64Array, weights: Float64Array): number {
    const n = this.members.length * this.members[0].length;
    const [each, parts] = [this.x.resize(1, n).data, this.weights.resize(1, n).data];
    this.members.forEach((positions, g) => positions.forEach((j) => (each[j] = x[g])));
    let constant = this.inner.cut(each, parts);
    this.members.forEach((positions, g) => {
      weights[g] = 0;
      for (const j of positions) constant += 2 * Number.EPSILON * Math.abs((weights[g] += parts[j]));
    });
    return constant;
  }

  curvature(working: readonly number[] | null): Matrix {
    const groups = (this.covered = working?.map((g) => this.members[g]) ?? this.members);
    const size = groups[0].length;
    const { data, stride } = this.inner.curvature(working && groups.flat());
    const places = working ? groups.map((positions, g) => positions.map((_, i) => g * size + i)) : groups;
    const h = this.h.resize(groups.length, groups.length);
    for (let a = 0; a < places.length; a++) {
      for (let b = 0; b <= a; b++) {
        let sum = 0;
        for (const i of places[a]) for (const j of places[b]) sum += data[i * stride + j];
        h.set(a, b, sum);
        h.set(b, a, sum);
      }
    }
    countOperations(20 * (size * places.length) ** 2);
    return h;
  }

  moved(step: Matrix): void {
    if (!this.inner.moved) return;
    const each = this.weights.fill(0).data;
    this.covered.forEach((positions, g) => positions.forEach((j) => (each[j] = step.data[g])));
    this.inner.moved(this.weights);
  }
}
