import { type BoundAnswer, type BoundRequest, range } from '@entropick/core';
import {
  addGram,
  cholesky,
  copy,
  entrywise,
  factorLogDeterminant,
  forwardSolve,
  type Matrix,
  submatrix,
  type Workspace,
} from '@entropick/linalg';
import { Ascent } from '@entropick/optimize';
import { Difference } from '../difference.js';
import type { Split } from './split.js';

/** The concave bound with B + Diag(e) for the noise and D = 1/e. Its steps cost n³, but heed the rows. */
export class Newton {
  private readonly relaxation: Difference;
  private readonly ascent: Ascent;
  private readonly plain: Matrix;
  private readonly given: Matrix;
  private readonly prior: Matrix;
  private readonly loadings: Matrix;
  private readonly roots: Matrix;

  constructor(
    workspace: Workspace,
    private readonly split: Split,
  ) {
    this.relaxation = new Difference(workspace);
    this.ascent = new Ascent(workspace);
    [this.plain, this.given, this.prior, this.loadings, this.roots] = Array.from({ length: 5 }, () =>
      workspace.matrix(),
    );
  }

  tighten(request: BoundRequest): BoundAnswer {
    const { plain, given, prior, loadings } = this;
    const { bordered, margins } = this.split;
    const [free, border] = [range(margins.columns), range(bordered.rows).slice(margins.columns)];
    if (!cholesky(entrywise(prior, 0, -1, submatrix(prior, bordered, border), null)))
      return { status: 'failed', reason: 'the relaxation broke down numerically' };
    submatrix(given, bordered, free);
    const roots = this.roots.resize(1, free.length).data;
    for (const j of free) {
      given.set(j, j, given.get(j, j) + margins.data[j]);
      roots[j] = margins.data[j] ** -0.5;
    }
    addGram(copy(plain, given), forwardSolve(prior, submatrix(loadings, bordered, border, free)), 1);
    return this.ascent.tighten(
      this.relaxation.load(plain, given, this.roots),
      request,
      factorLogDeterminant(prior),
    );
  }
}
