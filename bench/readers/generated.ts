// Counts wrong reads on generated hard pictures, in Chromium.

import { toPng } from '../../testing/draw-symbol';
import { generatePicture } from '../../testing/pictures/generate';
import { withBrowser } from './bench-browser';
import type { Codes } from './generated-page';
import { printTable, type Row, runCommand, saveTable } from './report';
import { outcomeOf } from './truth';

/** Thresholds are set on seeds below 1,000,000, so these are new to them. */
const FIRST_SEED = 1_000_000;
const PICTURES = 10_000;
const READERS = ['auto', 'zxing-wasm'] as const;

interface Result {
  readonly seed: number;
  readonly kind: string;
  readonly truth: string | undefined;
  readonly codes: Codes;
}

function counts(results: readonly Result[]): number[] {
  return READERS.flatMap((reader) => {
    const outcomes = results.map(({ codes, truth }) => outcomeOf(codes[reader], truth ? [truth] : []));
    return ['right', 'wrong'].map((wanted) => outcomes.filter((outcome) => outcome === wanted).length);
  });
}

function report(firstSeed: number, results: readonly Result[]): void {
  const row = (name: string, some: readonly Result[]): Row => [name, some.length, ...counts(some)];
  const kinds = [...new Set(results.map(({ kind }) => kind))].sort();
  printTable(`Seeds ${firstSeed} to ${firstSeed + results.length - 1}`, [
    ['kind', 'pictures', ...READERS.flatMap((reader) => [`${reader} right`, 'wrong'])],
    ...kinds.map((wanted) =>
      row(
        wanted,
        results.filter(({ kind }) => kind === wanted),
      ),
    ),
    row('all', results),
  ]);
  saveTable('generated', [
    ['seed', 'kind', 'truth', ...READERS],
    ...results.map(({ seed, kind, truth, codes }) => [
      seed,
      kind,
      truth ?? '-',
      ...READERS.map((reader) => codes[reader] ?? '-'),
    ]),
  ]);
}

await runCommand(async () => {
  const [pictures = PICTURES, firstSeed = FIRST_SEED] = process.argv.slice(2).map(Number);
  if (!Number.isInteger(pictures) || pictures < 1 || !Number.isInteger(firstSeed)) {
    throw new Error('Usage: npm run bench:generated -- [number of pictures] [first seed]');
  }
  const results: Result[] = [];
  await withBrowser<string, Codes>(new URL('generated-page.ts', import.meta.url), async (browser) => {
    let reading: Promise<unknown> | undefined;
    for (let seed = firstSeed; seed < firstSeed + pictures; seed++) {
      // One picture is drawn while the last is read.
      const { kind, code, picture } = await generatePicture(seed);
      const [png] = await Promise.all([toPng(picture), reading]);
      reading = browser.call(browser.serve(png)).then((codes) => results.push({ seed, kind, truth: code, codes }));
      if ((seed - firstSeed + 1) % 1000 === 0) console.log(`${seed - firstSeed + 1} of ${pictures}`);
    }
    await reading;
  });
  report(firstSeed, results);
});
