// Takes the built app through one journey in Firefox ESR and in WebKitGTK. An argument picks one of them.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { drawLabel } from '../../testing/draw-label';
import { drawSymbol } from '../../testing/draw-symbol';
import { SAMPLE_LABELS } from '../../testing/sample-labels';
import { CRISPS } from '../../testing/snacks';
import { staticSite } from '../../testing/static-site';
import type { Driver } from './driver';
import { startFirefox } from './firefox';
import { journey } from './journey';
import { startWebKit } from './webkit';

const BROWSERS = { firefox: startFirefox, webkit: startWebKit };

const chosen = Object.entries(BROWSERS).filter(([name]) => name === (process.argv[2] ?? name));
if (chosen.length === 0) {
  console.error(
    `There is no browser "${process.argv[2]}". Name ${Object.keys(BROWSERS).join(' or ')}, or none for both.`,
  );
  process.exit(2);
}
// So that the browsers are stopped by their exit handlers.
process.once('SIGINT', () => process.exit(130));

const home = mkdtempSync(join(tmpdir(), 'snackscan-browsers-'));
const photo = join(home, 'blurred.jpg');
await sharp(await drawSymbol('ean13', CRISPS, 5))
  .blur(4.5)
  .toFile(photo);
const label = join(home, 'label.jpg');
writeFileSync(label, await drawLabel(SAMPLE_LABELS.german.rows, {}));
const site = await staticSite();
const deadEnd = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
await once(deadEnd, 'listening');
const proxy = `127.0.0.1:${(deadEnd.address() as AddressInfo).port}`;

let hasFailed = false;
for (const [name, start] of chosen) {
  let browser: Driver | undefined;
  let doing = `${name} starts`;
  try {
    browser = await start({ home, proxy });
    console.log(`${name} ${browser.version}`);
    for (const [title, step] of Object.entries(journey(browser, site.url, photo, label))) {
      doing = title;
      await step();
      console.log(`  ✓ ${title}`);
    }
  } catch (error) {
    hasFailed = true;
    console.error(`  ✗ ${doing}\n${(error as Error).message}`);
  }
  browser?.close();
}
rmSync(home, { recursive: true, force: true, maxRetries: 5 });
process.exit(hasFailed ? 1 : 0);
