// The inner loops. Each takes four entries a turn, which halves the time. No bound on rounding depends on a sum's order.

export function zeros(rows: number, columns: number): Float64Array[] {
  const all = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, i) => all.subarray(i * columns, (i + 1) * columns));
}

/** y −= share·x, on the first `length` entries. */
export function subtract(y: Float64Array, share: number, x: Float64Array, length: number): void {
  let i = 0;
  for (; i + 3 < length; i += 4) {
    y[i] -= share * x[i];
    y[i + 1] -= share * x[i + 1];
    y[i + 2] -= share * x[i + 2];
    y[i + 3] -= share * x[i + 3];
  }
  for (; i < length; i++) y[i] -= share * x[i];
}

export function dot(x: Float64Array, y: Float64Array, length: number): number {
  let sum = 0;
  let i = 0;
  for (; i + 3 < length; i += 4)
    sum += x[i] * y[i] + x[i + 1] * y[i + 1] + (x[i + 2] * y[i + 2] + x[i + 3] * y[i + 3]);
  for (; i < length; i++) sum += x[i] * y[i];
  return sum;
}

/** At least the size of the exact `dot`. A sum of n products errs by about n·2⁻⁵³ times the sum of their sizes, which `share` must cover. */
export function dotAtMost(x: Float64Array, y: Float64Array, length: number, share: number): number {
  let sum = 0;
  let sizes = 0;
  for (let i = 0; i < length; i++) {
    const product = x[i] * y[i];
    sum += product;
    sizes += Math.abs(product);
  }
  return Math.abs(sum) + share * sizes;
}
