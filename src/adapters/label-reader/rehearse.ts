// A browser compiles the runtime's hot code properly only once it has run, so an engine's first label takes twice as long.
import type { Engine, Pixels, Planes } from './ocr/engine';
import { readPicture } from './ocr/read-picture';

const ROWS = [
  ['Nutrition', 'per 100 g'],
  ['Energy', '1912 kJ / 456 kcal'],
  ['Fat', '18 g'],
  ['Carbohydrate', '64 g'],
  ['Protein', '8.5 g'],
] as const;
const [WIDTH, ROW_HEIGHT, FIGURES_LEFT] = [224, 18, 104];
/** A call that has begun in slow code ends in it, so the first calls are short. */
const SHORT_CALLS = 4;
const SMALLEST: Planes = { width: 64, height: 32, values: new Float32Array(3 * 64 * 32) };

function smallLabel(): Pixels {
  const canvas = new OffscreenCanvas(WIDTH, (ROWS.length + 1) * ROW_HEIGHT);
  const context = canvas.getContext('2d')!;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(context, { fillStyle: 'black', font: '12px sans-serif' });
  for (const [row, [name, figure]] of ROWS.entries()) {
    context.fillText(name, 6, (row + 1) * ROW_HEIGHT);
    context.fillText(figure, FIGURES_LEFT, (row + 1) * ROW_HEIGHT);
  }
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** Reads a made-up label. It rejects at its next step once the signal says that a real one is waiting. */
export async function rehearse(engine: Engine, signal: AbortSignal): Promise<void> {
  const givingWay =
    (run: Engine['detect']) =>
    async (planes: Planes): Promise<Float32Array> => {
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      return run(planes);
    };
  const polite = { detect: givingWay(engine.detect), recognise: givingWay(engine.recognise) };
  for (let call = 0; call < SHORT_CALLS; call++) {
    await polite.detect(SMALLEST);
    await polite.recognise(SMALLEST);
  }
  await readPicture(polite, smallLabel(), () => {});
}
