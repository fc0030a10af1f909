/** In the units of the host's `operationCount`. */
export let work: f64 = 0;

export function charge(amount: f64): void {
  work += amount;
}
