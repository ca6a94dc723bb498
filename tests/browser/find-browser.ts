import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A whole browser, as players have, if there is one on the path. */
export const fullBrowser = () => onPath(NAMES);

/** The headless shell is Chromium without its own windows, and opens a page in two thirds of the time. */
function installed() {
  return onPath(['chromium-headless-shell', ...NAMES]) ?? [...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

/** The browser named by CHROME_PATH, or one that is installed, or one that this installs. */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  if (chosen || installed()) return chosen || installed();
  const withApt = process.getuid?.() === 0 && onPath(['apt-get']);
  console.log(
    `No Chromium or Chrome found. Installing ${withApt ? "Debian's chromium-headless-shell" : "Playwright's Chromium"}…`,
  );
  const command = withApt
    ? 'apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell'
    : 'npx playwright install chromium';
  execSync(command, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  if (!installed()) throw new Error('Installing a browser failed. Install Chromium or Chrome, or set CHROME_PATH.');
  return installed();
}

/** Software rendering on every machine, so that tests see the same pixels with or without a GPU. */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
  };
}

/** Chromium reads only the last list of disabled features, so this one repeats those of Playwright's that matter here. */
const UNNEEDED = [
  ...[
    'AimEnabled',
    'DestroyProfileOnBrowserClose',
    'HttpsFirstBalancedModeAutoEnable',
    'NetworkTimeServiceQuerying',
    'PreconnectToSearch',
    'HttpsUpgrades',
    'LensOverlay',
    'MediaRouter',
    'OptimizationHints',
    'PaintHolding',
  ],
  ...[
    'InitialWebUI',
    'SpareRendererForSitePerProcess',
    'WebUIOmniboxAimPopup',
    'WebUIOmniboxPopup',
    'WebUIReloadButton',
  ],
];

/** Without a GPU, the browser's own toolbar and compositor take more time than the tests. WebGL is unchanged. */
export function leanLaunchOptions(...extra) {
  const { args, ...rest } = launchOptions();
  return {
    ...rest,
    args: [...args, '--disable-gpu-compositing', '--disable-audio-output', `--disable-features=${UNNEEDED}`, ...extra],
  };
}
