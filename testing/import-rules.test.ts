import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const STAGES = 'kernels symbol colour locate sample align fit decode judge search video detector'.split(' ');
const stageImports = (isChosen) =>
  STAGES.flatMap((stage, place) =>
    STAGES.filter((_, other) => isChosen(other, place)).map((other) => [`src/reader/${stage}`, `../${other}/part`]),
  );

const FORBIDDEN_IMPORTS = [
  ...stageImports((other, place) => other > place),
  ['src/reader/search', '../soft-focus-reader'],
  ['src/reader/kernels/simd', '../workspace'],
  ['src/reader/detector', '../../domain/barcode'],
  ['src/adapters', './scanner/workers'],
  ['src/adapters', '../ui/app'],
  ['src/adapters/calories', '../../compose'],
  ['src/adapters/scanner/readers', '../../camera/open-stream'],
  ['src/domain', '../ports/storage'],
  ['src/domain', 'react'],
  ['src/ports', '../adapters/storage/indexed-db-storage'],
  ['src/fakes', '../adapters/clock/system-clock'],
  ['src/adapters/calories', '../network/fetch-network'],
  ['src/adapters/calories', '../../fakes/fake-network'],
  ['src/adapters/calories/usda', '../../../ui/app'],
  ['src/ui/scan', '../../adapters/camera/browser-camera'],
  ['src/ui/scan', '../../fakes/fake-camera'],
  ['src/ui', '../compose'],
  ['src/ui/scan', '../diary/diary-screen'],
  ['src/ui/scan/product', '../../search/search-screen'],
  ['src/ui/common', '../scan/scan-screen'],
  ['src/ui/diary', '../../services/diary/stored-diary'],
  ['src/domain/words', '../../reader/picture'],
  ['src/domain/diary/table', '../../../ports/storage'],
  ['src/reader', '../domain/barcode'],
  ['src/reader/fit', '../../domain/barcode'],
  ['src/reader/fit', '@zxing/library'],
  ['src/ports/services', '../../services/diary/stored-diary'],
  ['src/services/diary', '../../adapters/storage/indexed-db-storage'],
  ['src/services/diary', '../../fakes/memory-storage'],
  ['src/services', '../ui/app'],
  ['src/services/diary', 'idb-keyval'],
  ['src/adapters/calories', '../../services/calories/cached'],
  ['src/fakes', '../services/diary/stored-diary'],
];
const FORBIDDEN_GLOBALS = [
  ['src/ui', "fetch('/')"],
  ['src/ui', "indexedDB.open('a')"],
  ['src/ui', 'navigator.mediaDevices'],
  ['src/ui', 'Date.now()'],
  ['src/services/diary', 'navigator.onLine'],
  ['src/services/diary', 'performance.now()'],
  ['src/reader/fit', 'Math.random()'],
  ['src/domain', 'Date.now()'],
  ['src/domain', 'Math.random()'],
];
const ALLOWED_IMPORTS = [
  ['src/ui/scan', '../../ports/camera'],
  ['src/ui/scan', '../common/notice'],
  ['src/adapters/calories', '../../ports/network'],
  ['src/adapters/scanner', '../../reader/picture'],
  ['src/services/diary', '../../ports/services/diary'],
  ['src/adapters/label-reader', '../decode-photo'],
  ['src/adapters/scanner/readers', '../../decode-photo'],
  ['src/adapters', '../ports/barcode-scanner'],
  ...stageImports((other, place) => other < place),
  ['src/reader/kernels', '../picture'],
  ['src/reader/detector', '../soft-focus-reader'],
];
const SETTINGS = [
  'biome.json',
  '.gitignore',
  'tsconfig.base.json',
  'src/domain/tsconfig.json',
  'src/reader/tsconfig.json',
];

/** Runs one of the project's tools, with the project's settings, on a project of these source files. */
function run([tool, ...args], files) {
  const folder = mkdtempSync(join(tmpdir(), 'snackscan-rules-'));
  for (const file of SETTINGS) cpSync(file, join(folder, file));
  for (const [path, code] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  const { stdout } = spawnSync(process.execPath, [resolve('node_modules', tool), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  return stdout;
}

const importing = (from) => `import { part } from '${from}';\nexport const used = [part];\n`;
const fileFor = (folder, subject) => `${folder}/case-${subject.toLowerCase().replace(/\W/g, '')}.ts`;
const diagnostics = [];

// One run of the linter serves every case.
beforeAll(() => {
  const files = [
    ...[...FORBIDDEN_IMPORTS, ...ALLOWED_IMPORTS].map(([folder, from]) => [fileFor(folder, from), importing(from)]),
    ...FORBIDDEN_GLOBALS.map(([folder, use]) => [fileFor(folder, use), `export const used = ${use};\n`]),
  ];
  const lint = ['@biomejs/biome/bin/biome', 'lint', '--reporter=json', '--max-diagnostics=none', 'src'];
  diagnostics.push(...JSON.parse(run(lint, files)).diagnostics);
});

const errorsFor = (folder, subject) =>
  diagnostics
    .filter(({ location, severity }) => location.path === fileFor(folder, subject) && severity === 'error')
    .map(({ category }) => category);

test.each(FORBIDDEN_IMPORTS)('%s may not import %s', (folder, from) => {
  expect(errorsFor(folder, from)).toContain('lint/style/noRestrictedImports');
});

test.each(FORBIDDEN_GLOBALS)('%s may not use %s', (folder, use) => {
  expect(errorsFor(folder, use)).toContainEqual(expect.stringMatching(/no\w*Restricted/));
});

test.each(ALLOWED_IMPORTS)('%s may import %s', (folder, from) => {
  expect(errorsFor(folder, from)).toEqual([]);
});

test.each(['src/domain', 'src/reader'])('%s compiles without the DOM', (folder) => {
  const files = [[`${folder}/a.ts`, 'export const title = document.title;\n']];
  expect(run(['typescript/bin/tsc', '-p', folder], files)).toContain("Cannot find name 'document'");
});

test('every folder of the reader has its place in the order', () => {
  const folders = readdirSync('src/reader', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(STAGES.toSorted());
});

test('no folder of the reader holds more than 15 source files', () => {
  const folders = readdirSync('src/reader', { recursive: true })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map(dirname);
  expect(folders.filter((folder) => folders.filter((other) => other === folder).length > 15)).toEqual([]);
});
