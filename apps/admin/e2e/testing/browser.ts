import { accessSync, constants, writeSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const NO_BROWSER = 'No Chromium is on PATH. Install one, or name it in CROSSBOOK_BROWSER.';

function isProgram(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath =
  process.env.CROSSBOOK_BROWSER || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);

export const launchBrowser = () => chromium.launch({ executablePath, args: QUIET });

/** With no browser the tests are skipped, loudly. In CI they fail instead. */
export function describeInBrowser(name: string, tests: () => void) {
  if (executablePath) return describe(name, tests);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(`${NO_BROWSER} CI never skips the browser tests.`);
    });
  }
  writeSync(process.stderr.fd, `\n!!! BROWSER TESTS SKIPPED: ${name}. ${NO_BROWSER}\n\n`);
  describe.skip(name, tests);
}
