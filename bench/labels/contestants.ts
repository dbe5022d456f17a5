import { readdirSync } from 'node:fs';
import type { Browser, Page } from 'playwright';
import type { LabelFigures } from '../../src/domain/label/label-reading';
import { parseLabel } from '../../src/domain/label/parse-label';
import type { TextLine } from '../../src/domain/label/text-line';

export interface Answer {
  readonly figures: LabelFigures | undefined;
  readonly milliseconds: number;
}

export type Contestant = (photo: Buffer) => Promise<Answer>;

/** The time starts once the page holds the photo. `setUp` is the source of a promise of the function that reads one. */
async function timedIn<Output>(page: Page, setUp: string): Promise<(photo: Buffer) => Promise<[Output, number]>> {
  const read = await page.evaluateHandle<(photo: Blob) => Promise<unknown>>(setUp);
  return (photo) =>
    read.evaluate(async (inPage, base64) => {
      const blob = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
      const start = performance.now();
      return [await inPage(blob), performance.now() - start];
    }, photo.toString('base64')) as Promise<[Output, number]>;
}

/** The adapter as it was built, with its own download and worker, which it starts as the form does. */
export async function snackscan(browser: Browser, site: string): Promise<Contestant> {
  const page = await browser.newPage();
  await page.goto(`${site}#/diary`);
  const adapter = readdirSync('dist/assets').find((name) => name.startsWith('onnx-label-reader-'));
  const read = await timedIn<LabelFigures | undefined>(
    page,
    `import('${site}assets/${adapter}').then(async ({ onnxLabelReader }) => {
      const reader = onnxLabelReader({ after: () => () => {} });
      const { signal } = new AbortController();
      await reader.download(signal, () => {});
      reader.keepWarm(signal);
      return async (photo) => {
        const { value, problem } = await reader.read(photo, signal, () => {});
        if (problem) throw new Error('The label reader failed: ' + problem);
        value.picture.close();
        return value.reading.figures;
      };
    })`,
  );
  return async (photo) => {
    const [figures, milliseconds] = await read(photo);
    return { figures, milliseconds };
  };
}

/** With its English model, looking for sparse text. Its time leaves out the parser, which runs here. */
export async function tesseract(browser: Browser, packages: string): Promise<Contestant> {
  const page = await browser.newPage();
  await page.goto(`${packages}tesseract.js/package.json`);
  await page.addScriptTag({ url: `${packages}tesseract.js/dist/tesseract.min.js` });
  const read = await timedIn<TextLine[]>(
    page,
    `Tesseract.createWorker('eng', 1, {
      workerPath: '${packages}tesseract.js/dist/worker.min.js',
      corePath: '${packages}tesseract.js-core',
      langPath: '${packages}@tesseract.js-data/eng/4.0.0_best_int',
    }).then(async (worker) => {
      await worker.setParameters({ tessedit_pageseg_mode: '11' });
      return async (photo) => {
        const { data } = await worker.recognize(photo, {}, { blocks: true, text: false });
        return (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((one) => one.lines).map(({ bbox, baseline, words }) => {
          const slope = (baseline.y1 - baseline.y0) / (baseline.x1 - baseline.x0 || 1);
          const at = (x) => ({ x, y: (bbox.y0 + bbox.y1) / 2 + slope * (x - (bbox.x0 + bbox.x1) / 2) });
          const glyphs = words.flatMap((word) => [
            ...word.symbols.map(({ text, confidence, bbox }) => ({ character: text[0], sureness: confidence / 100, ...at((bbox.x0 + bbox.x1) / 2) })),
            { character: ' ', sureness: 1, ...at(word.bbox.x1) },
          ]);
          return { glyphs: glyphs.slice(0, -1), height: 1.3 * (bbox.y1 - bbox.y0), angle: Math.atan(slope) };
        });
      };
    })`,
  );
  return async (photo) => {
    const [lines, milliseconds] = await read(photo);
    return { figures: parseLabel(lines).figures, milliseconds };
  };
}
