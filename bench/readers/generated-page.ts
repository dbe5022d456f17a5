import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { ours, zxingWasm } from './contestants';
import { decode } from './page-pictures';

export type Codes = Record<'auto' | 'zxing-wasm', string | undefined>;

/** Runs in the browser. */
export async function start(): Promise<(url: string) => Promise<Codes>> {
  const auto = ours(autoReader(softFocusReader(), zxingReader()));
  const peer = await zxingWasm();
  return async (url) => {
    const image = await decode(url);
    return { auto: await auto(image), 'zxing-wasm': await peer(image) };
  };
}
