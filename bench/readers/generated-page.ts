import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import { softFocusReader } from '../../src/adapters/scanner/readers/soft-focus/soft-focus-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { firstCode } from '../../testing/pictures/first-code';
import { zxingWasm } from './contestants';
import { decode, greyscaler } from './page-pictures';

export type Codes = Record<'auto' | 'zxing-wasm', string | undefined>;

/** Runs in the browser. */
export async function start(): Promise<(url: string) => Promise<Codes>> {
  const reader = autoReader(softFocusReader(), zxingReader());
  const peer = await zxingWasm();
  const toGrey = greyscaler();
  return async (url) => {
    const image = await decode(url);
    return { auto: firstCode(reader.readPhoto(toGrey(image))), 'zxing-wasm': await peer(image) };
  };
}
