import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { firstCode } from '../../testing/pictures/first-code';
import { type Contestant, ours, softFocus, zxingWasm } from './contestants';
import { decode } from './page-pictures';

export interface Job {
  readonly url: string;
  readonly reader: 'auto frame' | 'auto photo' | 'soft-focus photo' | 'zxing-wasm';
  readonly runs: number;
}

export interface Runs {
  readonly code: string | undefined;
  readonly times: number[];
}

/** Runs in the browser. */
export async function start(): Promise<(job: Job) => Promise<Runs>> {
  const auto = autoReader(softFocusReader(), zxingReader());
  const readers: Record<Job['reader'], Contestant> = {
    'auto frame': async (image) => firstCode(auto.readFrame(image)),
    'auto photo': ours(auto),
    'soft-focus photo': softFocus(),
    'zxing-wasm': await zxingWasm(),
  };
  return async ({ url, reader, runs }) => {
    const image = await decode(url);
    const times: number[] = [];
    let code: string | undefined;
    while (times.length < runs) {
      const started = performance.now();
      code = await readers[reader](image);
      times.push(performance.now() - started);
    }
    return { code, times };
  };
}
