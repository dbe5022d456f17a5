import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { addDays, type Day } from '../../src/domain/day';
import { type Figure, inBrowser, secondsFor } from './harness';
import { heapMegabytes } from './heap';

interface Cost {
  readonly seconds: number;
  /** What the preview holds on to. */
  readonly megabytes: number;
  readonly longestTask: number;
}

function tableOf(rows: number): Buffer {
  const lines = Array.from({ length: rows }, (_, row) => {
    const day = addDays('2010-01-01' as Day, Math.floor(row / 10));
    return `${day},"Snack ${row % 997}, salted",${20 + (row % 80)} g,${100 + (row % 400)}.5,9.1,20,3.4`;
  });
  return Buffer.from(['Day,Food Name,Amount,Energy (kcal),Fat (g),Carbs (g),Protein (g)', ...lines].join('\n'));
}

/** Runs in the page. */
function watchTasks(): void {
  const durations: number[] = [];
  new PerformanceObserver((tasks) => durations.push(...tasks.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
  Object.assign(window, { durations });
}

function costOf(url: string, rows: number, file: string): Promise<Cost> {
  return inBrowser([], async (page) => {
    await page.goto(`${url}#/settings`);
    const [input, start] = [page.getByLabel('Import a file'), page.getByRole('button', { name: /^Import \d/ })];
    await input.waitFor();
    const heapBefore = await heapMegabytes(page);
    await page.evaluate(watchTasks);
    const reading = await secondsFor(() => input.setInputFiles(file).then(() => start.waitFor()));
    const whileReading = await page.evaluate<number[]>('durations');
    const megabytes = (await heapMegabytes(page)) - heapBefore;
    // The collections that were just forced are not the app's.
    await page.evaluate(watchTasks);
    const done = page.getByText(`Imported ${rows.toLocaleString('en-GB')} entries`);
    const writing = await secondsFor(() => start.click().then(() => done.waitFor()));
    return {
      seconds: reading + writing,
      megabytes,
      longestTask: Math.max(0, ...whileReading, ...(await page.evaluate<number[]>('durations'))),
    };
  });
}

export async function csvImport(url: string): Promise<Figure[]> {
  const file = join(mkdtempSync(join(tmpdir(), 'snackscan-csv-')), 'diary.csv');
  const measure = (rows: number): Promise<Cost> => {
    writeFileSync(file, tableOf(rows));
    return costOf(url, rows, file);
  };
  const [few, many] = [await measure(5000), await measure(50_000)];
  rmSync(dirname(file), { recursive: true });
  return [
    { what: 'CSV import, 50,000 rows', value: many.seconds, unit: 's' },
    {
      what: 'CSV import, time a row, 50,000 against 5,000',
      value: many.seconds / few.seconds / 10,
      unit: '×',
      atMost: 1.5,
    },
    { what: 'CSV import, memory for 50,000 rows', value: many.megabytes, unit: 'MB' },
    {
      what: 'CSV import, memory a row, 50,000 against 5,000',
      value: many.megabytes / few.megabytes / 10,
      unit: '×',
      atMost: 1.5,
    },
    { what: 'CSV import, longest task (0 if under 50 ms)', value: many.longestTask, unit: 'ms', atMost: 100 },
  ];
}
