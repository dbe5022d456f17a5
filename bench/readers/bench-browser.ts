import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
import { findChromium, OFFLINE_FLAGS } from '../../scripts/chromium.js';
import { heapMegabytes } from '../app/heap';

/** Nothing listens here: Playwright answers every request itself. */
const ORIGIN = 'http://localhost';
/** An isolated page gets a finer clock. */
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export interface BenchBrowser<Input, Output> {
  /** Makes these bytes available to the page, in place of the last, and returns their address. */
  serve(bytes: Buffer): string;
  /** Calls the function that the page module's `start` returned. */
  call(input: Input): Promise<Output>;
  heapMegabytes(): Promise<number>;
}

async function bundle(entry: URL): Promise<Buffer> {
  const lib = { entry: fileURLToPath(entry), formats: ['es' as const] };
  const built = await build({ configFile: false, logLevel: 'error', build: { lib, write: false, minify: false } });
  const [result] = [built].flat();
  if (!result || !('output' in result)) throw new Error('Could not bundle the benchmark page.');
  return Buffer.from(result.output[0].code);
}

export async function withBrowser<Input, Output>(
  pageModule: URL,
  use: (browser: BenchBrowser<Input, Output>) => Promise<void>,
): Promise<void> {
  const installed = (name: string): Buffer => readFileSync(new URL(`../../node_modules/${name}`, import.meta.url));
  const files = new Map<string, { body: Buffer; contentType?: string }>([
    ['/', { body: Buffer.from('<!doctype html>'), contentType: 'text/html' }],
    ['/page.js', { body: await bundle(pageModule), contentType: 'text/javascript' }],
    ['/zxing.wasm', { body: installed('zxing-wasm/dist/reader/zxing_reader.wasm'), contentType: 'application/wasm' }],
    ['/zbar.wasm', { body: installed('@undecaf/zbar-wasm/dist/zbar.wasm'), contentType: 'application/wasm' }],
  ]);
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  try {
    console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0]?.model}`);
    const page = await browser.newPage();
    await page.route('**', (route) => {
      const file = files.get(new URL(route.request().url()).pathname);
      return file ? route.fulfill({ ...file, headers: HEADERS }) : route.abort();
    });
    await page.goto(ORIGIN);
    // As in the app's workers, zxing's many exceptions record no stack. Its warnings would be sent to Playwright.
    await page.evaluate('Error.stackTraceLimit = 0; console.warn = () => {}');
    const run = await page.evaluateHandle<(input: unknown) => Promise<Output>>(
      'import("/page.js").then((m) => m.start())',
    );
    await use({
      serve(body: Buffer): string {
        files.set('/picture', { body });
        return '/picture';
      },
      call: (input: Input) => run.evaluate((inPage, value) => inPage(value), input),
      heapMegabytes: () => heapMegabytes(page),
    });
  } finally {
    await browser.close();
  }
}
