import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export type Row = readonly (string | number)[];

const RESULTS = 'bench-results';

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil((percent / 100) * values.length) - 1)] ?? Number.NaN;
}

/** The first row is the heading. */
export function printTable(title: string, rows: readonly Row[]): void {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => String(row[column]).length));
  const pad = (cell: string | number, column: number): string =>
    column === 0 ? String(cell).padEnd(widthOf(column)) : String(cell).padStart(widthOf(column));
  console.log(`\n${title}\n${rows.map((row) => row.map(pad).join('  ')).join('\n')}`);
}

export function saveTable(name: string, rows: readonly Row[]): void {
  const path = join(RESULTS, `${name}.tsv`);
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(path, rows.map((row) => `${row.join('\t')}\n`).join(''));
  console.log(`Picture by picture: ${path}`);
}

/** Shows a failure as its message, without a stack. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
