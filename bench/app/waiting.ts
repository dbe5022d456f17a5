// What the camera costs while there is nothing to read, in all of the browser's processes.
import type { Page } from 'playwright';
import { toPng } from '../../testing/draw-symbol';
import { swayingRoom } from '../../testing/pictures/clips';
import { type Scene, VIDEO } from '../../testing/video';
import { type Figure, inBrowser, median } from './harness';

const WARM_UP_MS = 6000;
const MEASURED_MS = 10_000;
const ROUNDS = 3;
const FRAMES = 90;
/** How far the picture sways each way in pixels, and the most that the app may cost against `@zxing/browser`. */
const SCENES = [
  { name: 'nearly still', sway: 1, atMost: 1.4 },
  { name: 'moving', sway: 120, atMost: 2 },
] as const;
const CONSTRAINTS = JSON.stringify({ video: VIDEO });

type Start = (page: Page, url: string) => Promise<unknown>;

/** Its preview is about as large as the app's. */
async function openBarePage(page: Page, url: string): Promise<void> {
  const body = '<video autoplay muted style="width: 524px; height: 352px; object-fit: cover"></video>';
  await page.route(`${url}bare`, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${url}bare`);
}

export const CONTESTANTS = {
  async preview(page: Page, url: string): Promise<void> {
    await openBarePage(page, url);
    await page.evaluate(
      `navigator.mediaDevices.getUserMedia(${CONSTRAINTS}).then((stream) => { document.querySelector('video').srcObject = stream; })`,
    );
  },
  async zxing(page: Page, url: string): Promise<void> {
    await openBarePage(page, url);
    await page.addScriptTag({ path: 'node_modules/@zxing/browser/umd/zxing-browser.min.js' });
    // Its warnings would be sent to Playwright, at its cost.
    await page.evaluate(`console.warn = () => {};
      new ZXingBrowser.BrowserMultiFormatReader().decodeFromConstraints(${CONSTRAINTS}, document.querySelector('video'), () => {}).then(() => {})`);
  },
  app: (page: Page, url: string) => Promise.all([page.waitForEvent('worker'), page.goto(url)]),
} satisfies Record<string, Start>;

/** Processor seconds a second. */
export async function coresBusy(page: Page, milliseconds: number): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  if (!session) throw new Error('The browser does not tell of its processes.');
  const secondsById = async (): Promise<Map<number, number>> =>
    new Map((await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
  const before = await secondsById();
  const start = performance.now();
  await page.waitForTimeout(milliseconds);
  const used = [...(await secondsById())].reduce((sum, [id, seconds]) => sum + seconds - (before.get(id) ?? 0), 0);
  return (1000 * used) / (performance.now() - start);
}

function costOf(start: Start, url: string, scenes: readonly Scene[]): Promise<number> {
  return inBrowser(scenes, async (page) => {
    await start(page, url);
    await page.waitForTimeout(WARM_UP_MS);
    const cores = await coresBusy(page, MEASURED_MS);
    const isPlaying = await page.evaluate(`document.querySelector('video').currentTime > ${MEASURED_MS / 1000}`);
    if (!isPlaying) throw new Error('The camera was not running throughout.');
    return cores;
  });
}

export async function waiting(url: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const { name, sway, atMost } of SCENES) {
    const clip = await swayingRoom(sway, FRAMES, 1);
    const scenes = await Promise.all(clip.map(async (frame) => ({ picture: await toPng(frame), frames: 1 })));
    const costs = { preview: [] as number[], zxing: [] as number[], app: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const who of ['preview', 'zxing', 'app'] as const)
        costs[who].push(await costOf(CONTESTANTS[who], url, scenes));
    }
    figures.push(
      { what: `Cores busy, ${name}: a bare preview`, value: median(costs.preview), unit: '' },
      { what: `Cores busy, ${name}: @zxing/browser`, value: median(costs.zxing), unit: '' },
      { what: `Cores busy, ${name}: the app`, value: median(costs.app), unit: '' },
      {
        what: `The app against @zxing/browser, ${name}`,
        value: median(costs.app) / median(costs.zxing),
        unit: '×',
        atMost,
      },
    );
  }
  return figures;
}
