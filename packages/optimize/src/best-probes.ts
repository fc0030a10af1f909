import { type Probes, UNBOUNDED } from '@entropick/core';
import type { Matrix, Workspace } from '@entropick/linalg';

/** The least of each probe over a node's iterates. */
export class BestProbes {
  /** Every subset takes j or leaves it, so the greater of j's two probes bounds the node. */
  bound: number = UNBOUNDED;
  private readonly ifIn: Matrix;
  private readonly ifOut: Matrix;

  constructor(workspace: Workspace) {
    [this.ifIn, this.ifOut] = [workspace.vector(), workspace.vector()];
  }

  reset(n: number): void {
    this.bound = UNBOUNDED;
    for (const list of [this.ifIn, this.ifOut]) list.resize(1, n).fill(UNBOUNDED);
  }

  /** Returns how many candidates are now forced. */
  absorb(probes: Probes, target: number): number {
    const [ifIn, ifOut] = [this.ifIn.data, this.ifOut.data];
    let forced = 0;
    for (let j = 0; j < this.ifIn.columns; j++) {
      if (probes.ifIn[j] < ifIn[j]) ifIn[j] = probes.ifIn[j];
      if (probes.ifOut[j] < ifOut[j]) ifOut[j] = probes.ifOut[j];
      if (ifIn[j] <= target || ifOut[j] <= target) forced++;
      this.bound = Math.min(this.bound, Math.max(ifIn[j], ifOut[j]));
    }
    return forced;
  }

  result(): Probes {
    return { ifIn: this.ifIn.row(0), ifOut: this.ifOut.row(0) };
  }
}
