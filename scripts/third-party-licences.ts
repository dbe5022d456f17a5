import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

function noticeFor(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes the licence of each bundled package into the build. Vite's own list leaves out what only workers use. */
export function thirdPartyLicences(fileName: string): { collect(): Plugin; write(): Plugin } {
  const folders = new Set<string>();
  return {
    collect: () => ({
      name: 'collect-licences',
      renderChunk(_code, chunk): void {
        for (const id of chunk.moduleIds) {
          const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    write: () => ({
      name: 'write-licences',
      generateBundle(): void {
        const notices = [...folders].sort().map(noticeFor);
        const source = ['Snackscan bundles these packages.', ...notices].join(`\n\n${'='.repeat(72)}\n\n`);
        // The byte-order mark tells a browser that this is UTF-8.
        this.emitFile({ type: 'asset', fileName, source: `\uFEFF${source}\n` });
      },
    }),
  };
}
