// Measures the built app against its budgets, and fails when one is missed. Arguments choose benchmarks by name.
import { cpus } from 'node:os';
import { staticSite } from '../../testing/static-site';
import { csvImport } from './csv-import';
import { backups, everyday } from './diary-scale';
import type { Figure } from './harness';
import { injectionCost } from './injection-cost';
import { building, bytesAProduct } from './product-files/building';
import { onSample } from './product-files/scaled-export';
import { keystrokes, neverSeen, startUp } from './product-files/using';
import { endurance, firstScreenSize, latency } from './scanning';
import { waiting } from './waiting';

const BENCHMARKS: Record<string, (url: string) => Promise<Figure[]>> = {
  size: firstScreenSize,
  latency,
  waiting,
  endurance,
  diary: everyday,
  backups,
  csv: csvImport,
  injection: injectionCost,
  'files-build': onSample(building),
  'files-size': onSample(bytesAProduct),
  'files-scan': onSample(neverSeen),
  'files-search': onSample(keystrokes),
  'files-start': onSample(startUp),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
const site = await staticSite();
for (const [name, measure] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const { what, value, unit, atMost } of await measure(site.url)) {
    const isMissed = atMost !== undefined && !(value <= atMost);
    const verdict = atMost === undefined ? '' : `${isMissed ? 'MISSED' : 'met'}: at most ${atMost}`;
    console.log(`${what.padEnd(56)}${String(Number(value.toFixed(2))).padStart(9)} ${unit.padEnd(4)}${verdict}`);
    if (isMissed) process.exitCode = 1;
  }
}
site.close();
