// Reads a folder of label photos with the built app and with tesseract.js, a photo at a time and in turn.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type Browser, chromium } from 'playwright';
import { findChromium, OFFLINE_FLAGS } from '../../scripts/chromium.js';
import { median } from '../../src/domain/label/text/level';
import { staticSite } from '../../testing/static-site';
import { type Contestant, snackscan, tesseract } from './contestants';
import { writeDrawnLabels } from './drawn';
import { pageCost } from './page-cost';
import { writeSpoiltCopies } from './spoilt';
import { medianTime, printMarks, type Row } from './summary';
import { mark, readTruth, type Truth } from './truth';

const SCRATCH = 'bench-results/labels';
/** From the form's opening to the photo: as long as it takes to aim a camera, and no time at all. */
const AIMING_MS = [5000, 0];
const FIRST_LABELS = 5;
const USAGE = 'Usage: npm run bench:labels -- <folder with truth.tsv> [--spoilt] | --drawn  [--alone] [--every <n>]';

async function inNewBrowser<Value>(use: (browser: Browser) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  return use(browser).finally(() => browser.close());
}

async function race(contestants: Record<string, Contestant>, truths: readonly Truth[], folder: string): Promise<void> {
  const entries = Object.entries(contestants).map(([name, read]) => ({ name, read, rows: [] as Row[] }));
  for (const { read } of entries) await read(readFileSync(join(folder, truths[0]!.file)));
  for (const truth of truths) {
    for (const { read, rows } of entries) {
      const { figures, milliseconds } = await read(readFileSync(join(folder, truth.file)));
      rows.push({ ...mark(figures, truth), file: truth.file, style: truth.style, milliseconds });
    }
  }
  for (const { name, rows } of entries) printMarks(name, rows);
  const [ours = 0, theirs = 0] = entries.map(({ rows }) => medianTime(rows));
  if (theirs > 0) console.log(`Median time against tesseract.js: ${(ours / theirs).toFixed(2)}×`);
}

/** Each photo has a new browser, which has compiled nothing yet. It is then read again, as a later label. */
async function timeFirstLabels(site: string, photos: readonly Buffer[], aimingMs: number): Promise<void> {
  const pairs: { first: number; later: number }[] = [];
  for (const photo of photos) {
    await inNewBrowser(async (browser) => {
      const read = await snackscan(browser, site);
      await setTimeout(aimingMs);
      const [first, , later] = [await read(photo), await read(photo), await read(photo)];
      pairs.push({ first: first.milliseconds, later: later.milliseconds });
    });
  }
  const ratio = median(pairs.map(({ first, later }) => first / later)).toFixed(2);
  const times = pairs.map(({ first, later }) => `${Math.round(first)} / ${Math.round(later)}`).join(', ');
  console.log(
    `The first label against a later one, ${aimingMs / 1000} s after the form opens: ${ratio}× (ms: ${times})`,
  );
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    drawn: { type: 'boolean' },
    spoilt: { type: 'boolean' },
    alone: { type: 'boolean' },
    every: { type: 'string', default: '1' },
  },
});
const [photos = ''] = positionals;
if (!(values.drawn || (photos && existsSync(join(photos, 'truth.tsv')))) || !/^[1-9]\d*$/.test(values.every)) {
  console.error(USAGE);
  process.exit(2);
}
const folder = values.drawn || values.spoilt ? SCRATCH : photos;
mkdirSync(SCRATCH, { recursive: true });
if (values.drawn) await writeDrawnLabels(SCRATCH);
else if (values.spoilt) await writeSpoiltCopies(photos, SCRATCH);
const truths = readTruth(folder).filter((_, index) => index % Number(values.every) === 0);
const [site, packages] = [await staticSite(), await staticSite('node_modules')];

const downloaded = readdirSync('dist/label-reader').filter((name) => !name.endsWith('.txt'));
const bytes = downloaded.reduce((sum, name) => sum + statSync(join('dist/label-reader', name)).size, 0);
console.log(`Download: ${(bytes / 1e6).toFixed(1)} MB`);
await inNewBrowser(async (browser) => {
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0]?.model}`);
  const ours = { Snackscan: await snackscan(browser, site.url) };
  await race(values.alone ? ours : { ...ours, 'tesseract.js': await tesseract(browser, packages.url) }, truths, folder);
});
const spread = truths.filter((_, index) => index % Math.ceil(truths.length / FIRST_LABELS) === 0);
for (const aimingMs of values.alone ? [] : AIMING_MS) {
  await timeFirstLabels(
    site.url,
    spread.map(({ file }) => readFileSync(join(folder, file))),
    aimingMs,
  );
}
for (const megapixels of values.alone ? [] : [12, 48]) {
  const photo = readFileSync(join(folder, truths[0]!.file));
  const { longTasks, peakMegabytes } = await inNewBrowser((browser) =>
    pageCost(browser, site.url, photo, megapixels, join(SCRATCH, 'large.jpg')),
  );
  const peak = peakMegabytes ? `${Math.round(peakMegabytes)} MB` : 'unknown on this system';
  console.log(`${megapixels} megapixels: peak memory ${peak}; tasks over 50 ms: ${longTasks.join(', ') || 'none'}`);
}
site.close();
packages.close();
