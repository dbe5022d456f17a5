import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import manifest from './package.json' with { type: 'json' };
import { endMark } from './scripts/end-mark.ts';
import { labelReaderFiles } from './scripts/label-reader/plugin.ts';
import { compiledMessages } from './scripts/messages.ts';
import { BUILD_TARGET, OLDEST_BROWSERS_IN_WORDS } from './scripts/oldest-browsers.ts';
import { compositionModule } from './scripts/read-composition.ts';
import { thirdPartyLicences } from './scripts/third-party-licences.ts';
import { PICTURE_HOSTS } from './src/domain/picture-hosts.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  `img-src 'self' ${PICTURE_HOSTS.join(' ')}`,
  "connect-src 'self' https://world.openfoodfacts.org https://api.nal.usda.gov",
  "base-uri 'none'",
  "form-action 'none'",
];

/** In the page, since a static host may not let us set headers. The development server needs inline scripts. */
function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html: string) => html.replace(/<meta charset.*>/, `$&\n    ${tag}`),
  };
}

function printDemoAddress(): Plugin {
  return {
    name: 'print-demo-address',
    configureServer(server): void {
      const { printUrls } = server;
      server.printUrls = (): void => {
        printUrls();
        server.config.logger.info(`  ➜  Demo:    ${server.resolvedUrls?.local[0]}?demo`);
      };
    },
  };
}

const licences = thirdPartyLicences('third-party-licences.txt');

export default defineConfig({
  // Relative, so that the build works under any path.
  base: './',
  define: {
    'import.meta.env.APP_VERSION': JSON.stringify(manifest.version),
    'import.meta.env.OLDEST_BROWSERS': JSON.stringify(OLDEST_BROWSERS_IN_WORDS),
  },
  build: {
    target: BUILD_TARGET,
    assetsInlineLimit: 0,
    rolldownOptions: {
      checks: { pluginTimings: false },
      optimization: { inlineConst: { mode: 'all' } },
      output: {
        // The service worker knows a language by this name, and keeps only the one that is used.
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId?.endsWith('.po') ? 'catalogue-' : ''}[name]-[hash].js`,
      },
    },
    modulePreload: { polyfill: false },
  },
  worker: { format: 'es', plugins: () => [licences.collect(), endMark()] },
  // Named here because they are imported late, and finding one would reload the page.
  optimizeDeps: {
    include: ['@zxing/browser', '@zxing/library', 'comlink', 'fflate', 'idb-keyval', 'image-meta', 'msw', 'papaparse'],
  },
  plugins: [
    compiledMessages(),
    react(),
    endMark(),
    contentSecurityPolicy(),
    compositionModule(),
    labelReaderFiles(),
    printDemoAddress(),
    licences.collect(),
    licences.write(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: {
        target: BUILD_TARGET,
        rollupFormat: 'iife',
        // This inner build does not inherit the log level, and its progress would spoil `npm pack --json`.
        buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
        globPatterns: ['**/*.{html,js,css,svg}'],
        globIgnores: ['label-reader/*', 'assets/{fake-,demo-,zxing.worker-}*'],
      },
      manifest: {
        name: 'Snackscan',
        short_name: 'Snackscan',
        description: manifest.description,
        theme_color: '#0b7249',
        background_color: '#f6f6f3',
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ],
});
