import { readFileSync } from 'node:fs';
import * as runtime from 'onnxruntime-web';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { detectorModel, recogniserModel } from '../scripts/label-reader/models';
import { toHalf } from '../scripts/label-reader/slim-model';
import { onnxEngine } from '../src/adapters/label-reader/ocr/onnx-engine';
import { readPicture } from '../src/adapters/label-reader/ocr/read-picture';
import { drawLabel } from './draw-label';
import { rows } from './sample-labels';

let engine: Awaited<ReturnType<typeof onnxEngine>>;
beforeAll(async () => {
  const wasm = readFileSync('node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.wasm');
  engine = await onnxEngine(runtime, { wasm, detector: detectorModel(), recogniser: recogniserModel() });
}, 60_000);

async function read(photo) {
  const { data, info } = await sharp(photo).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return readPicture(engine, { ...info, data }, () => {});
}

test('the slimmed models read a label that is upside down', async () => {
  const { figures } = await read(await drawLabel(rows('|per 100 g', 'Energy|1570 kJ\n373 kcal'), { turn: 175 }));
  expect([figures.kcal.value, figures.basis]).toEqual([373, 'per100']);
});

test('a picture of other words holds no label', async () => {
  expect((await read(await drawLabel(rows('Best before 2027')))).trouble).toBe('no-label');
});

test('weights are rounded to the nearest 16-bit float, and never overflow unnoticed', () => {
  expect([0, 1, -2, 1 / 3, 65504, 2 ** -24, 1.9999].map(toHalf)).toEqual([
    0, 0x3c00, 0xc000, 0x3555, 0x7bff, 1, 0x4000,
  ]);
  expect(() => toHalf(70_000)).toThrow('does not fit');
});
