import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium, TEST_FLAGS } from './scripts/chromium.js';
import { compiledMessages } from './scripts/messages.ts';
import { compositionModule } from './scripts/read-composition.ts';
import { browserCommands } from './testing/browser-commands.ts';

const IN_BROWSER = '**/*.browser.test.ts';
const FAKE_WEBCAM = ['--use-fake-device-for-media-stream=device-count=2', '--use-fake-ui-for-media-stream'];

export default defineConfig({
  plugins: [compiledMessages()],
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        // Vitest leaves a core idle by default, which is half of a small machine.
        test: {
          name: 'node',
          maxWorkers: '100%',
          isolate: false,
          // Vitest reaches each import through a getter, which makes loops over pixels several times slower.
          execArgv: ['--import', 'tsx'],
          server: { deps: { external: [/\/(src\/reader|testing\/pictures)\/.*(?<!\.test)\.ts$/] } },
          include: ['{src,cli,testing,bench}/**/*.test.ts'],
          exclude: [IN_BROWSER],
        },
      },
      {
        extends: true,
        // Named ahead, because finding one during a run would reload the page.
        optimizeDeps: {
          include: [
            '@zxing/browser',
            '@zxing/library',
            'comlink',
            'idb-keyval',
            'image-meta',
            'msw',
            'valibot',
            'react',
            'react-dom/client',
            'react/jsx-dev-runtime',
            'vitest-browser-react',
            'wouter',
            'wouter/memory-location',
            'papaparse',
            'fflate',
            '@lingui/core',
          ],
        },
        plugins: [react(), compositionModule()],
        test: {
          name: 'browser',
          include: [`{src,testing}/${IN_BROWSER}`, 'src/**/*.test.tsx'],
          expect: { poll: { timeout: 15_000, interval: 20 } },
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            viewport: { width: 1280, height: 800 },
            screenshotFailures: false,
            commands: browserCommands,
            instances: [{ browser: 'chromium' }],
            provider: playwright({
              contextOptions: { locale: 'en-GB' },
              launchOptions: { executablePath: findChromium(), args: [...TEST_FLAGS, ...FAKE_WEBCAM] },
            }),
          },
        },
      },
    ],
  },
});
