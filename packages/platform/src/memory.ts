const PAGE = 65536;
/** Under a limit, each memory takes this share of what is left, so that later threads and V8 itself find room. */
const SHARE = 1 / 5;

/** A shared memory that can grow by `sparePages`, or by fewer where address space is short, as on a phone. */
export function reserveWithin(
  freeBytes: number,
  initial: number,
  sparePages: number,
  advice: string,
): WebAssembly.Memory {
  const allowed = Math.max(0, Math.floor((SHARE * freeBytes) / PAGE));
  for (let spare = Math.min(sparePages, allowed); ; spare >>= 2) {
    try {
      return new WebAssembly.Memory({ initial, maximum: initial + spare, shared: true });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (spare < 1024) throw new RangeError(`No address space is left for WebAssembly. ${advice}`);
    }
  }
}
