import { launch } from 'puppeteer-core';
import { onPath } from '../browser/find-browser';

/** Playwright drives only its own patched Firefox, and Puppeteer drives the one that people have. */
export function launchFirefox(defaultViewport) {
  const executablePath = process.env.FIREFOX_PATH ?? onPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  return launch({ browser: 'firefox', executablePath, headless: false, defaultViewport });
}
