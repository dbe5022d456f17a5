// Compiles the reader's SIMD kernels to WebAssembly, in a TypeScript module that any bundler takes as it is.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/reader/kernels/simd';
const ENTRIES = ['pixels', 'chains', 'fitting'].map((name) => `${FOLDER}/${name}.ts`);
const OUTPUT = 'src/reader/kernels/compiled.ts';
// Warning 112 is about passing vectors to JavaScript, and the helpers that take them are exported only to each other.
const FLAGS = [
  '--disableWarning',
  '112',
  '-O3s',
  '--runtime',
  'stub',
  '--noAssert',
  '--enable',
  'simd',
  '--outFile',
  'kernels.wasm',
];

const moduleText = (bytes) =>
  `export const compiledKernels = (): Uint8Array<ArrayBuffer> => new Uint8Array([${bytes.join()}]);\n`;

/** Does nothing if the output is that of the present sources. @returns {Promise<void>} */
export async function compileKernels() {
  const sources = [...readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`), 'src/reader/kernels/sizes.ts'];
  const hash = createHash('sha256');
  for (const path of [...sources, 'package-lock.json', new URL(import.meta.url)]) hash.update(readFileSync(path));
  const heading = `// Compiled from ${FOLDER}, ${hash.digest('hex')}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;

  // It may have been installed only a moment ago.
  const { main } = await import('assemblyscript/asc');
  const { error } = await main([...ENTRIES, ...FLAGS], {
    writeFile: (_name, bytes) => writeFileSync(OUTPUT, heading + moduleText(bytes)),
    stderr: process.stderr,
  });
  if (error) throw error;
}
