// Uses `snackscan/reader` as a project that installed it would. The tools are those of a built checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

export const MOST_GZIPPED_BYTES = 35_000;

const CODE = '3017624010701';
const SIZE = { width: 640, height: 480 };

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function blurredPixels(checkout) {
  const require = createRequire(resolve(checkout, 'package.json'));
  const sharp = require('sharp');
  const symbol = await require('bwip-js').toBuffer({ bcid: 'ean13', text: CODE, scale: 3, backgroundcolor: 'ffffff' });
  const label = sharp({ create: { ...SIZE, channels: 3, background: '#fff' } }).composite([{ input: symbol }]);
  return sharp(await label.png().toBuffer())
    .blur(2.4)
    .ensureAlpha()
    .raw()
    .toBuffer();
}

function checkTypes(user, tool) {
  const strict = ['--noEmit', '--strict', '--target', 'es2022', '--types', ''];
  run(user, tool('tsc'), ...strict, '--lib', 'es2022,dom', '--module', 'preserve', 'page.ts');
  run(user, tool('tsc'), ...strict, '--lib', 'es2022', '--module', 'nodenext', 'server.ts');
}

function checkBundles(user, tool) {
  writeFileSync(join(user, 'index.html'), '<script type="module" src="page.ts"></script>');
  run(user, tool('vite'), 'build', '--logLevel', 'warn');
  run(user, tool('esbuild'), 'page.ts', '--bundle', '--outdir=dist/assets', '--log-level=warning');
  const bundles = readdirSync(join(user, 'dist/assets'));
  assert.equal(bundles.length, 2, 'Each bundler should write one file');
  for (const bundle of bundles) {
    const script = `
      globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) }; // For Vite's preamble.
      await import('./dist/assets/${bundle}');
      const data = (await import('node:fs')).readFileSync('blurred.rgba');
      console.log(typeof BarcodeDetector, (await boxesIn({ data, ...${JSON.stringify(SIZE)} })).length);`;
    assert.equal(run(user, process.execPath, '--input-type=module', '--eval', script).trim(), 'function 1');
  }
}

export async function checkLibrary(name, project, checkout) {
  const user = join(project, 'user');
  const tool = (command) => resolve(checkout, 'node_modules/.bin', command);
  cpSync(join(checkout, 'testing/library-user'), user, { recursive: true });
  writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(user, 'blurred.rgba'), await blurredPixels(checkout));

  const printed = run(user, process.execPath, 'read.js', 'blurred.rgba', SIZE.width, SIZE.height);
  assert.equal(printed.trim(), `ean_13 ${CODE}`);
  checkTypes(user, tool);
  checkBundles(user, tool);

  const require = createRequire(join(user, 'read.js'));
  assert.ok(require('snackscan/package.json').version);
  const bytes = gzipSync(readFileSync(require.resolve('snackscan/reader'))).length;
  assert.ok(bytes <= MOST_GZIPPED_BYTES, `The library weighs ${bytes} bytes gzipped`);
  console.log(`From the ${name}: the library reads a blurred picture, compiles and bundles; ${bytes} bytes gzipped.`);
}

export async function checkReaderAlone(project, checkout) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  const packing = ['run', '--silent', 'pack:reader', '--', '--json', '--pack-destination', project];
  const [{ filename }] = JSON.parse(run(checkout, 'npm', ...packing));
  run(project, 'npm', 'install', '--no-audit', '--no-fund', `./${filename}`, `snackscan@file:${filename}`);
  const installed = readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'));
  assert.deepEqual(installed, ['snackscan', 'snackscan-reader'], 'The reader alone has no dependencies');
  const script =
    "import { BarcodeDetector } from 'snackscan-reader'; import 'snackscan-reader/polyfill'; import 'snackscan-reader/compat';";
  run(project, process.execPath, '--input-type=module', '--eval', script);
  await checkLibrary('reader’s own tarball', project, checkout);
}
