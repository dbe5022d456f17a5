import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { atArmsLength, type Distance, generateCloseUp } from '../../testing/pictures/arms-length';
import { measureCloseUp } from './close-ups';
import { nodeReaders } from './node-readers';
import { READERS } from './peer';
import { serveJobs } from './serve-jobs';
import { type Outcome, outcomeOf } from './truth';

/** One pack, at several distances. Without a photo, it is generated from the seed. */
export interface Pack {
  readonly set: string;
  readonly photo?: { readonly path: string; readonly code: string };
  readonly seed: number;
  readonly distances: readonly Distance[];
}

export interface PackResult {
  readonly pack: Pack;
  /** None for a photo that is not read even close up. */
  readonly reads: readonly (Distance & { readonly reader: string; readonly outcome: Outcome })[];
}

const read = await nodeReaders(true);
const measurer = softFocusReader();
serveJobs(async (pack: Pack): Promise<PackResult> => {
  const { photo, seed, distances } = pack;
  const closeUp = await (photo ? measureCloseUp(measurer, photo.path, photo.code) : generateCloseUp(seed));
  if (!closeUp) return { pack, reads: [] };
  const reads = [];
  for (const [index, distance] of distances.entries()) {
    const codes = await read(await atArmsLength(closeUp, distance, 100 * seed + index));
    reads.push(
      ...READERS.map((reader) => ({ ...distance, reader, outcome: outcomeOf(codes[reader], [closeUp.code]) })),
    );
  }
  return { pack, reads };
});
