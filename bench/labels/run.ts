// Reads a folder of label photos with the built app and with tesseract.js, a photo at a time and in turn.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Browser, chromium } from 'playwright';
import { findChromium, OFFLINE_FLAGS } from '../../scripts/chromium.js';
import { median } from '../../src/domain/label/level';
import { staticSite } from '../../testing/static-site';
import { type Contestant, snackscan, tesseract } from './contestants';
import { writeDrawnLabels } from './drawn';
import { pageCost } from './page-cost';
import { writeSpoiltCopies } from './spoilt';
import { type Marks, mark, readTruth, type Truth, type Verdict } from './truth';

const SCRATCH = 'bench-results/labels';
const USAGE = 'Usage: npm run bench:labels -- <folder with truth.tsv> [--spoilt] | --drawn  [--alone] [--every <n>]';

type Row = Marks & { readonly file: string; readonly milliseconds: number };

function tally(verdicts: readonly Verdict[]): string {
  return (['right', 'wrong', 'unanswered'] as const)
    .map((kind) => verdicts.filter((one) => one === kind).length)
    .join(' / ');
}

function summaryOf(rows: readonly Row[]): Record<string, string | number> {
  const times = rows.map(({ milliseconds }) => Math.round(milliseconds));
  return {
    energy: tally(rows.map(({ energy }) => energy)),
    macronutrients: tally(rows.flatMap(({ macronutrients }) => macronutrients)),
    'all three': rows.filter(({ macronutrients }) => macronutrients.every((one) => one === 'right')).length,
    'serving size': tally(rows.map(({ servingSize }) => servingSize)),
    'median ms': median(times),
    'slowest ms': Math.max(...times),
  };
}

async function inNewBrowser<Value>(use: (browser: Browser) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE_FLAGS });
  return use(browser).finally(() => browser.close());
}

async function race(contestants: Record<string, Contestant>, truths: readonly Truth[], folder: string): Promise<void> {
  const entries = Object.entries(contestants).map(([name, read]) => ({ name, read, rows: [] as Row[] }));
  for (const { name, read } of entries) {
    const { milliseconds } = await read(readFileSync(join(folder, truths[0]!.file)));
    if (name === 'Snackscan')
      console.log(`The first label, with the start of the engine: ${Math.round(milliseconds)} ms`);
  }
  for (const truth of truths) {
    for (const { name, read, rows } of entries) {
      const { figures, milliseconds } = await read(readFileSync(join(folder, truth.file)));
      const marks = mark(figures, truth);
      rows.push({ ...marks, file: truth.file, milliseconds });
      if (Object.values(marks).flat().includes('wrong'))
        console.log(`${name} is wrong on ${truth.file}:`, JSON.stringify(marks));
    }
  }
  console.log(`${truths.length} labels: right / wrong / unanswered`);
  console.table(Object.fromEntries(entries.map(({ name, rows }) => [name, summaryOf(rows)])));
  const [ours = 0, theirs = 0] = entries.map(({ rows }) => median(rows.map(({ milliseconds }) => milliseconds)));
  if (theirs > 0) console.log(`Median time against tesseract.js: ${(ours / theirs).toFixed(2)}×`);
  const unanswered = entries[0]!.rows.filter(({ energy }) => energy === 'unanswered');
  console.log(`Unanswered by Snackscan: ${unanswered.map(({ file }) => file).join(', ') || 'none'}`);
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
