import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { drawSymbol, toPng } from '../../testing/draw-symbol';
import { swayingRoom } from '../../testing/pictures/clips';
import { nthBarcode } from '../../testing/samples';
import { type Scene, VIDEO } from '../../testing/video';
import { type Figure, inBrowser, median } from './harness';
import { heapMegabytes } from './heap';

const SHOWINGS = 21;
const SLOW_SHOWINGS = 9;
const WARM_UP_MS = 15_000;
const SCANNING_MS = 120_000;

/** Snacks on white in turn, with a dark, noisy scene between them. */
export async function snacksInTurn(codes: readonly string[], frames: number, blur?: number): Promise<Scene[]> {
  const noise = { type: 'gaussian', mean: 80, sigma: 20 } as const;
  const gap = await sharp({ create: { ...VIDEO, channels: 3, background: '#000', noise } })
    .png()
    .toBuffer();
  const scenes = codes.map(async (code) => [
    { picture: gap, frames: 10 },
    {
      picture: await sharp(await drawSymbol('ean13', code, 5))
        .blur(blur ?? false)
        .toBuffer(),
      frames,
    },
  ]);
  return (await Promise.all(scenes)).flat();
}

function twoSnacks(blur?: number): Promise<Scene[]> {
  return snacksInTurn([1, 2].map(nthBarcode), 25, blur);
}

/** Counts every script of the first screen, even those that arrive after the viewfinder. Only the decoder is apart. */
export async function firstScreenSize(url: string): Promise<Figure[]> {
  return inBrowser(await twoSnacks(), async (page) => {
    const scripts: Promise<Buffer>[] = [];
    page.on('response', (response) => /(?<!\.worker-.*)\.js$/.test(response.url()) && scripts.push(response.body()));
    await page.goto(url);
    await page.getByText('Log 500 kcal').waitFor();
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    return [{ what: 'JavaScript for the first screen, gzipped', value: bytes / 1000, unit: 'kB', atMost: 125 }];
  });
}

/** Runs in the page: from the preview's first bright frame to the paint after the next product's figure. */
export async function timeShowings(count: number): Promise<number[]> {
  const video = document.querySelector('video') as HTMLVideoElement;
  const corner = new OffscreenCanvas(1, 1).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  async function untilFrameIs(wantBright: boolean): Promise<number> {
    for (;;) {
      const at = await new Promise<number>((resolve) =>
        video.requestVideoFrameCallback((_, frame) => resolve(frame.presentationTime)),
      );
      corner.drawImage(video, 0, 0, 1, 1, 0, 0, 1, 1);
      if ((corner.getImageData(0, 0, 1, 1).data[0] ?? 0) > 200 === wantBright) return at;
    }
  }
  const times: number[] = [];
  while (times.length < count) {
    await untilFrameIs(false);
    const last = document.querySelector('.figure');
    const inViewAt = await untilFrameIs(true);
    do await new Promise(requestAnimationFrame);
    while ([last, null].includes(document.querySelector('.figure')));
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - inViewAt);
  }
  return times;
}

/** Four seconds of a room that sways, which uses up what the scanner saves while it rests. */
async function snacksAfterMotion(): Promise<Scene[]> {
  const room = await Promise.all((await swayingRoom(120, 60, 1)).map(toPng));
  const dimmed = await Promise.all(room.map((picture) => sharp(picture).linear(0.7).toBuffer()));
  const motion = [...dimmed, ...dimmed].map((picture) => ({ picture, frames: 1 }));
  return (await twoSnacks()).flatMap((scene, index) => (index % 2 === 0 ? motion : scene));
}

async function qrCodes(): Promise<Scene[]> {
  const scenes = (await twoSnacks()).map(async (scene, index) => {
    const link = `https://example.org/01/0${nthBarcode(1 + (index >> 1))}`;
    return index % 2 === 0 ? scene : { picture: await drawSymbol('qrcode', link, 6), frames: 45 };
  });
  return Promise.all(scenes);
}

export async function latency(url: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [kind, scenes, showings, atMost] of [
    ['sharp', () => twoSnacks(), SHOWINGS, 100],
    ['blurred', () => twoSnacks(4.5), SHOWINGS, 150],
    ['after motion', snacksAfterMotion, SLOW_SHOWINGS, 150],
    ['a QR code', qrCodes, SLOW_SHOWINGS, 1000],
  ] as const) {
    const times = await inBrowser(await scenes(), async (page) => {
      await page.goto(url);
      for (const index of [1, 2]) await page.getByText(nthBarcode(index)).first().waitFor();
      return page.evaluate(timeShowings, showings);
    });
    figures.push({ what: `In view to calories, cached, ${kind}: median`, value: median(times), unit: 'ms', atMost });
  }
  return figures;
}

export async function endurance(url: string): Promise<Figure[]> {
  return inBrowser(await twoSnacks(), async (page) => {
    await page.goto(url);
    await page.waitForTimeout(WARM_UP_MS);
    if (page.workers().length === 0) throw new Error('No worker is running, so nothing is being scanned.');
    const before = await heapMegabytes(page);
    const seen = await page.evaluate(async (duration) => {
      const seen = { longTasks: 0, products: 0 };
      new PerformanceObserver((tasks) => {
        seen.longTasks += tasks.getEntries().length;
      }).observe({ type: 'longtask' });
      addEventListener('hashchange', () => seen.products++);
      await new Promise((resolve) => setTimeout(resolve, duration));
      return seen;
    }, SCANNING_MS);
    if (seen.products === 0) throw new Error('Nothing was scanned.');
    const after = await heapMegabytes(page);
    return [
      { what: 'Products shown in two minutes of 720p', value: seen.products, unit: '' },
      { what: 'Main-thread tasks over 50 ms in that time', value: seen.longTasks, unit: '', atMost: 0 },
      { what: 'Heap of page and worker before', value: before, unit: 'MB' },
      { what: 'Heap after, against before', value: after / before, unit: '×', atMost: 1.1 },
    ];
  });
}
