// Tries the parser on a folder of photos in seconds. Each photo is recognised once, in Node, and its lines are kept.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as runtime from 'onnxruntime-web';
import sharp from 'sharp';
import { detectorModel, recogniserModel } from '../../scripts/label-reader/models';
import { runtimeWasm } from '../../scripts/label-reader/runtime';
import type { NeuralNet } from '../../src/adapters/label-reader/ocr/engine';
import { onnxNetworks } from '../../src/adapters/label-reader/ocr/onnx-networks';
import { readPicture } from '../../src/adapters/label-reader/ocr/read-picture';
import { parseLabel } from '../../src/domain/label/parse-label';
import type { TextLine } from '../../src/domain/label/text-line';
import { printMarks, type Row } from './summary';
import { mark, readTruth } from './truth';

const CACHE = 'bench-results/label-lines';
const USAGE = 'Usage: npx tsx bench/labels/parser.ts <folder with truth.tsv> [--anew]';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { anew: { type: 'boolean' } } });
const [folder = ''] = positionals;
if (!folder || !existsSync(join(folder, 'truth.tsv'))) {
  console.error(USAGE);
  process.exit(2);
}

let networks: NeuralNet[] | undefined;

async function recognise(photo: Buffer): Promise<readonly TextLine[]> {
  networks ??= await onnxNetworks(runtime, runtimeWasm(), [detectorModel(), recogniserModel()]);
  const engine = { detect: networks[0]!, recognise: networks[1]! };
  const { data, info } = await sharp(photo)
    .autoOrient()
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const pixels = { width: info.width, height: info.height, data: new Uint8ClampedArray(data) };
  return (await readPicture(engine, pixels, () => {})).lines;
}

async function linesIn(photo: Buffer): Promise<readonly TextLine[]> {
  const path = join(CACHE, `${createHash('sha256').update(photo).digest('hex')}.json`);
  if (values.anew || !existsSync(path)) writeFileSync(path, JSON.stringify(await recognise(photo)));
  return JSON.parse(readFileSync(path, 'utf8'));
}

mkdirSync(CACHE, { recursive: true });
const rows: Row[] = [];
for (const truth of readTruth(folder)) {
  const { figures } = parseLabel(await linesIn(readFileSync(join(folder, truth.file))));
  rows.push({ ...mark(figures, truth), file: truth.file, style: truth.style });
}
printMarks('The parser', rows);
