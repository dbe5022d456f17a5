import { describe, expect, onTestFinished, test } from 'vitest';
import { systemClock } from '../../src/adapters/clock/system-clock';
import { workerScanner } from '../../src/adapters/scanner/worker-scanner';
import { autoWorker, zxingWorker } from '../../src/adapters/scanner/workers';
import { DEMO_SNACKS } from '../../src/fakes/demo-snacks';
import { drawSnack } from '../../src/fakes/draw-snack';
import { fakeCamera } from '../../src/fakes/fake-camera';
import { fakeScanner } from '../../src/fakes/fake-scanner';

const real = (newWorker) => () => {
  const camera = fakeCamera(systemClock());
  const scanner = workerScanner(camera, systemClock(), newWorker);
  onTestFinished(() => {
    scanner.dispose();
    camera.dispose();
  });
  camera.start();
  return { scanner, holdUp: camera.dials[0].turnTo };
};

function fake() {
  const scanner = fakeScanner(systemClock());
  return { scanner, holdUp: scanner.dials[0].turnTo };
}

const photoOf = (snack) => new Promise((resolve) => drawSnack(snack, 0).toBlob(resolve));

describe.each([
  ['auto', real(autoWorker)],
  ['zxing', real(zxingWorker)],
  ['fakeScanner', fake],
])('BarcodeScanner contract: %s', (_, create) => {
  function listen(scanner) {
    const heard = { barcodes: [], views: 0 };
    const leave = scanner.subscribe((event) =>
      event.kind === 'barcode' ? heard.barcodes.push(event.barcode) : heard.views++,
    );
    onTestFinished(leave);
    async function frames(count) {
      const until = heard.views + count;
      await expect.poll(() => heard.views, { timeout: 30_000 }).toBeGreaterThan(until);
    }
    return { heard, leave, frames };
  }

  test('announces each snack once, however long it is held', async () => {
    const { scanner, holdUp } = create();
    holdUp('Nothing');
    const { heard, frames } = listen(scanner);
    for (const { name } of DEMO_SNACKS) {
      holdUp(name);
      await frames(14);
    }
    expect(heard.barcodes).toEqual(DEMO_SNACKS.map(({ barcode }) => barcode));
  });

  test('a listener that has left hears nothing', async () => {
    const { scanner } = create();
    const [gone, staying] = [listen(scanner), listen(scanner)];
    gone.leave();
    await staying.frames(3);
    expect(gone.heard).toEqual({ barcodes: [], views: 0 });
  });

  test('does not read a photo that is no longer wanted', async () => {
    const photo = await photoOf(DEMO_SNACKS[0]);
    expect(await create().scanner.readPhoto(photo, AbortSignal.abort())).toEqual({ ok: false, problem: 'broken' });
  });

  test('reads a photo, or says why not', async () => {
    const { scanner, holdUp } = create();
    const [snack] = DEMO_SNACKS;
    holdUp(snack.name);
    expect(await scanner.readPhoto(await photoOf(snack))).toEqual({ ok: true, value: snack.barcode });
    holdUp('Nothing');
    expect(await scanner.readPhoto(await photoOf(undefined))).toEqual({ ok: false, problem: 'no-barcode' });
    expect(await scanner.readPhoto(new Blob(['words'], { type: 'text/plain' }))).toEqual({
      ok: false,
      problem: 'not-a-picture',
    });
    expect(await scanner.readPhoto(new Blob([new Uint8Array(40_000_001)]))).toEqual({
      ok: false,
      problem: 'too-many-bytes',
    });
  });
});
