// Packs the built reader without the app. Its arguments go to `npm pack`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const { version, license, type, engines, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([path]) => path.startsWith('./reader'));
const manifest = {
  name: 'snackscan-reader',
  version,
  description: 'A BarcodeDetector that reads blurred EAN and UPC barcodes',
  license,
  type,
  engines,
  sideEffects: [exports['./reader/polyfill'].default, exports['./reader/compat'].default],
  types: exports['./reader'].types,
  exports: {
    ...Object.fromEntries(entries.map(([path, files]) => [path.replace('/reader', ''), files])),
    // Installed under the name `snackscan`, it answers to the same imports as the whole package.
    ...Object.fromEntries(entries),
    './package.json': './package.json',
  },
};

const folder = mkdtempSync(join(tmpdir(), 'snackscan-reader-'));
try {
  cpSync('dist-reader', join(folder, 'dist-reader'), { recursive: true });
  cpSync('LICENSE', join(folder, 'LICENSE'));
  cpSync('docs/library.md', join(folder, 'README.md'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  // Through the npm that runs this script, since Windows cannot start `npm` without a shell.
  execFileSync(process.execPath, [process.env.npm_execpath, 'pack', folder, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
