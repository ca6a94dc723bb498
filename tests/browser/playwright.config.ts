import { defineConfig } from '@playwright/test';
import { leanLaunchOptions } from './find-browser';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../../test-results',
  workers: 2,
  fullyParallel: true,
  timeout: 150_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    scene: 'none',
    actionTimeout: 40_000,
    // A quarter of the pixels to draw, with the same layout.
    deviceScaleFactor: 0.5,
    reducedMotion: 'reduce',
    viewport: { width: 800, height: 500 },
    serviceWorkers: 'block',
    launchOptions: leanLaunchOptions(),
  },
});
