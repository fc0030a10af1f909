import { expectEqual, type Matrix } from './matrix.js';
import { heap, kernels } from './runtime.js';

/** The cosines among two families of n unit vectors: `uv` holds u_j·v_i at (j, i), and `vu` is its transpose. */
export interface Cosines {
  readonly uu: Matrix;
  readonly uv: Matrix;
  readonly vu: Matrix;
  readonly vv: Matrix;
}

function orderOf({ uu, uv, vu, vv }: Cosines): number {
  for (const part of [uu, uv, vu, vv])
    expectEqual('the order of the cosines', uu.rows, part.rows === part.columns ? part.rows : -1);
  return uu.rows;
}

/**
 * out_j = Π over i ≠ j of max(uWeights_i·‖T_j u_i‖², vWeights_i·‖T_j v_i‖²), rounded up. T_j projects u_j away,
 * and adds stretches_j·(p·a)² to the squared length of each a, where p is what is left of v_j.
 */
export function deflatedProducts(
  out: Matrix,
  cosines: Cosines,
  stretches: Matrix,
  uWeights: Matrix,
  vWeights: Matrix,
): Matrix {
  const { uu, uv, vu, vv } = cosines;
  const order = orderOf(cosines);
  for (const list of [stretches, uWeights, vWeights]) expectEqual('the length of the vector', order, list.columns);
  heap.operations += 16 * order * order;
  kernels.deflatedProducts(
    out.resize(1, order).pointer,
    uu.pointer,
    uv.pointer,
    vu.pointer,
    vv.pointer,
    uu.stride * 8,
    order,
    stretches.pointer,
    uWeights.pointer,
    vWeights.pointer,
  );
  return out;
}

/** out = factor·(uu² − uv² − vu² + vv²), entrywise: the Gram matrix of the u_j·u_jᵀ − v_j·v_jᵀ. */
export function differenceGram(out: Matrix, cosines: Cosines, factor: number): Matrix {
  const { uu, uv, vu, vv } = cosines;
  const order = orderOf(cosines);
  heap.operations += 8 * order * order;
  kernels.squaresDifference(
    out.resize(order, order).pointer,
    uu.pointer,
    uv.pointer,
    vu.pointer,
    vv.pointer,
    order * uu.stride * 8,
    factor,
  );
  return out;
}
