// An entry of its own, since loading the kernels already reserves memory.

const PAGE = 65536;
/** Under a limit, each memory takes this share of what is left, so that later threads and V8 itself find room. */
const SHARE = 1 / 5;

/** The bytes that this process may still reserve: Infinity, except under `ulimit -v` on Linux. */
export function freeAddressSpace(): number {
  // Not an import, so that the package needs nothing of Node.
  const files = globalThis.process?.platform === 'linux' ? process.getBuiltinModule?.('node:fs') : undefined;
  if (!files) return Infinity;
  try {
    const limit = /^Max address space +(\d+)/m.exec(files.readFileSync('/proc/self/limits', 'latin1'));
    const used = limit && /^VmSize:\s+(\d+)/m.exec(files.readFileSync('/proc/self/status', 'latin1'));
    return limit && used ? Number(limit[1]) - 1024 * Number(used[1]) : Infinity;
  } catch {
    return Infinity;
  }
}

const ADDRESS_ADVICE = 'Under ulimit -v, start Node with --disable-wasm-trap-handler, and allow at least 4 GiB.';

/** A shared memory that can grow by `sparePages`, or by fewer where address space is short, as on a phone. */
export function reserveMemory(initial: number, sparePages: number): WebAssembly.Memory {
  const allowed = Math.max(0, Math.floor((SHARE * freeAddressSpace()) / PAGE));
  for (let spare = Math.min(sparePages, allowed); ; spare >>= 2) {
    try {
      return new WebAssembly.Memory({ initial, maximum: initial + spare, shared: true });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (spare < 1024) throw new RangeError(`No address space is left for WebAssembly. ${ADDRESS_ADVICE}`);
    }
  }
}
