import { execFileSync } from 'node:child_process';
import { chromium, firefox } from 'playwright-core';

/** The one on the PATH by default. It can reach nothing but loopback. */
export const launchChromium = (executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()) =>
  chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'] });

/** Mozilla's own build, driven by WebDriver BiDi. It looks up no names.
 * playwright-core is held at 1.64, since later ones send a command that Firefox lacks.
 */
export const launchFirefox = (executablePath) =>
  firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs: { 'network.dns.disabled': true } });
