// To catch stray accesses, V8 reserves 10 GiB for each WebAssembly memory, unless Node is started with this flag.
import { freeAddressSpace } from '@entropick/platform';

const FLAG = '--disable-wasm-trap-handler';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function mustRelaunch(): boolean {
  return !`${process.execArgv} ${process.env.NODE_OPTIONS}`.includes(FLAG) && freeAddressSpace() < Infinity;
}

/** Runs this command again with the flag, and ends as that process does. */
export async function relaunch(): Promise<void> {
  const { fork } = await import('node:child_process');
  const args = process.argv.slice(2);
  // The shell's <(…) names a descriptor, which a child would not inherit.
  const named = args.map((word) => Number(/\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(word)?.[1] ?? 0));
  const descriptors = Array.from({ length: Math.max(2, ...named) + 1 }, (_, fd) =>
    fd < 3 || named.includes(fd) ? fd : 'ignore',
  );
  const child = fork(process.argv[1], args, {
    execArgv: [...process.execArgv, FLAG],
    stdio: [...descriptors, 'ipc'],
    env: { ...process.env, ENTROPICK_RELAUNCHED: '1' },
  });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** A launcher that is killed outright cannot pass that on. */
export function endWithLauncher(): void {
  if (!process.env.ENTROPICK_RELAUNCHED) return;
  delete process.env.ENTROPICK_RELAUNCHED;
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}
