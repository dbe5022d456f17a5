// Finds the Chromium that tests and benchmarks drive, and installs one when there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {string | undefined} */
function installedChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/** @param {string} command @returns {string | undefined} */
function installWith(command) {
  console.error(`No Chromium found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return installedChromium();
}

/** @returns {string} the path of the executable */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is set to ${setting}, which does not exist.`);
  // Debian's package comes first for root, because it brings the system libraries that Playwright's download lacks.
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const found =
    setting ||
    installedChromium() ||
    (canUseApt && installWith('apt-get update -qq && apt-get install -y -qq chromium')) ||
    installWith('npx playwright install chromium --no-shell');
  if (!found) throw new Error('Could not install Chromium. Install it, or set CHROMIUM_PATH to its executable.');
  return found;
}

/** Keeps the browser itself from calling home, and makes any request that a test failed to answer fail at once. */
export const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Each test opens a window, and these would take most of its time: the address bar's own pages, and an unused process. */
const COSTLY_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];
/** Chromium heeds only the last such list, so those of Playwright's that steady a test are named again. */
const UNSTEADY_FEATURES = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'OptimizationHints',
  'PaintHolding',
];

export const TEST_FLAGS = [
  ...OFFLINE_FLAGS,
  // Where there is none, imitating one is slower than drawing without it.
  '--disable-gpu',
  `--disable-features=${[...COSTLY_FEATURES, ...UNSTEADY_FEATURES].join()}`,
];
