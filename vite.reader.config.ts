import { defineConfig } from 'vite';
import { BUILD_TARGET } from './scripts/oldest-browsers.ts';
import { shortNames } from './scripts/shrink-library.ts';

/** Builds `snackscan/reader`. */
export default defineConfig({
  // Progress would spoil `npm pack --json`.
  logLevel: 'warn',
  publicDir: false,
  plugins: [shortNames()],
  build: {
    target: [...BUILD_TARGET, 'node20'],
    outDir: 'dist-reader',
    lib: { entry: ['src/reader/detector/barcode-detector.ts', 'src/reader/detector/polyfill.ts'], formats: ['es'] },
    minify: false,
    rolldownOptions: { preserveEntrySignatures: 'allow-extension', checks: { bundlerTimings: false } },
  },
});
