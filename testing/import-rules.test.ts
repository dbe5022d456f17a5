import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** Runs one of the project's tools, with the project's settings, on a project of one source file. */
function run([tool, ...args], path, code) {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-rules-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of [
    'biome.json',
    '.gitignore',
    'tsconfig.base.json',
    'src/domain/tsconfig.json',
    'src/reader/tsconfig.json',
  ])
    cpSync(file, join(folder, file));
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), code);
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('node_modules', tool), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

const lint = (path, code) => run(['@biomejs/biome/bin/biome', 'lint', path], path, code);
const importing = (from) => `import { part } from '${from}';\nexport const used = [part];\n`;

test.each([
  ['src/domain/a.ts', '../ports/storage'],
  ['src/domain/a.ts', 'react'],
  ['src/ports/a.ts', '../adapters/storage/indexed-db-storage'],
  ['src/fakes/a.ts', '../adapters/clock/system-clock'],
  ['src/adapters/calories/a.ts', '../network/fetch-network'],
  ['src/adapters/calories/a.ts', '../../fakes/fake-network'],
  ['src/adapters/calories/usda/a.ts', '../../../ui/app'],
  ['src/ui/scan/a.ts', '../../adapters/camera/browser-camera'],
  ['src/ui/scan/a.ts', '../../fakes/fake-camera'],
  ['src/ui/a.ts', '../compose'],
  ['src/ui/scan/a.ts', '../diary/diary-screen'],
  ['src/ui/scan/product/a.ts', '../../search/search-screen'],
  ['src/ui/common/a.ts', '../scan/scan-screen'],
  ['src/ui/diary/a.ts', '../../services/diary/stored-diary'],
  ['src/domain/words/a.ts', '../../reader/picture'],
  ['src/reader/a.ts', '../domain/barcode'],
  ['src/reader/fit/a.ts', '../../domain/barcode'],
  ['src/reader/fit/a.ts', '@zxing/library'],
  ['src/ports/services/a.ts', '../../services/diary/stored-diary'],
  ['src/services/diary/a.ts', '../../adapters/storage/indexed-db-storage'],
  ['src/services/diary/a.ts', '../../fakes/memory-storage'],
  ['src/services/a.ts', '../ui/app'],
  ['src/services/diary/a.ts', 'idb-keyval'],
  ['src/adapters/calories/a.ts', '../../services/calories/cached'],
  ['src/fakes/a.ts', '../services/diary/stored-diary'],
])('%s may not import %s', (path, from) => {
  expect(lint(path, importing(from))).toEqual({ status: 1, output: expect.stringContaining('noRestrictedImports') });
});

test.each([
  ['src/ui/a.ts', "fetch('/')"],
  ['src/ui/a.ts', "indexedDB.open('a')"],
  ['src/ui/a.ts', 'navigator.mediaDevices'],
  ['src/ui/a.ts', 'Date.now()'],
  ['src/services/diary/a.ts', 'navigator.onLine'],
  ['src/services/diary/a.ts', 'performance.now()'],
  ['src/reader/fit/a.ts', 'Math.random()'],
  ['src/domain/a.ts', 'Date.now()'],
  ['src/domain/a.ts', 'Math.random()'],
])('%s may not use %s', (path, expression) => {
  expect(lint(path, `export const used = ${expression};\n`)).toEqual({
    status: 1,
    output: expect.stringMatching(/no\w*Restricted/),
  });
});

test.each([
  ['src/ui/scan/a.ts', '../../ports/camera'],
  ['src/ui/scan/a.ts', '../common/notice'],
  ['src/adapters/calories/a.ts', '../../ports/network'],
  ['src/adapters/scanner/a.ts', '../../reader/picture'],
  ['src/services/diary/a.ts', '../../ports/services/diary'],
  ['src/reader/fit/a.ts', '../sample/profile'],
])('%s may import %s', (path, from) => {
  expect(lint(path, importing(from)).status).toBe(0);
});

test.each(['src/domain', 'src/reader'])('%s compiles without the DOM', (folder) => {
  const { output } = run(
    ['typescript/bin/tsc', '-p', folder],
    `${folder}/a.ts`,
    'export const title = document.title;\n',
  );
  expect(output).toContain("Cannot find name 'document'");
});

test('no folder of the reader holds more than twelve source files', () => {
  const folders = readdirSync('src/reader', { recursive: true })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map(dirname);
  expect(folders.filter((folder) => folders.filter((other) => other === folder).length > 12)).toEqual([]);
});
