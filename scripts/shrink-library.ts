import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import type { Plugin } from 'vite';

const DETECTOR = 'src/reader/detector';
const ONLY_FOR_VIDEO = /\/src\/reader\/video\/(frame-evidence|small-symbol-watch)\.ts$/;

/** The library never calls `readFrame`, but a bundler cannot drop a method. So the classes behind it are emptied. */
export function withoutVideo(): Plugin {
  return {
    name: 'without-video',
    enforce: 'pre',
    transform(code: string, id: string): string | undefined {
      if (!ONLY_FOR_VIDEO.test(id)) return undefined;
      return [...code.matchAll(/^export class \w+/gm)].map(([heading]) => `${heading} {}`).join('\n');
    },
  };
}

/** The detector is all that meets a caller or the browser, so a name that it never uses is private to the reader. */
function wordsOfDetector(): string[] {
  return readdirSync(DETECTOR)
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap(
      (name) =>
        readFileSync(join(DETECTOR, name), 'utf8')
          .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')
          .match(/\w+/g) ?? [],
    );
}

/** Minifies, and shortens the reader's own property names too. A test holds the result to the source. */
export function shortNames(): Plugin {
  return {
    name: 'short-names',
    async generateBundle(_options, bundle): Promise<void> {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        // A word in quotes may be used as a key, and so may any name that is not a word.
        const quoted = chunk.code.match(/(?<=["'`])\w+(?=["'`])/g) ?? [];
        const { code = '' } = await minify(chunk.code, {
          module: true,
          ecma: 2020,
          compress: { passes: 2 },
          mangle: { properties: { regex: /^\w+$/, reserved: [...wordsOfDetector(), ...quoted] } },
        });
        chunk.code = code;
      }
    },
  };
}
