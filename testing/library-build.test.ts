import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MOST_GZIPPED_BYTES } from '../scripts/check-library.js';
import { BarcodeDetector } from '../src/reader/detector/barcode-detector';
import { symbolArtwork } from './pictures/artwork';
import { plainConditions } from './pictures/conditions';
import { drawPicture } from './pictures/generate';

const CODE = '3017624010701';
const greyAsColour = (pixels) =>
  new Uint8Array(4 * pixels.length).map((_, at) => (at % 4 === 3 ? 255 : pixels[at >> 2]));
const outDir = mkdtempSync(join(tmpdir(), 'snackscan-library-'));
const built = (name) => join(outDir, `${name}.js`);

beforeAll(async () => {
  await build({ configFile: 'vite.reader.config.ts', build: { outDir, emptyOutDir: true } });
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module" }');
}, 60_000);
afterAll(() => rmSync(outDir, { recursive: true }));

const printedBy = (script) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: outDir, encoding: 'utf8' }).trim();

test('the library is one file within its weight, and loads nothing', () => {
  const code = readFileSync(built('barcode-detector'), 'utf8');
  expect(gzipSync(code).length).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
  expect(code).not.toMatch(/\bimport\b|\bfetch\(|\brequire\(/);
});

test('importing it builds no table and sets no global', () => {
  const script = `
    for (const name of ['Float32Array', 'Float64Array', 'Int32Array', 'Uint8Array', 'WebAssembly', 'MessageChannel']) {
      globalThis[name] = undefined;
    }
    await import('./barcode-detector.js');
    console.log(typeof BarcodeDetector);`;
  expect(printedBy(script)).toBe('undefined');
});

test('it runs its WebAssembly, and gives the same answer where a policy forbids that', async () => {
  const { width, height, pixels } = await drawPicture(symbolArtwork('ean13', CODE), plainConditions({ defocus: 1.8 }));
  writeFileSync(join(outDir, 'pixels'), greyAsColour(pixels));
  const detectWith = (instance) =>
    printedBy(`
      const { Instance } = WebAssembly;
      let calls = 0;
      const counted = (exported) => (exported.call ? (...args) => (calls++, exported(...args)) : exported);
      WebAssembly.Instance = function (module) { ${instance} };
      const { BarcodeDetector } = await import('./barcode-detector.js');
      const data = (await import('node:fs')).readFileSync('pixels');
      const [{ rawValue }] = await new BarcodeDetector().detect({ data, width: ${width}, height: ${height} });
      console.log(rawValue, calls > 0);`);
  const counting = `const entries = Object.entries(new Instance(module).exports);
    return { exports: Object.fromEntries(entries.map(([name, exported]) => [name, counted(exported)])) };`;
  expect(detectWith(counting)).toBe(`${CODE} true`);
  expect(detectWith('throw new WebAssembly.CompileError();')).toBe(`${CODE} false`);
});

test('the polyfill sets the global only where there is none', () => {
  const polyfilled = `await import('./polyfill.js'); console.log(String(await BarcodeDetector.getSupportedFormats()));`;
  expect(printedBy(polyfilled)).toBe('ean_13,ean_8,upc_a,upc_e');
  expect(printedBy(`globalThis.BarcodeDetector = { getSupportedFormats: () => 'native' }; ${polyfilled}`)).toBe(
    'native',
  );
});

test('compat has every export of barcode-detector, and sets the global where that does', async () => {
  const exportsOf = (entry) =>
    printedBy(`console.log(Object.keys(await import('${entry}')).join(), typeof BarcodeDetector);`);
  const original = (entry) => pathToFileURL(`node_modules/barcode-detector/dist/es/${entry}.js`);
  expect(exportsOf('./compat.js')).toBe(exportsOf(original('index')));
  expect(exportsOf('./compat-ponyfill.js')).toBe(exportsOf(original('ponyfill')));

  const formats = await (await import(original('ponyfill'))).BarcodeDetector.getSupportedFormats();
  const { BarcodeDetector: Compatible } = await import(built('compat-ponyfill'));
  expect(formats).toContain('any');
  expect(() => new Compatible({ formats })).not.toThrow();
});

test.each(['barcode-detector', 'compat-ponyfill'])('the class of %s keeps its name', async (entry) => {
  expect((await import(built(entry))).BarcodeDetector.name).toBe('BarcodeDetector');
});

test.each([
  ['ean13', '3017624010701', {}],
  ['ean13', '3017624010701', { defocus: 1.8, hasClutter: true, noise: 4, angle: 0.3 }],
  ['upca', '041196133066', { defocus: 1, wrap: 0.85, isMirrored: true }],
  ['ean8', '96385074', { defocus: 0.8, crumple: 1 }],
  ['upce', '04252614', { defocus: 1, isInverted: true }],
  ['ean13', '3017624010701', { defocus: 4.5 }],
])('once built, it answers as its source does for %s %s in %j', async (format, text, changes) => {
  const conditions = plainConditions({ width: 420, height: 300, ...changes });
  const { width, height, pixels } = await drawPicture(symbolArtwork(format, text), conditions);
  const data = greyAsColour(pixels);
  const library = await import(built('barcode-detector'));
  const expected = await new BarcodeDetector().detect({ data, width, height });
  expect(await new library.BarcodeDetector().detect({ data, width, height })).toEqual(expected);
});
