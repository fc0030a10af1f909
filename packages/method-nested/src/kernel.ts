import { fromBase64 } from '@entropick/platform';
import { KERNELS } from './kernels.generated.js';
import type { Model } from './model.js';
import { claim, type Store } from './store.js';

/** assembly/host.ts and assembly/index.ts describe these. */
export interface Host {
  take(depth: number, pick: number): boolean;
  found(): number;
}

export interface Kernel {
  prepare(
    address: number,
    matrices: number,
    order: number,
    terms: number,
    rowBytes: number,
    count: number,
    buckets: number,
  ): number;
  begin(need: number, given: number): void;
  resume(need: number, mostWork: number): number;
  openPick(index: number): number;
  exportEntries(out: number, most: number): number;
  restoreEntries(from: number, count: number): void;
  stepsTaken(): number;
  workDone(): number;
}

let compiled: WebAssembly.Module | undefined;

/** A searcher for `count` picks, with frames of its own in the store. */
export function createKernel(store: Store, model: Model, count: number, host: Host): Kernel {
  compiled ??= new WebAssembly.Module(fromBase64(KERNELS));
  const imports = { env: { memory: store.memory }, host: { ...host } };
  const kernel = new WebAssembly.Instance(compiled, imports).exports as unknown as Kernel;
  const prepare = (address: number): number =>
    kernel.prepare(
      address,
      model.matricesAddress,
      model.candidates.length,
      model.terms,
      8 * model.stride,
      count,
      store.buckets,
    );
  prepare(claim(store, prepare(0)));
  return kernel;
}
