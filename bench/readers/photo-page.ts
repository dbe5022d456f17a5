import { type Contestant, contestants } from './contestants';
import { decode } from './page-pictures';

export interface Timed {
  readonly reader: string;
  readonly code: string | undefined;
  readonly ms: number;
}

/** The quickest of a few runs is kept, since other work on the machine only ever adds time. */
const MOST_RUNS = 3;
const ENOUGH_MS = 100;

async function time(reader: string, read: Contestant, image: ImageData): Promise<Timed> {
  const times: number[] = [];
  let code: string | undefined;
  while (times.length < MOST_RUNS && Math.min(...times, ENOUGH_MS) * times.length < 2 * ENOUGH_MS) {
    const start = performance.now();
    code = await read(image);
    times.push(performance.now() - start);
  }
  return { reader, code, ms: Math.min(...times) };
}

/** Runs in the browser. */
export async function start(): Promise<(url: string) => Promise<Timed[]>> {
  const readers = Object.entries(await contestants());
  return async (url) => {
    const image = await decode(url);
    const results: Timed[] = [];
    for (const [name, read] of readers) results.push(await time(name, read, image));
    return results;
  };
}
