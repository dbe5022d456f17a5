import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { DEMO_SNACKS } from '../../fakes/demo-snacks';
import { fakeCamera } from '../../fakes/fake-camera';
import { manualClock } from '../../fakes/manual-clock';
import { systemClock } from '../clock/system-clock';
import { HUNG_AFTER_MS } from './remote-reader';
import { workerScanner } from './worker-scanner';
import { autoWorker } from './workers';

const workerRunning = (code) => new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
const crashing = () => workerRunning('throw new Error("Staged")');
const quietly = (worker) => Object.assign(worker, { onerror: (event) => event.preventDefault() });
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

function scanning(newWorker, camera = fakeCamera(systemClock()), clock = systemClock()) {
  const scanner = workerScanner(camera, clock, newWorker);
  const events = [];
  scanner.subscribe((event) => event.kind !== 'view' && events.push(event));
  camera.dials?.[0].turnTo(DEMO_SNACKS[0].name);
  camera.start?.();
  onTestFinished(() => {
    scanner.dispose();
    camera.dispose?.();
  });
  return { scanner, events };
}

test('a crashed worker is replaced, and scanning goes on', async () => {
  let started = 0;
  const { events } = scanning(() => (started++ < 2 ? quietly(crashing()) : autoWorker()));
  await eventually(() => events).toEqual([{ kind: 'barcode', barcode: DEMO_SNACKS[0].barcode }]);
});

test('a worker that keeps crashing is reported', async () => {
  const { scanner, events } = scanning(() => quietly(crashing()));
  await eventually(() => events).toEqual([{ kind: 'broken' }]);
  expect(await scanner.readPhoto(new Blob())).toEqual({ ok: false, problem: 'broken' });
});

test('frames offered during a read are dropped, but for the newest, and a hung worker is given up', async () => {
  const clock = manualClock();
  const taken = [];
  let [offer, started] = [undefined, 0];
  const camera = {
    onFrame(listener) {
      offer = listener;
      return () => undefined;
    },
  };
  scanning(() => ++started && workerRunning(''), camera, clock);
  for (const number of [1, 2, 3, 4])
    offer({ take: () => taken.push(number) && createImageBitmap(new ImageData(8, 8)) });
  await eventually(() => started).toBe(1);
  expect(taken).toEqual([1]);
  clock.advance(HUNG_AFTER_MS);
  await eventually(() => started).toBe(2);
  expect(taken).toEqual([1, 4]);
});

test('a worker is released when its photo is given up, and when the last listener leaves', async () => {
  const running = new Set();
  function neverAnswering() {
    const worker = Object.assign(new EventTarget(), { postMessage() {}, terminate: () => running.delete(worker) });
    running.add(worker);
    return worker;
  }
  const camera = fakeCamera(systemClock());
  onTestFinished(camera.dispose);
  const scanner = workerScanner(camera, manualClock(), neverAnswering);
  const leave = scanner.subscribe(() => undefined);
  camera.start();
  const request = new AbortController();
  const read = scanner.readPhoto(new Blob(), request.signal);
  await eventually(() => running.size).toBe(2);
  request.abort();
  expect([await read, running.size]).toEqual([{ ok: false, problem: 'broken' }, 1]);
  leave();
  expect(running.size).toBe(0);
});

test.each([
  ['ean13', '0041196133066', '0041196133066'],
  ['upca', '041196133066', '0041196133066'],
  ['ean8', '96385074', '96385074'],
  ['upce', '04252614', '0042100005264'],
  ['databaromni', '(01)07035620052163', '7035620052163'],
  ['databarexpanded', '(01)07035620052163(3103)000123', '7035620052163'],
  ['gs1datamatrix', '(01)07035620052163(15)230807(10)230710', '7035620052163'],
  ['qrcode', 'https://www.example.org/01/3274080005003', '3274080005003'],
])('the shipped reader finds the product in %s, on video and in a photo', async (format, text, barcode) => {
  const file = new Blob([
    Uint8Array.from(atob(await commands.symbolAsBase64(format, text)), (byte) => byte.charCodeAt(0)),
  ]);
  const camera = {
    onFrame(listener) {
      const timer = setInterval(() => listener({ take: () => createImageBitmap(file) }), 33);
      return () => clearInterval(timer);
    },
  };
  const { scanner, events } = scanning(autoWorker, camera);
  await eventually(() => events).toEqual([{ kind: 'barcode', barcode }]);
  expect(await scanner.readPhoto(file)).toEqual({ ok: true, value: barcode });
});
