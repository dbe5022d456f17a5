// Writes what the services' real vocabulary and records come to. Run it into two folders, and `diff -r` them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, sharedPath } from '../../testing/shared-data';
import { categories, ingredients, type Row, records, usdaRecords } from './tables';

/** The columns that hold one of a few outcomes, which are worth counting. */
const COUNTED = ['kind', 'dry', 'only the service gives', 'found', 'serving', 'pack', 'warnings'];

function asTsv(rows: readonly Row[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => columns.map((column) => (row[column] ?? '').replace(/\s+/g, ' ')));
  return [columns, ...lines].map((cells) => `${cells.join('\t')}\n`).join('');
}

function tally(rows: readonly Row[], column: string): string {
  const counts = new Map<string, number>();
  for (const outcome of rows.flatMap((row) => row[column]?.match(/\S+/g) ?? [])) {
    const name = /^\d/.test(outcome) ? 'given' : outcome;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const commonestFirst = [...counts].sort(([, one], [, other]) => other - one);
  return commonestFirst.map(([outcome, count]) => `${count} ${outcome}`).join(', ');
}

if (!hasShared('products/vocabulary')) {
  console.error(`The audit needs the services' real data, and ${sharedPath('products')} does not hold it.`);
  process.exit(1);
}

const [folder = 'bench-results/audit'] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const [name, table] of Object.entries({ categories, ingredients, records, usda: usdaRecords })) {
  const rows = await table();
  const path = join(folder, `${name}.tsv`);
  writeFileSync(path, asTsv(rows));
  console.log(`${path}: ${rows.length} rows`);
  for (const column of COUNTED) if (tally(rows, column)) console.log(`  ${column}: ${tally(rows, column)}`);
}
