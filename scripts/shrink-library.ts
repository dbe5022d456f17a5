import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { minify } from 'terser';
import { minifySync, type Plugin } from 'vite';
import { compiledKernels } from '../src/reader/kernels/compiled.ts';

const DETECTOR = 'src/reader/detector';

/** The detector is all that meets a caller or the browser. Its comments, imports and strings name no property. */
function wordsOfDetector(): string[] {
  return readdirSync(DETECTOR)
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap(
      (name) =>
        readFileSync(join(DETECTOR, name), 'utf8')
          .replace(/\/\*.*?\*\/|\/\/[^\n]*|^import [^;]*|'[^'\n]*'/gms, '')
          .match(/\w+/g) ?? [],
    );
}

/** Beyond the detector, the reader uses only what a bare JavaScript engine has, and its own WebAssembly. */
function wordsOfEngine(): string[] {
  const words = new Set<string>();
  const seen = new Set<unknown>();
  const visit = (value: unknown): void => {
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    visit(Object.getPrototypeOf(value));
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      words.add(name);
      visit(property.value);
    }
  };
  const engine = runInNewContext('globalThis');
  // The reader must not use these, since the names of their members are then free to be shortened.
  for (const unused of ['console', 'Atomics', 'Intl']) delete engine[unused];
  visit(engine);
  visit(new WebAssembly.Instance(new WebAssembly.Module(compiledKernels())).exports);
  return [...words];
}

/**
 * Terser compresses best, and Vite's minifier picks the best names. It shortens the reader's own property names too.
 * A test holds the result to the source.
 */
export function shortNames(): Plugin {
  return {
    name: 'short-names',
    async generateBundle(_options, bundle): Promise<void> {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        // More declarations merge if all are of one kind.
        const { code: compressed = '' } = await minify(chunk.code.replace(/\bconst\b/g, 'let'), {
          module: true,
          ecma: 2020,
          compress: {
            passes: 3,
            unsafe_methods: true,
            if_return: false,
            pure_getters: true,
            comparisons: false,
            lhs_constants: false,
          },
          mangle: false,
        });
        // A word in quotes may be used as a key, and so may any name that is not a word.
        const quoted = compressed.match(/(?<=["'`])\w+(?=["'`])/g) ?? [];
        const reserved = [...wordsOfDetector(), ...wordsOfEngine(), ...quoted];
        const mangleProps = { include: /^\w+$/, reserved };
        chunk.code = minifySync(chunk.fileName, compressed, {
          module: true,
          mangle: { toplevel: true },
          mangleProps,
        }).code;
      }
    },
  };
}
