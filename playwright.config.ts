import { defineConfig } from '@playwright/test';
import { findChromium, TEST_FLAGS } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  reporter: 'list',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    locale: 'en-GB',
    timezoneId: 'Europe/London',
    actionTimeout: 20_000,
    // Keeping the whole app for use offline takes time, so only the tests of that allow it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: TEST_FLAGS },
  },
});
