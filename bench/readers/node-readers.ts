import { readFileSync } from 'node:fs';
import { prepareZXingModule } from 'zxing-wasm/reader';
import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import type { GreyPicture } from '../../src/reader/picture';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { firstCode } from '../../testing/pictures/first-code';
import { type READERS, readWithZxingWasm } from './peer';

export type Codes = Partial<Record<(typeof READERS)[number], string>>;

function inColour({ width, height, pixels }: GreyPicture): ImageData {
  const colours = new Uint32Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) colours[at] = 0xff000000 + 0x10101 * pixels[at]!;
  return { width, height, data: new Uint8ClampedArray(colours.buffer), colorSpace: 'srgb' } as ImageData;
}

/** For benchmarks that count reads and time nothing, and so need no browser. */
export async function nodeReaders(withPeer: boolean): Promise<(picture: GreyPicture) => Promise<Codes>> {
  const auto = autoReader(softFocusReader(), zxingReader());
  const wasmBinary = readFileSync(new URL(import.meta.resolve('zxing-wasm/reader/zxing_reader.wasm')));
  if (withPeer)
    await prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasmBinary).buffer }, fireImmediately: true });
  return async (picture) => ({
    auto: firstCode(auto.readPhoto(picture)),
    'zxing-wasm': withPeer ? await readWithZxingWasm(inColour(picture)) : undefined,
  });
}
