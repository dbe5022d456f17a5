import { defineConfig } from 'vite';
import { BUILD_TARGET } from './scripts/oldest-browsers.ts';

const ENTRIES = ['barcode-detector', 'polyfill', 'compat', 'compat-ponyfill'];

/** Builds `snackscan/reader`. */
export default defineConfig({
  // Progress would spoil `npm pack --json`.
  logLevel: 'warn',
  publicDir: false,
  build: {
    target: [...BUILD_TARGET, 'node20'],
    outDir: 'dist-reader',
    lib: { entry: ENTRIES.map((name) => `src/reader/detector/${name}.ts`), formats: ['es'] },
    rolldownOptions: {
      // The reader stays in its entry's file, and Vite would leave the white space in a library.
      preserveEntrySignatures: 'allow-extension',
      output: { minify: true },
      checks: { bundlerTimings: false },
    },
  },
});
