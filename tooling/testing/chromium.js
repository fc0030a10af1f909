import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** The one on the PATH by default. It can reach nothing but loopback. */
export const launchChromium = (executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()) =>
  chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });
