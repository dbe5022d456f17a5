// Compiles the reader's SIMD kernels to WebAssembly, as a module of plain text that any bundler takes as it is.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/reader/kernels/simd';
const PARTS = ['pixels', 'chains', 'fitting'];
const ENTRY = `${FOLDER}/entry.ts`;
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

/** A name inside WebAssembly is out of a minifier's reach, so each kernel is exported under a short one. */
function listKernels() {
  const exported = PARTS.flatMap((part) =>
    readFileSync(`${FOLDER}/${part}.ts`, 'utf8')
      .match(/(?<=^export function )\w+/gm)
      .map((name) => ({ part, name })),
  );
  return exported.map((kernel, index) => ({ ...kernel, alias: `k${index}` }));
}

function moduleText(bytes, kernels) {
  const hex = Buffer.from(bytes).toString('hex');
  const members = kernels.map(({ name, alias }) => `${name}: exports.${alias}!`).join(', ');
  return `export const compiledKernels = (): Uint8Array<ArrayBuffer> => Uint8Array.from('${hex}'.match(/../g)!, (pair) => parseInt(pair, 16));
export const byName = <Kernel>(exports: Record<string, Kernel>): Record<string, Kernel> => ({ ${members} });
`;
}

/** Does nothing if the output is that of the present sources. @returns {Promise<void>} */
export async function compileKernels() {
  const sources = [...readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`), 'src/reader/kernels/sizes.ts'];
  const hash = createHash('sha256');
  for (const path of [...sources, 'package-lock.json', new URL(import.meta.url)]) hash.update(readFileSync(path));
  const heading = `// Compiled from ${FOLDER}, ${hash.digest('hex')}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;

  // It may have been installed only a moment ago.
  const { main } = await import('assemblyscript/asc');
  const kernels = listKernels();
  const entry = kernels.map(({ part, name, alias }) => `export { ${name} as ${alias} } from './${part}';`).join('\n');
  const { error } = await main([ENTRY, ...FLAGS], {
    readFile: (path) => (path === ENTRY ? entry : existsSync(path) ? readFileSync(path, 'utf8') : null),
    writeFile: (_name, bytes) => writeFileSync(OUTPUT, heading + moduleText(bytes, kernels)),
    stderr: process.stderr,
  });
  if (error) throw error;
}
