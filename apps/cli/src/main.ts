#!/usr/bin/env node
import { endWithLauncher, mustRelaunch, relaunch } from './relaunch.js';

// The program reserves WebAssembly memory as it loads.
if (mustRelaunch()) void relaunch();
else {
  endWithLauncher();
  import('./program.js').catch((error: Error) => {
    if (!(error instanceof RangeError)) throw error;
    process.stderr.write(`Entropick cannot start: ${error.message}\n`);
    process.exitCode = 1;
  });
}
