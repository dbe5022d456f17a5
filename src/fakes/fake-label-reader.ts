import type { LabelFigures, PrintedNumber } from '../domain/label/label-reading';
import { failure, type Result, success } from '../domain/result';
import { MAX_PHOTO_MEGABYTES } from '../ports/barcode-scanner';
import { type Clock, wait } from '../ports/clock';
import type {
  DownloadProblem,
  LabelPicture,
  LabelProblem,
  LabelReader,
  OnProgress,
  ReadLabel,
} from '../ports/label-reader';

const PRETENDED_BYTES = 10e6;
const STEPS = 5;
const STEP_MS = 100;

const ROWS = [
  ['kJ', 'Energy', 1912, 'kJ'],
  ['kcal', '', 456, 'kcal'],
  ['fat', 'Fat', 18, 'g'],
  ['carbohydrate', 'Carbohydrate', 64, 'g'],
  ['sugars', 'of which sugars', 21, 'g'],
  ['protein', 'Protein', 8.5, 'g'],
] as const;
const [WIDTH, ROW_HEIGHT, FIGURES_LEFT] = [560, 52, 370];
const HEIGHT = (ROWS.length + 1.5) * ROW_HEIGHT;

function madeUpLabel(): ReadLabel {
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fdfbf3';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  Object.assign(context, { fillStyle: '#222', font: '28px sans-serif', textBaseline: 'middle' });
  function drawRow(row: number, name: string, figure: string): PrintedNumber['outline'] {
    const middle = (row + 0.75) * ROW_HEIGHT;
    context.fillText(name, 24, middle);
    context.fillText(figure, FIGURES_LEFT, middle);
    const [left, right] = [(FIGURES_LEFT - 8) / WIDTH, (FIGURES_LEFT + context.measureText(figure).width + 8) / WIDTH];
    const [top, bottom] = [(middle - 22) / HEIGHT, (middle + 22) / HEIGHT];
    return [
      { x: left, y: top },
      { x: right, y: top },
      { x: right, y: bottom },
      { x: left, y: bottom },
    ];
  }
  drawRow(0, 'A made-up label', 'per 100 g');
  const found = ROWS.map(
    ([key, name, value, unit], row) =>
      [key, { value, unit, outline: drawRow(row + 1, name, `${value} ${unit}`) }] as const,
  );
  const figures: LabelFigures = { basis: 'per100', unit: 'g', prepared: false, ...Object.fromEntries(found) };
  return { picture: canvas.transferToImageBitmap(), reading: { figures, numbers: found.map(([, number]) => number) } };
}

/** Fetches nothing and looks at no pixels: it finds the same made-up label in any picture. */
export function fakeLabelReader(clock: Clock): LabelReader {
  let isDownloaded = false;

  async function pretendToWork(signal: AbortSignal, onProgress: OnProgress): Promise<void> {
    for (let step = 1; step <= STEPS && !signal.aborted; step++) {
      await wait(clock, STEP_MS, signal);
      onProgress(step / STEPS);
    }
  }

  return {
    files: async () => success({ state: isDownloaded ? 'ready' : 'absent', bytes: PRETENDED_BYTES }),
    async download(signal: AbortSignal, onProgress: OnProgress): Promise<Result<void, DownloadProblem>> {
      await pretendToWork(signal, onProgress);
      isDownloaded = !signal.aborted;
      return isDownloaded ? success(undefined) : failure('cancelled');
    },
    async remove(): ReturnType<LabelReader['remove']> {
      isDownloaded = false;
      return success(undefined);
    },
    async read(
      picture: LabelPicture,
      signal: AbortSignal,
      onProgress: OnProgress,
    ): Promise<Result<ReadLabel, LabelProblem>> {
      if (!(picture instanceof Blob)) for (const frame of picture) frame.close();
      else if (picture.size > MAX_PHOTO_MEGABYTES * 1e6) return failure('too-many-bytes');
      else if (!picture.type.startsWith('image/')) return failure('not-a-picture');
      if (!isDownloaded) return failure('not-downloaded');
      await pretendToWork(signal, onProgress);
      return signal.aborted ? failure('cancelled') : success(madeUpLabel());
    },
  };
}
