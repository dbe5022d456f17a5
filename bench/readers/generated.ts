// Counts right and wrong reads on generated hard pictures.

import { CODE_KINDS } from '../../testing/pictures/artwork';
import type { SeedResult } from './generated-process';
import { READERS } from './peer';
import { inProcesses } from './processes';
import { printTable, type Row, runCommand, saveTable } from './report';
import { type Outcome, outcomeOf } from './truth';

/** Lower seeds guided the reader's thresholds, so they would flatter it. */
const FIRST_SEED = 9_000_000;
const FLAGS = ['--no-peer', '--small'];
const PICTURES = 10_000;
const PROGRESS_EVERY = 1000;
const GROUPS: Record<string, (kind: string) => boolean> = {
  'EAN-13 and UPC-A': (kind) => kind === 'ean13' || kind === 'upca',
  'EAN-8 and UPC-E': (kind) => kind === 'ean8' || kind === 'upce',
  Decoys: (kind) => !CODE_KINDS.some((code) => code === kind),
  All: () => true,
};

type Reader = (typeof READERS)[number];

function outcome({ codes, truth }: SeedResult, reader: Reader): Outcome {
  return outcomeOf(codes[reader], truth ? [truth] : []);
}

function report(title: string, results: readonly SeedResult[], readers: readonly Reader[]): void {
  const rows = Object.entries(GROUPS).map(([name, isIn]): Row => {
    const some = results.filter(({ kind }) => isIn(kind));
    const count = (reader: Reader, wanted: Outcome): number =>
      some.filter((one) => outcome(one, reader) === wanted).length;
    return [name, some.length, ...readers.map((reader) => `${count(reader, 'right')} (${count(reader, 'wrong')})`)];
  });
  printTable(title, [['right (wrong)', 'pictures', ...readers], ...rows]);
}

await runCommand(async () => {
  const args = process.argv.slice(2);
  const readers = args.includes('--no-peer') ? READERS.slice(0, 1) : READERS;
  const [pictures = PICTURES, firstSeed = FIRST_SEED] = args.filter((arg) => !FLAGS.includes(arg)).map(Number);
  if (!Number.isInteger(pictures) || pictures < 1 || !Number.isInteger(firstSeed)) {
    throw new Error('Usage: npm run bench:generated -- [number of pictures] [first seed] [--no-peer] [--small]');
  }
  const seeds = Array.from({ length: pictures }, (_, index) => firstSeed + index);
  const results: SeedResult[] = [];
  await inProcesses(new URL('generated-process.ts', import.meta.url), args, seeds, (result: SeedResult) => {
    const { seed, kind, truth = 'no code', codes } = result;
    results.push(result);
    if (outcome(result, 'auto') === 'wrong') console.log(`WRONG: seed ${seed} (${kind}, ${truth}) gave ${codes.auto}`);
    if (results.length % PROGRESS_EVERY !== 0 || results.length === pictures) return;
    report(`${results.length} of ${pictures}, after ${Math.round(process.uptime())} s`, results, readers);
  });
  report(`Seeds ${firstSeed} to ${firstSeed + pictures - 1}`, results, readers);
  saveTable('generated', [
    ['seed', 'kind', 'truth', ...readers],
    ...results
      .sort((a, b) => a.seed - b.seed)
      .map(({ seed, kind, truth, codes }) => [seed, kind, truth ?? '-', ...readers.map((name) => codes[name] ?? '-')]),
  ]);
});
