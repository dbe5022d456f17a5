import { generatePicture, generateSmallPicture } from '../../testing/pictures/generate';
import { type Codes, nodeReaders } from './node-readers';
import { serveJobs } from './serve-jobs';

export interface SeedResult {
  readonly seed: number;
  readonly kind: string;
  readonly truth: string | undefined;
  readonly codes: Codes;
}

const read = await nodeReaders(!process.argv.includes('--no-peer'));
const generate = process.argv.includes('--small') ? generateSmallPicture : generatePicture;
serveJobs(async (seed: number): Promise<SeedResult> => {
  const { kind, code, picture } = await generate(seed);
  return { seed, kind, truth: code, codes: await read(picture) };
});
