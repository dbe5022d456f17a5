// A browser compiles the runtime's hot code properly only once it has run, so an engine's first label takes twice as long.
import type { Engine, NeuralNet, Pixels, Planes } from './ocr/engine';
import { readPicture } from './ocr/read-picture';

const ROWS = [
  ['Nutrition', 'per 100 g', 'per portion (25 g)'],
  ['Energy', '1912 kJ / 456 kcal', '478 kJ / 114 kcal'],
  ['Fat', '18 g', '4.5 g'],
  ['of which saturates', '7.2 g', '1.8 g'],
  ['Carbohydrate', '64 g', '16 g'],
  ['of which sugars', '21 g', '5.3 g'],
  ['Protein', '8.5 g', '2.1 g'],
] as const;
/** As large as a photo, so that the runtime's memory has grown to fit one. */
const [WIDTH, HEIGHT, ROW_HEIGHT, COLUMN_WIDTH] = [1400, 1000, 70, 440];
/** A call that has begun in slow code ends in it, so the first calls are short. */
const SHORT_CALLS = 4;
const SMALLEST: Planes = { width: 64, height: 32, values: new Float32Array(3 * 64 * 32) };

function madeUpLabel(): Pixels {
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(context, { fillStyle: 'black', font: '40px sans-serif' });
  for (const [row, cells] of ROWS.entries()) {
    for (const [column, text] of cells.entries())
      context.fillText(text, 30 + column * COLUMN_WIDTH, (row + 2) * ROW_HEIGHT);
  }
  return context.getImageData(0, 0, WIDTH, HEIGHT);
}

/** Reads a made-up label. It rejects at its next step once the signal says that a real one is waiting. */
export async function rehearse(engine: Engine, signal: AbortSignal): Promise<void> {
  const givingWay =
    (run: NeuralNet) =>
    async (planes: Planes): Promise<Float32Array> => {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      return run(planes);
    };
  const polite = { ...engine, detect: givingWay(engine.detect), recognise: givingWay(engine.recognise) };
  for (let call = 0; call < SHORT_CALLS; call++) {
    await polite.detect(SMALLEST);
    await polite.recognise(SMALLEST);
  }
  await readPicture(polite, madeUpLabel(), () => {});
}
