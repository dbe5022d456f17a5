// Runs our readers and their peers on folders of labelled photos, in Chromium.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type BenchBrowser, withBrowser } from './bench-browser';
import type { Timed } from './photo-page';
import { percentile, printTable, runCommand, saveTable } from './report';
import { type LabelledPhoto, type Outcome, outcomeOf, readTruth } from './truth';

type Result = Timed & { readonly file: string; readonly outcome: Outcome };

/** Photos that are read first and not counted, so that no reader is timed before it is compiled. */
const WARM_UP = 10;
const FASTEST_PEER = 'zxing-wasm';

async function readAll(
  browser: BenchBrowser<string, Timed[]>,
  folder: string,
  photos: readonly LabelledPhoto[],
): Promise<Result[]> {
  const results: Result[] = [];
  for (const { file, codes } of photos) {
    const reads = await browser.call(browser.serve(readFileSync(join(folder, file)))).catch((cause: Error) => {
      throw new Error(`Could not read ${join(folder, file)}: ${cause.message.split('\n')[0]}`);
    });
    results.push(...reads.map((read) => ({ ...read, file, outcome: outcomeOf(read.code, codes) })));
  }
  return results;
}

function report(name: string, photos: number, results: readonly Result[]): void {
  const of = (wanted: string): Result[] => results.filter(({ reader }) => reader === wanted);
  const msOf = (reader: string, percent: number): number =>
    percentile(
      of(reader).map(({ ms }) => ms),
      percent,
    );
  const rows = [...new Set(results.map(({ reader }) => reader))].map((reader) => [
    reader,
    ...['right', 'wrong'].map((wanted) => of(reader).filter(({ outcome }) => outcome === wanted).length),
    ...[50, 95].map((percent) => msOf(reader, percent).toFixed(1)),
    ...[50, 95].map((percent) => `${(msOf(reader, percent) / msOf(FASTEST_PEER, 50)).toFixed(2)}×`),
  ]);
  printTable(`${name}: ${photos} photos (× is against the median of ${FASTEST_PEER})`, [
    ['reader', 'right', 'wrong', 'median ms', '95% ms', 'median', '95%'],
    ...rows,
  ]);
  saveTable(`readers-${name}`, [
    ['file', 'reader', 'outcome', 'read', 'ms'],
    ...results.map(({ file, reader, outcome, code, ms }) => [file, reader, outcome, code ?? '-', ms.toFixed(2)]),
  ]);
}

await runCommand(async () => {
  // npm runs scripts in the package's folder, and says in INIT_CWD where the command was typed.
  const folders = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
  if (folders.length === 0) throw new Error('Usage: npm run bench:readers -- <folder with a truth.tsv>…');
  const sets = folders.map((folder) => ({ folder, photos: readTruth(folder) }));
  await withBrowser<string, Timed[]>(new URL('photo-page.ts', import.meta.url), async (browser) => {
    for (const { folder, photos } of sets) {
      await readAll(browser, folder, photos.slice(0, WARM_UP));
      report(basename(folder), photos.length, await readAll(browser, folder, photos));
    }
  });
});
