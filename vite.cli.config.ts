import { defineConfig } from 'vite';

// The command is bundled because it shares the app's source. The package's own dependencies stay outside.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: ['valibot'] },
  build: { ssr: 'cli/snackscan.ts', outDir: 'dist-cli', target: 'node20' },
});
