// Real wrappers of `barcode-detector`, with one alias that swaps that package for the built library.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import sharp from 'sharp';
import { build } from 'vite';
import { drawSymbol } from '../testing/draw-symbol';
import { CRISPS } from '../testing/snacks';
import { type Site, staticSite } from '../testing/static-site';
import { test } from './support/app';

let project: string;
let site: Site;

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  // The project's own node_modules holds Snackscan, and the wrappers are found a level above it.
  project = mkdtempSync(join(tmpdir(), 'snackscan-wrappers-'));
  const root = join(project, 'page');
  const installed = join(root, 'node_modules/snackscan');
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  cpSync('testing/library-user/wrappers', root, { recursive: true });
  mkdirSync(installed, { recursive: true });
  cpSync('package.json', join(installed, 'package.json'));
  await build({
    configFile: 'vite.reader.config.ts',
    build: { outDir: join(installed, 'dist-reader'), emptyOutDir: true },
  });
  const alias = { 'barcode-detector': 'snackscan/reader/compat' };
  // The wrappers are links to elsewhere, so they would not find this copy of Snackscan by themselves.
  await build({ configFile: false, logLevel: 'error', root, base: './', resolve: { alias, dedupe: ['snackscan'] } });
  site = await staticSite(join(root, 'dist'));
});

test.afterAll(() => {
  site?.close();
  rmSync(project, { recursive: true });
});

for (const wrapper of ['@yudiel/react-qr-scanner', 'react-barcode-scanner']) {
  test(`${wrapper} reads a blurred barcode from the camera, and downloads no WebAssembly`, async ({ webcam }) => {
    const picture = await sharp(await drawSymbol('ean13', CRISPS, 5))
      .blur(4.5)
      .toBuffer();
    const { page } = await webcam([{ picture, frames: 2 }]);
    const unexpected = [];
    page.on('pageerror', ({ message }) => unexpected.push(message));
    page.on('request', (request) => request.url().endsWith('.wasm') && unexpected.push(request.url()));
    // macOS has a detector of its own, which a polyfill leaves in place.
    await page.addInitScript('delete window.BarcodeDetector');
    await page.goto(`${site.url}?${wrapper}`);
    await expect(page).toHaveTitle(`ean_13 ${CRISPS}`);
    expect(unexpected).toEqual([]);
  });
}
