// Puts the label reader's runtime and models into the site, and tells the app their names, sizes and hashes.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { detectorModel, recogniserModel, sha256 } from './models.ts';
import { runtimeScript, runtimeWasm } from './runtime.ts';

const LABEL_READER_FOLDER = 'label-reader';

interface Built {
  readonly path: string;
  readonly source: Uint8Array;
}

function built(name: string, extension: string, source: Uint8Array): [string, Built] {
  return [name, { path: `${LABEL_READER_FOLDER}/${name}-${sha256(source).slice(0, 10)}.${extension}`, source }];
}

/** Compressed here, since few hosts compress such files. A name that ended in .gz would make some hosts unpack them. */
function buildFiles(): Map<string, Built> {
  return new Map([
    built('runtime', 'js', runtimeScript()),
    built('wasm', 'bin', gzipSync(runtimeWasm())),
    built('detector', 'bin', gzipSync(detectorModel())),
    built('recogniser', 'bin', gzipSync(recogniserModel())),
  ]);
}

export function labelReaderFiles(): Plugin {
  const files = buildFiles();
  const listed = [...files].map(([name, { path, source }]) => [
    name,
    { path, bytes: source.length, sha256: sha256(source) },
  ]);
  return {
    name: 'label-reader-files',
    config: () => ({ define: { 'import.meta.env.LABEL_READER_FILES': JSON.stringify(Object.fromEntries(listed)) } }),
    configureServer(server): void {
      for (const { path, source } of files.values()) {
        const type = path.endsWith('.js') ? 'text/javascript' : 'application/octet-stream';
        server.middlewares.use(`/${path}`, (_, response) => response.setHeader('Content-Type', type).end(source));
      }
    },
    generateBundle(): void {
      for (const { path, source } of files.values()) this.emitFile({ type: 'asset', fileName: path, source });
      const source = ['scripts/label-reader/notice.txt', 'scripts/label-reader/apache-2.0.txt']
        .map((path) => readFileSync(path, 'utf8'))
        .join('\n');
      this.emitFile({ type: 'asset', fileName: `${LABEL_READER_FOLDER}/licences.txt`, source });
    },
  };
}
