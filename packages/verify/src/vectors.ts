// The inner loops. Taking four entries a turn halves the time of `subtract` and `dot`. No bound on rounding depends on a sum's order.

/** Lists, since V8 slows typed arrays by a third once WebAssembly's memory has grown. A fraction makes it store them as doubles. */
export function zeros(rows: number, columns: number): number[][] {
  const row = Array.from({ length: columns }, () => 0.5).fill(0);
  return Array.from({ length: rows }, () => row.slice());
}

/** y −= share·x, on the first `length` entries. */
export function subtract(y: number[], share: number, x: number[], length: number): void {
  let i = 0;
  for (; i + 3 < length; i += 4) {
    y[i] -= share * x[i];
    y[i + 1] -= share * x[i + 1];
    y[i + 2] -= share * x[i + 2];
    y[i + 3] -= share * x[i + 3];
  }
  for (; i < length; i++) y[i] -= share * x[i];
}

export function dot(x: number[], y: number[], length: number): number {
  let sum = 0;
  let i = 0;
  for (; i + 3 < length; i += 4)
    sum += x[i] * y[i] + x[i + 1] * y[i + 1] + (x[i + 2] * y[i + 2] + x[i + 3] * y[i + 3]);
  for (; i < length; i++) sum += x[i] * y[i];
  return sum;
}

/** The size of `dot`, raised by `share` of the sum of its products' sizes. */
export function dotAtMost(x: number[], y: number[], length: number, share: number): number {
  let sum = 0;
  let sizes = 0;
  for (let i = 0; i < length; i++) {
    const product = x[i] * y[i];
    sum += product;
    sizes += Math.abs(product);
  }
  return Math.abs(sum) + share * sizes;
}
