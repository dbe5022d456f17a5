// Runs our readers and their peers on folders of labelled photos, in Chromium.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type BenchBrowser, withBrowser } from './bench-browser';
import type { Timed } from './photo-page';
import { percentile, printTable, type Row, runCommand, saveTable } from './report';
import { type LabelledPhoto, type Outcome, outcomeOf, readTruth } from './truth';

type Result = Timed & { readonly file: string; readonly outcome: Outcome };

/** Photos that are read first and not counted, so that no reader is timed before it is compiled. */
const WARM_UP = 30;
const FASTEST_PEER = 'zxing-wasm';
/** The most that our median and our 95th percentile should be, as multiples of the peer's, by the folder's name. */
const TARGETS: Record<string, readonly [number, number]> = {
  'artelab-fixed-focus': [0.5, 1.5],
  'artelab-autofocus': [0.7, 1.5],
  zxing: [1, 3],
  'no-barcode': [0.7, 2],
  'packs-small': [0.7, 3],
};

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

function msOf(results: readonly Result[], reader: string, percent: number): number {
  return percentile(
    results.filter((result) => result.reader === reader).map(({ ms }) => ms),
    percent,
  );
}

function speedRow(name: string, results: readonly Result[]): Row {
  const cells = [50, 95].flatMap((percent, index) => {
    const [ours, theirs] = [msOf(results, 'soft-focus', percent), msOf(results, FASTEST_PEER, percent)];
    const target = TARGETS[name]?.[index];
    const verdict = target === undefined ? '' : `${target}× ${ours <= target * theirs ? 'met' : 'MISSED'}`;
    return [theirs.toFixed(2), `${(ours / theirs).toFixed(2)}×`, verdict];
  });
  return [name, ...cells];
}

function report(name: string, photos: number, results: readonly Result[]): void {
  const rows = [...new Set(results.map(({ reader }) => reader))].map((reader) => [
    reader,
    ...['right', 'wrong'].map(
      (wanted) => results.filter((one) => one.reader === reader && one.outcome === wanted).length,
    ),
    ...[50, 95].map((percent) => msOf(results, reader, percent).toFixed(1)),
  ]);
  printTable(`${name}: ${photos} photos`, [['reader', 'right', 'wrong', 'median ms', '95% ms'], ...rows]);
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
    const speeds: Row[] = [];
    for (const { folder, photos } of sets) {
      await readAll(browser, folder, photos.slice(0, WARM_UP));
      const results = await readAll(browser, folder, photos);
      report(basename(folder), photos.length, results);
      speeds.push(speedRow(basename(folder), results));
    }
    printTable(`Speed of soft-focus against ${FASTEST_PEER}, both stopping at the first code`, [
      ['set', 'its median ms', 'our median', 'target', 'its 95% ms', 'our 95%', 'target'],
      ...speeds,
    ]);
  });
});
