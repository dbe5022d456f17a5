// Shrinks labelled photos into a cluttered webcam frame, counts the reads, and draws them against size and blur.

import { writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Distance } from '../../testing/pictures/arms-length';
import type { Pack, PackResult } from './arms-length-process';
import { drawCurves } from './curve-picture';
import { READERS } from './peer';
import { inProcesses } from './processes';
import { printTable, runCommand, saveTable } from './report';
import { readTruth } from './truth';

const PICTURE = 'docs/images/arms-length.svg';
/** Every pack is tried at these, where at least 96% should be read. */
const TARGETS: readonly Distance[] = [
  { pixelsPerModule: 1, blur: 0.5 },
  { pixelsPerModule: 1.3, blur: 0.8 },
];
const CURVE_WIDTHS = [0.8, 0.9, 1, 1.3, 1.6, 2, 2.5];
const CURVE_BLURS = [0.5, 0.8, 1.2];
const CURVE_PHOTOS = 36;
const GENERATED_PACKS = 100;
const FIRST_SEED = 1_000_000;

function spreadOver<Item>(items: readonly Item[], most: number): Item[] {
  const count = Math.min(most, items.length);
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]!);
}

function packsFor(folders: readonly string[], most: number): Pack[] {
  const photos = folders.flatMap((folder) =>
    spreadOver(
      readTruth(folder).filter(({ codes }) => codes.length === 1),
      most,
    ).map(({ file, codes }) => ({
      set: basename(folder),
      photo: { path: join(folder, file), code: codes[0]! },
    })),
  );
  const generated = Array.from({ length: Math.min(most, GENERATED_PACKS) }, () => ({ set: 'generated' }));
  const grid = CURVE_BLURS.flatMap((blur) => CURVE_WIDTHS.map((pixelsPerModule) => ({ pixelsPerModule, blur })));
  return [
    ...spreadOver(photos, CURVE_PHOTOS).map(({ photo }) => ({ set: 'curve', photo, distances: grid })),
    ...[...photos, ...generated].map((source) => ({ ...source, distances: TARGETS })),
  ].map((pack, index) => ({ ...pack, seed: FIRST_SEED + index }));
}

function tally(
  results: readonly PackResult[],
  reader: string,
  { pixelsPerModule, blur }: Distance,
): Record<'all' | 'right' | 'wrong', number> {
  const outcomes = results
    .flatMap(({ reads }) => reads)
    .filter((read) => read.reader === reader && read.pixelsPerModule === pixelsPerModule && read.blur === blur)
    .map(({ outcome }) => outcome);
  const count = (wanted: string): number => outcomes.filter((outcome) => outcome === wanted).length;
  return { all: outcomes.length, right: count('right'), wrong: count('wrong') };
}

function report(results: readonly PackResult[]): void {
  const inSet = (set: string): PackResult[] => results.filter(({ pack }) => pack.set === set);
  const sets = [...new Set(results.map(({ pack }) => pack.set))].filter((set) => set !== 'curve');
  const rows = sets.flatMap((set) =>
    TARGETS.map((distance) => {
      const tallies = READERS.map((reader) => tally(inSet(set), reader, distance));
      const cells = tallies.map(
        ({ all, right, wrong }) => `${right} = ${((100 * right) / all).toFixed(1)}% (${wrong})`,
      );
      return [set, distance.pixelsPerModule, distance.blur, tallies[0]!.all, ...cells];
    }),
  );
  printTable('Right (wrong) at arm’s length', [['set', 'px a module', 'blur px', 'frames', ...READERS], ...rows]);

  const curve = inSet('curve').filter(({ reads }) => reads.length > 0);
  for (const reader of READERS) {
    const wrong = curve
      .flatMap(({ reads }) => reads)
      .filter((read) => read.reader === reader && read.outcome === 'wrong');
    console.log(`Wrong reads by ${reader} on the curve's ${curve.length} photos: ${wrong.length}`);
  }
  const panels = CURVE_BLURS.map((blur) => ({
    title: `Blur of ${blur} px`,
    lines: READERS.map((name) => ({
      name,
      shares: CURVE_WIDTHS.map((pixelsPerModule) => tally(curve, name, { pixelsPerModule, blur }).right / curve.length),
    })),
  }));
  writeFileSync(PICTURE, drawCurves(CURVE_WIDTHS, panels, `Pixels a module (${curve.length} photos a point)`));
  console.log(`The curve: ${PICTURE}`);
  saveTable('arms-length', [
    ['set', 'pack', 'px a module', 'blur', 'reader', 'outcome'],
    ...results.flatMap(({ pack, reads }) =>
      reads.map((read) => [
        pack.set,
        pack.photo?.path ?? pack.seed,
        read.pixelsPerModule,
        read.blur,
        read.reader,
        read.outcome,
      ]),
    ),
  ]);
}

await runCommand(async () => {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { most: { type: 'string' } } });
  const most = Number(values.most ?? Number.POSITIVE_INFINITY);
  if (positionals.length === 0 || !(most >= 1)) {
    throw new Error('Usage: npm run bench:arms-length -- <folder with a truth.tsv>… [--most <photos a folder>]');
  }
  // npm runs scripts in the package's folder, and says in INIT_CWD where the command was typed.
  const packs = packsFor(
    positionals.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder)),
    most,
  );
  const results: PackResult[] = [];
  await inProcesses(new URL('arms-length-process.ts', import.meta.url), [], packs, (result: PackResult) => {
    if (result.reads.length === 0) console.log(`Left out, as it is not read even close up: ${result.pack.photo?.path}`);
    if (results.push(result) % 25 === 0) console.log(`${results.length} of ${packs.length} packs`);
  });
  report(results);
});
