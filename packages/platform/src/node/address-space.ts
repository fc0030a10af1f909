import { readFileSync } from 'node:fs';

/** The bytes that this process may still reserve: Infinity, except under `ulimit -v` on Linux. */
export function freeAddressSpace(): number {
  if (process.platform !== 'linux') return Infinity;
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'));
    const used = limit && /^VmSize:\s+(\d+)/m.exec(readFileSync('/proc/self/status', 'latin1'));
    return limit && used ? Number(limit[1]) - 1024 * Number(used[1]) : Infinity;
  } catch {
    return Infinity;
  }
}
